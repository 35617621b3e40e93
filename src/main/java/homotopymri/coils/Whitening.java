package homotopymri.coils;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.kernel.MeasuredPoints;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Mixes coils so that their noise is independent, and in each as strong as it was on average. With
 * the noise covariance UΛUᴴ, scaled to a mean variance of 1, the mixing is Λ<sup>−½</sup>Uᴴ.
 * Immutable.
 */
public final class Whitening {
  /** Fewer samples leave the weakest directions to chance. */
  public static final int LEAST_SAMPLES_PER_COIL = 4;

  /** A dead or a duplicated coil has no noise of its own, and must not be amplified without end. */
  private static final double LEAST_VARIANCE = 1e-4;

  /** In units of the mean variance. */
  private final CoilMatrix covariance;

  /** The root mean square of the coils' noise levels. */
  private final double level;

  private Whitening(CoilMatrix covariance, double level) {
    this.covariance = covariance;
    this.level = level;
  }

  /** From each coil's samples of noise alone. */
  public static Whitening of(List<ComplexPlane> noise) {
    int coils = noise.size();
    double samples = Rows.sum(MeasuredPoints.of(noise).toArray());
    if (samples < LEAST_SAMPLES_PER_COIL * coils) {
      throw new BadInputException(
          "The noise scan has "
              + (long) samples
              + " samples that are not zero, too few for "
              + coils
              + " coils. Give one with at least "
              + LEAST_SAMPLES_PER_COIL * coils
              + ".");
    }
    CoilMatrix measured = CoilMatrix.covariance(noise);
    double variance =
        IntStream.range(0, coils).mapToDouble(i -> measured.rows[i][0][i]).sum() / coils;
    // Few samples exaggerate the correlations, by about this share.
    double doubt = coils / samples;
    return new Whitening(
        withDiagonal(
            measured.scaled(i -> (1 - doubt) / variance), i -> measured.rows[i][0][i] / variance),
        Math.sqrt(variance / 2) * Planes.unit(noise));
  }

  private static CoilMatrix withDiagonal(CoilMatrix fresh, IntToDoubleFunction entry) {
    IntStream.range(0, fresh.rows.length)
        .forEach(i -> fresh.rows[i][0][i] = (float) entry.applyAsDouble(i));
    return fresh;
  }

  /** After independent noise of this level is added to every coil. */
  public Whitening plusNoise(double added) {
    double total = Math.hypot(level, added);
    double old = Math.pow(level / total, 2);
    return new Whitening(
        withDiagonal(covariance.scaled(i -> old), i -> old * covariance.rows[i][0][i] + 1 - old),
        total);
  }

  /** The matrix that whitens, and its inverse. */
  CoilMatrix[] matrices() {
    Spectrum spectrum = new Spectrum(covariance);
    // Relative to a typical direction: one very noisy coil would else lift the floor above the
    // rest.
    double floor =
        LEAST_VARIANCE * Math.max(LEAST_VARIANCE, spectrum.values[spectrum.values.length / 2]);
    IntToDoubleFunction deviation = i -> Math.sqrt(Math.max(floor, spectrum.values[i]));
    return new CoilMatrix[] {
      spectrum.analysis.scaled(i -> 1 / deviation.applyAsDouble(i)),
      spectrum.analysis.scaled(deviation).adjoint()
    };
  }

  /** New planes, with noise of one level in each and none shared. */
  public List<ComplexPlane> apply(List<ComplexPlane> coils) {
    return matrices()[0].mix(coils);
  }
}
