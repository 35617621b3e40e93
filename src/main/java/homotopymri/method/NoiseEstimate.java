package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Ranks;
import homotopymri.kernel.Rows;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The noise level of measured k-space, from its outermost samples, where little signal is left.
 *
 * <p>Two things tell that signal from noise. Coils share their signal, so what other coils explain
 * is taken out. With one coil, noise covers the image evenly and fine detail does not.
 */
public final class NoiseEstimate {
  private static final double OUTER_SHARE = 0.1;

  /** A fit to other coils needs many more samples than coils, or it explains the noise too. */
  private static final int LEAST_SAMPLES_PER_COIL = 16;

  /** More samples, and few blocks, keep chance out of the unevenness. */
  private static final double DETAIL_SHARE = 0.3;

  private static final int BLOCKS = 6;

  /** The unevenness at which half of the outer samples' energy is taken to be signal. */
  private static final double HALF_SIGNAL = 2.5;

  private NoiseEstimate() {}

  public static double of(List<ComplexPlane> coils, Mask mask) {
    long[] inwards = fromTheRim(coils, mask);
    int wanted =
        Math.max((int) (OUTER_SHARE * inwards.length), LEAST_SAMPLES_PER_COIL * coils.size());
    double level = level(coils, mask, outermost(inwards, Math.min(inwards.length / 2, wanted)));
    if (level == 0 || coils.size() > 1) {
      return level;
    }
    int[] outer = outermost(inwards, (int) Math.ceil(DETAIL_SHARE * inwards.length));
    return level / Math.hypot(1, unevenness(coils.get(0), outer) / HALF_SIGNAL);
  }

  /**
   * How much the power of the outer samples' image varies between blocks, relative to its mean.
   * Aliasing evens that out by the share of their band that is sampled, which is divided out.
   */
  private static double unevenness(ComplexPlane kspace, int[] places) {
    int width = kspace.width();
    int height = kspace.height();
    ComplexPlane outer = new ComplexPlane(width, height);
    for (int place : places) {
      outer
          .real()
          .set(place % width, place / width, kspace.real().get(place % width, place / width));
      outer
          .imaginary()
          .set(place % width, place / width, kspace.imaginary().get(place % width, place / width));
    }
    Plane detail = CentredFft.inverse(outer).magnitude();
    int innermost = places[places.length - 1];
    float edge = squaredRadius(innermost % width, innermost / width, width, height);
    double[] powers = new double[BLOCKS * BLOCKS];
    int[] pixels = new int[powers.length];
    int band = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int block = y * BLOCKS / height * BLOCKS + x * BLOCKS / width;
        powers[block] += detail.get(x, y) * detail.get(x, y);
        pixels[block]++;
        band += squaredRadius(x, y, width, height) >= edge ? 1 : 0;
      }
    }
    double[] means =
        IntStream.range(0, powers.length)
            .filter(i -> pixels[i] > 0)
            .mapToDouble(i -> powers[i] / pixels[i])
            .toArray();
    double mean = Rows.sum(means) / means.length + Double.MIN_NORMAL;
    double variance =
        Arrays.stream(means).map(power -> Math.pow(power / mean - 1, 2)).sum() / means.length;
    return Math.sqrt(variance) * band / places.length;
  }

  private static float squaredRadius(int x, int y, int width, int height) {
    float across = (float) x / width - 0.5f;
    float down = (float) y / height - 0.5f;
    return across * across + down * down;
  }

  private static double level(List<ComplexPlane> coils, Mask mask, int[] places) {
    float[][][] samples = new float[coils.size()][2][places.length];
    for (int coil = 0; coil < samples.length; coil++) {
      for (int i = 0; i < places.length; i++) {
        int x = places[i] % mask.width();
        int y = places[i] / mask.width();
        samples[coil][0][i] = coils.get(coil).real().get(x, y);
        samples[coil][1][i] = coils.get(coil).imaginary().get(x, y);
      }
    }
    double[] variances = new double[samples.length];
    for (int coil = 0; coil < samples.length && places.length > 0; coil++) {
      variances[coil] = variance(samples[coil]);
      for (int later = coil + 1; later < samples.length; later++) {
        removeFit(samples[coil], samples[later]);
      }
    }
    // The first coils had few others to explain them, and a dead coil has no noise.
    double[] live = Arrays.stream(variances).filter(variance -> variance > 0).sorted().toArray();
    return live.length == 0 ? 0 : Math.sqrt(live[live.length / 4]);
  }

  /**
   * For each sample a key that is least at the rim: minus its radius and place. Zero padding is
   * left out.
   */
  private static long[] fromTheRim(List<ComplexPlane> coils, Mask mask) {
    long[] byRadius = new long[mask.samples()];
    int count = 0;
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        if (mask.isSampled(x, y) && holdsValue(coils, x, y)) {
          long radius = Float.floatToRawIntBits(squaredRadius(x, y, mask.width(), mask.height()));
          byRadius[count++] = -((radius << 32) | ((long) y * mask.width() + x));
        }
      }
    }
    return Arrays.copyOf(byRadius, count);
  }

  /** The places y · width + x of so many samples, with the innermost of them last. */
  private static int[] outermost(long[] keys, int count) {
    Ranks.select(keys, Math.max(0, count - 1));
    int[] places = new int[count];
    Arrays.setAll(places, i -> (int) -keys[i]);
    return places;
  }

  private static boolean holdsValue(List<ComplexPlane> coils, int x, int y) {
    for (ComplexPlane coil : coils) {
      if (coil.real().get(x, y) != 0 || coil.imaginary().get(x, y) != 0) {
        return true;
      }
    }
    return false;
  }

  /** For noise alone |y|² is exponential, with a median of 2σ² ln 2. */
  private static double variance(float[][] samples) {
    return Ranks.median(energies(samples)) / (2 * Math.log(2));
  }

  private static float[] energies(float[][] samples) {
    float[] energies = new float[samples[0].length];
    ComplexRows.addEnergy(samples, energies);
    return energies;
  }

  /** Subtracts from {@code samples} their least-squares multiple of {@code other}. */
  private static void removeFit(float[][] other, float[][] samples) {
    float[][] products = new float[2][other[0].length];
    ComplexRows.addConjugateProduct(other, samples, products);
    double energy = Rows.sum(energies(other)) + Float.MIN_NORMAL;
    ComplexRows.addScaled(
        -Rows.sum(products[0]) / energy, -Rows.sum(products[1]) / energy, other, samples);
  }
}
