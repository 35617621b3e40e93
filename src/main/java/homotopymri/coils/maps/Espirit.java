package homotopymri.coils.maps;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.linalg.LeadingEigenvectors;
import homotopymri.runtime.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * ESPIRiT (Uecker et al., 2014): coil sensitivity maps from the calibration region. At each pixel
 * the maps are the eigenvectors of the {@link PixelOperator} whose eigenvalue is near 1.
 *
 * <p>A pixel where anatomy wraps around the field of view has two such eigenvalues, and needs a
 * second set of maps. A scan with no signal at such pixels gets one set.
 */
public final class Espirit {
  private static final int ROWS_PER_TASK = 32;
  private static final int FIRST_ROW_ITERATIONS = 30;
  private static final int ROW_ITERATIONS = 4;

  /**
   * The largest side of the grid on which eigenvectors are found. It has 19 pixels for each period
   * of the fastest wave that a kernel can hold.
   */
  private static final int COARSE_SIDE = 96;

  /**
   * A second set doubles the unknowns. It is left out if its signal stays below both of these
   * fractions of the image's peak: at its own peak, and as a root mean square. The blur of the
   * calibration region alone gives it about that much.
   */
  private static final double NEGLIGIBLE_PEAK = 0.045;

  private static final double NEGLIGIBLE_MEAN = 0.004;

  private final EspiritThresholds thresholds;

  private final PixelOperator operator;

  /** Of unit norm, indexed [set][coil]. */
  private final ComplexPlane[][] maps;

  private final Plane[] weights;

  /** A virtual coil that sees most of the anatomy; the maps' phases are taken relative to it. */
  private final float[][] phaseReference;

  private final Workers workers;

  private Espirit(
      List<ComplexPlane> kspace,
      AcsRegion region,
      EspiritThresholds thresholds,
      int width,
      int height,
      Workers workers) {
    this.workers = workers;
    this.thresholds = thresholds;

    List<float[][]> kernels =
        SignalSubspace.kernels(kspace, region, thresholds.singularThreshold, workers);
    operator = new PixelOperator(kernels, region, kspace.size(), width, height, workers);
    maps = new ComplexPlane[LeadingEigenvectors.SETS][kspace.size()];
    for (ComplexPlane[] set : maps) {
      Arrays.setAll(set, coil -> new ComplexPlane(width, height));
    }
    weights = Planes.zeros(maps.length, width, height);
    phaseReference = strongestSample(kspace, region);
  }

  /**
   * Maps indexed [set][coil]. At each pixel the sets are orthogonal, with norms of at most 1.
   *
   * @param ofSeries keeps any second set, because a mean over time hides what moves
   */
  public static ComplexPlane[][] maps(
      List<ComplexPlane> kspace,
      AcsRegion region,
      EspiritThresholds thresholds,
      int width,
      int height,
      boolean ofSeries,
      Workers workers) {
    int columns = Math.min(COARSE_SIDE, width);
    int rows = Math.min(COARSE_SIDE, height);
    Espirit espirit = new Espirit(kspace, region, thresholds, columns, rows, workers);
    workers.run(Planes.pieces(rows, ROWS_PER_TASK), espirit::solve);

    boolean second =
        Planes.peak(espirit.weights[1]) > 0
            && (ofSeries || espirit.needsSecondSet(region.images(kspace, columns, rows)));
    int sets = second ? 2 : 1;
    return MapInterpolation.of(
        espirit.maps, Arrays.copyOf(espirit.weights, sets), width, height, workers);
  }

  /** Whether the second set sees signal in the low-resolution images of the calibration region. */
  private boolean needsSecondSet(List<ComplexPlane> images) {
    double peak = Planes.peak(seenBy(0, images));
    Plane second = seenBy(1, images);
    double meanSquare = Planes.energy(second) / second.width() / second.height();
    return Planes.peak(second) > NEGLIGIBLE_PEAK * peak
        || Math.sqrt(meanSquare) > NEGLIGIBLE_MEAN * peak;
  }

  /** The magnitude of the coils' images, combined with one set of maps. */
  private Plane seenBy(int set, List<ComplexPlane> images) {
    ComplexPlane sum = new ComplexPlane(weights[set].width(), weights[set].height());
    for (int y = 0; y < sum.height(); y++) {
      for (int coil = 0; coil < images.size(); coil++) {
        ComplexRows.addConjugateProduct(
            ComplexRows.of(maps[set][coil], y),
            ComplexRows.of(images.get(coil), y),
            ComplexRows.of(sum, y));
      }
      ComplexRows.multiplyBy(weights[set].row(y), ComplexRows.of(sum, y));
    }
    return sum.magnitude();
  }

  private static float[][] strongestSample(List<ComplexPlane> kspace, AcsRegion region) {
    float[][] strongest = new float[kspace.size()][2];
    double most = 0;
    for (int y = region.top; y < region.top + region.height; y++) {
      for (int x = region.left; x < region.left + region.width; x++) {
        float[][] sample = new float[kspace.size()][];
        double energy = 0;
        for (int coil = 0; coil < sample.length; coil++) {
          ComplexPlane plane = kspace.get(coil);
          sample[coil] = new float[] {plane.real().get(x, y), plane.imaginary().get(x, y)};
          energy += sample[coil][0] * sample[coil][0] + sample[coil][1] * sample[coil][1];
        }
        strongest = energy > most ? sample : strongest;
        most = Math.max(most, energy);
      }
    }
    return strongest;
  }

  /** The memory that each worker needs for a row of matrices and their vectors. */
  public static double scratchBytes(int width, int coils) {
    return Planes.bytes(
        Math.min(COARSE_SIDE, width), coils * (coils + 1 + 4 * LeadingEigenvectors.SETS));
  }

  private void solve(int task, int worker) {
    ComplexPlane shape = maps[0][0];
    LeadingEigenvectors leading = new LeadingEigenvectors(maps[0].length, shape.width());
    float[][][][] matrix = operator.newRow();
    int top = task * ROWS_PER_TASK;
    for (int y = top; y < Math.min(shape.height(), top + ROWS_PER_TASK); y++) {
      workers.checkpoint(worker);
      operator.evaluate(y, matrix);
      for (int i = 0; i < (y == top ? FIRST_ROW_ITERATIONS : ROW_ITERATIONS); i++) {
        leading.iterate(matrix);
      }
      for (int set = 0; set < maps.length; set++) {
        store(set, y, leading.vectors[set], leading.values[set]);
      }
    }
  }

  private void store(int set, int y, float[][][] vector, float[] values) {
    float[][] phasor = new float[2][values.length];
    for (int coil = 0; coil < vector.length; coil++) {
      ComplexRows.addScaled(
          phaseReference[coil][0], -phaseReference[coil][1], vector[coil], phasor);
    }
    for (int x = 0; x < values.length; x++) {

      double size =
          Math.sqrt((double) phasor[0][x] * phasor[0][x] + (double) phasor[1][x] * phasor[1][x]);
      weights[set].set(x, y, (float) thresholds.weight(set, values[x]));
      phasor[0][x] = (float) (phasor[0][x] / (size + Float.MIN_NORMAL));
      phasor[1][x] = (float) (phasor[1][x] / (size + Float.MIN_NORMAL));
    }
    for (int coil = 0; coil < vector.length; coil++) {
      ComplexPlane map = maps[set][coil];
      ComplexRows.addConjugateProduct(
          phasor, vector[coil], new float[][] {map.real().row(y), map.imaginary().row(y)});
    }
  }
}
