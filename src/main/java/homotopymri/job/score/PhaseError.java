package homotopymri.job.score;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.message.Notes;
import homotopymri.scan.Scan;
import homotopymri.text.Numbers;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The error of a complex image's phase against its reference. It is the root mean square of the
 * phase difference, weighted by the reference's squared magnitude. One constant offset for the
 * whole stack is removed first, because a receiver's phase is arbitrary.
 */
public final class PhaseError {
  /** Pixels below this fraction of the reference's peak count as air, whose phase is noise. */
  private static final double AIR = 0.1;

  /** The error that gives a warning, in degrees. A random phase has 104. */
  private static final double LARGE = 20;

  /** In degrees; NaN if no pixel counts. */
  public final double error;

  /** The constant that was removed: the image's phase minus the reference's, in degrees. */
  public final double offset;

  private PhaseError(double error, double offset) {
    this.error = error;
    this.offset = offset;
  }

  /** The error of {@code image}; empty unless both it and the {@code truth} have a phase. */
  static Optional<PhaseError> of(Scan image, Scan truth, @Nullable Region region) {
    if (!image.complexImage(0).isPresent() || !truth.complexImage(0).isPresent()) {
      return Optional.empty();
    }
    double cosine = mean(image, truth, region, Math::cos);
    double offset = Math.atan2(mean(image, truth, region, Math::sin), cosine);
    double square =
        mean(
            image,
            truth,
            region,
            angle -> Math.pow(Math.IEEEremainder(angle - offset, 2 * Math.PI), 2));
    return Optional.of(new PhaseError(Math.toDegrees(Math.sqrt(square)), Math.toDegrees(offset)));
  }

  /** The weighted mean of a function of the phase difference. */
  private static double mean(
      Scan image, Scan truth, @Nullable Region region, DoubleUnaryOperator function) {
    double air = AIR * truth.peak();
    double sum = 0;
    double weights = 0;
    for (int slice = 0; slice < truth.slices; slice++) {
      ComplexPlane reference = truth.complexImage(slice).orElseThrow(IllegalStateException::new);
      ComplexPlane scored = image.complexImage(slice).orElseThrow(IllegalStateException::new);
      Plane magnitude = reference.magnitude();
      Plane expected = reference.phase();
      Plane found = truth.fieldOfView().of(scored).phase();
      Plane inside = region == null ? magnitude : region.of(slice);
      for (int y = 0; y < magnitude.height(); y++) {
        for (int x = 0; x < magnitude.width(); x++) {
          double value = magnitude.get(x, y);
          if (value > air && inside.get(x, y) != 0) {
            sum += value * value * function.applyAsDouble(found.get(x, y) - expected.get(x, y));
            weights += value * value;
          }
        }
      }
    }
    return sum / weights;
  }

  void warnIfLarge(String name, Notes notes) {
    if (error > LARGE) {
      notes.warn(
          "The phase of "
              + name
              + " differs from the reference's by "
              + Numbers.fixed(error, 0)
              + " degrees; a random phase would by 104. PSNR, SSIM and NRMSE see only magnitudes."
              + " If you need the phase, check that both images have the same coil maps and FFT"
              + " conventions.");
    }
  }
}
