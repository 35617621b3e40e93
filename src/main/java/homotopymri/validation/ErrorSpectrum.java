package homotopymri.validation;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Vectors;
import homotopymri.linop.CartesianFft;
import homotopymri.linop.FourierEncoding;
import homotopymri.preprocess.HeldOutSamples;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The error at the points of k-space that were never measured, from the residual on held-out
 * samples.
 *
 * <p>A held-out sample is not like those points: its neighbours are nearer or further away. So its
 * squared residual is modelled as
 *
 * <pre>N + (S − N) / (1 + βI)</pre>
 *
 * <p>where N is the noise that nothing can predict, S the power of the samples at that frequency,
 * and I the sum of 1 / d⁴ over the samples at distances d. For each band of frequencies β is fitted
 * to the held-out samples, and the model is then summed over the unmeasured points.
 */
final class ErrorSpectrum {
  /** The bands are even in log(|k| + offset), with k in cycles per pixel. */
  private static final int BANDS = 64;

  private static final double OFFSET = 0.03;
  private static final double RANGE = Math.log(25);

  /**
   * The widths of the Gaussians that average over bands, in that logarithm. Residuals are fewer.
   */
  private static final double POWER_WIDTH = 0.12;

  private static final double RESIDUAL_WIDTH = 0.2;

  /** The values of I are kept in classes, each a factor of 10^(1/8) wide, from 10⁻⁶ to 100. */
  private static final int CLASSES = 64;

  private static final int CLASSES_PER_DECADE = 8;
  private static final double MIN_NEARNESS = 1e-6;

  /** Samples end early if none is beyond this frequency. The edge of k-space is at 0.5. */
  private static final double MIN_REACH = 0.3;

  /** The noise floor stays below this fraction of the least residual. */
  private static final double MAX_FLOOR = 0.9;

  /** The numbers of points, indexed [band][class]. */
  private final double[][] heldOut = new double[BANDS][CLASSES];

  private final double[][] unmeasured = new double[BANDS][CLASSES];

  /** For each band: the number of samples, their power, and the held-out squared residual. */
  private final double[] samples = new double[BANDS];

  private final double[] powers = new double[BANDS];
  private final double[] residuals = new double[BANDS];

  /** For each band, the points of a real image that only their opposite gives. */
  private final double[] mirrored = new double[BANDS];

  /** {@code all} and {@code kept} hold the grid points that either reconstruction knew. */
  void add(FourierEncoding encoding, Mask all, Mask kept, Mask held, HeldOutPlane plane) {
    boolean cartesian = encoding instanceof CartesianFft;
    Plane bands =
        bands(
            all,
            cartesian && HeldOutSamples.hasLines(all, true),
            cartesian && HeldOutSamples.hasLines(all, false));
    ComplexPlane nearness = nearness(new ComplexPlane(all.toPlane(), kept.toPlane()));
    Plane sampleBands = encoding.atSamples(bands);
    Plane sampleNearness = encoding.atSamples(nearness.imaginary());
    Mask used = encoding.used();
    for (int y = 0; y < used.height(); y++) {
      for (int x = 0; x < used.width(); x++) {
        int band = (int) sampleBands.get(x, y);
        if (used.isSampled(x, y)) {
          samples[band]++;
          powers[band] += plane.power.get(x, y);
          if (held.isSampled(x, y)) {
            heldOut[band][classOf(sampleNearness.get(x, y))]++;
            residuals[band] += plane.residualWithout.get(x, y);
          }
        }
      }
    }
    // A full scan along a trajectory reaches no further than this one.
    float reach = cartesian ? BANDS : Planes.peak(sampleBands);
    for (int y = 0; y < all.height(); y++) {
      for (int x = 0; x < all.width(); x++) {
        mirrored[(int) bands.get(x, y)] +=
            all.isSampled(x, y) && !encoding.mask.isSampled(x, y) ? 1 : 0;
        if (!all.isSampled(x, y) && bands.get(x, y) <= reach) {
          unmeasured[(int) bands.get(x, y)][classOf(nearness.real().get(x, y))]++;
        }
      }
    }
  }

  /** The band of each point of the grid. For lines only the frequency across them counts. */
  private static Plane bands(Mask mask, boolean rows, boolean columns) {
    Plane bands = new Plane(mask.width(), mask.height());
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        double across = rows ? 0 : (double) (x - mask.width() / 2) / mask.width();
        double down = columns ? 0 : (double) (y - mask.height() / 2) / mask.height();
        bands.set(x, y, band(Math.sqrt(across * across + down * down)));
      }
    }
    return bands;
  }

  private static float band(double frequency) {
    return (float) (Math.log1p(frequency / OFFSET) / RANGE * BANDS);
  }

  /** I for two masks at once, as the real and the imaginary part. */
  private static ComplexPlane nearness(ComplexPlane masks) {
    Plane kernel = new Plane(masks.width(), masks.height());
    double scale = Math.sqrt((double) kernel.width() * kernel.height());
    for (int y = 0; y < kernel.height(); y++) {
      for (int x = 0; x < kernel.width(); x++) {
        int across = x - kernel.width() / 2;
        int down = y - kernel.height() / 2;
        double squared = across * across + down * down + 0.25;
        kernel.set(x, y, (float) (scale / (squared * squared)));
      }
    }
    return CentredFft.inverse(
        Planes.product(
            CentredFft.forward(masks), false, CentredFft.forward(ComplexPlane.of(kernel))));
  }

  private static int classOf(double nearness) {
    return (int)
        Math.min(
            CLASSES - 1, Math.log10(Math.max(1, nearness / MIN_NEARNESS)) * CLASSES_PER_DECADE);
  }

  private static double nearnessOf(int classIndex) {
    return MIN_NEARNESS * Math.pow(10, (classIndex + 0.5) / CLASSES_PER_DECADE);
  }

  double heldOutCount() {
    return Rows.sum(counts(heldOut));
  }

  double unmeasuredCount() {
    return Rows.sum(counts(unmeasured));
  }

  /** The mean squared residual on the held-out samples. */
  double meanResidual() {
    return Rows.sum(residuals) / heldOutCount();
  }

  /**
   * N: this {@code noise} power, or less if the held-out samples are predicted better than that.
   */
  double floor(double noise) {
    double[] counts = counts(heldOut);
    double[] means = means(residuals, counts, RESIDUAL_WIDTH);
    return IntStream.range(0, BANDS)
        .filter(band -> counts[band] > 0)
        .mapToDouble(band -> MAX_FLOOR * means[band])
        .reduce(noise, Math::min);
  }

  /** For each band, the squared error of its unmeasured points beyond the {@code floor}. */
  double[] errors(double floor) {
    double[] signal = signal(floor);
    double[] counts = counts(heldOut);
    double[] wanted = means(residuals, counts, RESIDUAL_WIDTH);
    double[] errors = new double[BANDS];
    double[] leastMismatch = new double[BANDS];
    Arrays.fill(leastMismatch, Double.POSITIVE_INFINITY);
    for (double beta = 1e-2; beta < 1e7; beta *= 1.5) {
      double[] modelled = means(modelled(heldOut, signal, beta), counts, RESIDUAL_WIDTH);
      double[] sums = modelled(unmeasured, signal, beta);
      for (int band = 0; band < BANDS; band++) {
        // No β may fit, as when a method predicts worse than zeros. The ratio covers the rest.
        double ratio = Math.max(0, wanted[band] - floor) / (modelled[band] + Double.MIN_NORMAL);
        double mismatch = Math.abs(Math.log(ratio + Double.MIN_NORMAL));
        if (mismatch < leastMismatch[band]) {
          leastMismatch[band] = mismatch;
          errors[band] = ratio * sums[band];
        }
      }
    }
    return errors;
  }

  /** The same sum for zero filling. It predicts nothing, and halves a pair of which it has one. */
  double zeroFilledError(double floor) {
    return Rows.sum(modelled(unmeasured, signal(floor), 0))
        + Vectors.dot(mirrored, signal(floor)) / 2;
  }

  /** Whether the held-out samples lie in far wider gaps than the unmeasured points do. */
  boolean testsWiderGaps() {
    return meanClass(heldOut) < meanClass(unmeasured) - CLASSES_PER_DECADE / 2.0;
  }

  private static double meanClass(double[][] points) {
    double[] classes = IntStream.range(0, CLASSES).asDoubleStream().toArray();
    return Arrays.stream(points).mapToDouble(band -> Vectors.dot(band, classes)).sum()
        / Rows.sum(counts(points));
  }

  /** Whether the samples end early, and most of these errors lie beyond them. That is a guess. */
  boolean isMostlyBeyondSamples(double[] errors) {
    int end = 1 + IntStream.range(0, BANDS).filter(band -> samples[band] > 0).max().orElse(0);
    return end < band(MIN_REACH) && Arrays.stream(errors).skip(end).sum() > Rows.sum(errors) / 2;
  }

  private double[] signal(double floor) {
    return Arrays.stream(means(powers, samples, POWER_WIDTH))
        .map(power -> Math.max(power - floor, 1e-3 * power))
        .toArray();
  }

  private static double[] modelled(double[][] points, double[] signal, double beta) {
    double[] sums = new double[BANDS];
    for (int i = 0; i < CLASSES; i++) {
      double unpredicted = 1 / (1 + beta * nearnessOf(i));
      for (int band = 0; band < BANDS; band++) {
        sums[band] += points[band][i] * signal[band] * unpredicted;
      }
    }
    return sums;
  }

  private static double[] counts(double[][] points) {
    return Arrays.stream(points).mapToDouble(Rows::sum).toArray();
  }

  /**
   * Each band's mean, over its neighbours too. A band with no points takes the nearest that have.
   */
  private static double[] means(double[] sums, double[] counts, double width) {
    double[] weights =
        IntStream.range(0, BANDS)
            .mapToDouble(gap -> Math.exp(-0.5 * Math.pow(gap * RANGE / BANDS / width, 2)))
            .toArray();
    double[] means = new double[BANDS];
    for (int band = 0; band < BANDS; band++) {
      double sum = 0;
      double count = Double.MIN_NORMAL;
      for (int other = 0; other < BANDS; other++) {
        sum += weights[Math.abs(band - other)] * sums[other];
        count += weights[Math.abs(band - other)] * counts[other];
      }
      means[band] = sum / count;
    }
    return means;
  }
}
