package homotopymri.preprocess;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.linop.LeastSquares;
import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import java.util.stream.IntStream;

/**
 * The check that the coil maps explain the samples. Wrong maps give a smooth, believable image. But
 * no image at all can then fit every coil, so a large residual shows where they are wrong.
 */
public final class MapCheck {
  /** The warning where the user gave the maps or their calibration data. */
  public static final Text WARNING =
      Text.of(
          "The coil maps do not explain the data, so the image may have false dark or bright"
              + " patches. Check that the coils (",
          OptionRef.AXES,
          "), and any maps (",
          OptionRef.MAPS,
          ") or calibration data (",
          OptionRef.CALIBRATION,
          "), belong to this slice. If they do, the subject probably moved.");

  /**
   * Plain gradient steps remove the residual that the regularisation causes, and leave that of the
   * maps.
   */
  private static final int MIN_STEPS = 4;

  /**
   * A method that was stopped early leaves more. So the steps go on, with momentum, while each
   * takes the residual below this fraction of the last.
   */
  private static final double PROGRESS = 0.97;

  private static final int MAX_STEPS = 40;

  private static final int BLOCKS = 12;

  /**
   * The allowed root mean square residual of a block, beyond the noise, as a fraction of the
   * image's peak.
   */
  private static final double TOLERANCE = 0.04;

  /** A factor on the noise level, because its estimate is that of the quieter coils. */
  private static final double NOISE_MARGIN = 1.5;

  private MapCheck() {}

  public static boolean passes(PreparedData data, LeastSquares fit, Plane[] solution) {
    Plane[] x = solution;
    Plane[] previous = solution;
    double noise = NOISE_MARGIN * Math.max(data.givenNoise(), data.estimatedNoise());
    double noiseEnergy = noise * noise * fit.measurements() / x[0].width() / x[0].height();
    double last = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      Plane[] next = fit.model.newUnknowns();
      double excess = worstBlock(fit.squaredResiduals(x, next)) - noiseEnergy;
      if (excess <= Math.pow(TOLERANCE * data.peak, 2)) {
        return true;
      }
      if (step + 1 >= MIN_STEPS && excess > PROGRESS * last) {
        return false;
      }
      last = excess;
      double momentum = step / (step + 3.0);
      x = fit.model.newUnknowns();
      Planes.addScaled(1 + momentum, next, x);
      Planes.addScaled(-momentum, previous, x);
      previous = next;
    }
    return false;
  }

  private static double worstBlock(Plane energy) {
    double[] sums = new double[BLOCKS * BLOCKS];
    int[] pixels = new int[sums.length];
    for (int y = 0; y < energy.height(); y++) {
      for (int x = 0; x < energy.width(); x++) {
        int block = y * BLOCKS / energy.height() * BLOCKS + x * BLOCKS / energy.width();
        sums[block] += energy.get(x, y);
        pixels[block]++;
      }
    }
    return IntStream.range(0, sums.length)
        .mapToDouble(block -> sums[block] / Math.max(1, pixels[block]))
        .max()
        .orElse(0);
  }
}
