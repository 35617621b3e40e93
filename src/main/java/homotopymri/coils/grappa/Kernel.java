package homotopymri.coils.grappa;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Rows;
import homotopymri.linalg.ComplexMatrix;
import homotopymri.linalg.RidgeRegression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A GRAPPA kernel: the lines that it reads (sources), the lines that it fills (targets), and the
 * places where it does so. Lines are rows, and are counted from the row of the place.
 */
final class Kernel {
  /** The number of points along the readout that are read from each source line. */
  static final int POINTS = 5;

  private final int[] sources;
  private final int[] targets;
  final List<Integer> places = new ArrayList<>();

  private Kernel(int[] sources, int[] targets) {
    this.sources = sources;
    this.targets = targets;
  }

  /** The kernel that fills all lines between two that are so far apart. */
  static Kernel between(int distance) {
    return new Kernel(new int[] {0, distance}, IntStream.range(1, distance).toArray());
  }

  /** The kernel that fills the line at this offset from a single line. */
  static Kernel beside(int offset) {
    return new Kernel(new int[] {0}, new int[] {offset});
  }

  /**
   * Fits the weights at every position in the calibration region. Each equation is divided by the
   * size of its sources. Otherwise the few large samples at the centre would decide alone.
   *
   * @param from the calibration region in the coils that are read
   * @param to the same region in the coils that are filled
   * @param weight Tikhonov's weight, as a fraction of the mean eigenvalue
   */
  ComplexMatrix fit(List<ComplexPlane> from, List<ComplexPlane> to, double weight) {
    int top = Math.max(0, -targets[0]);
    int bottom = from.get(0).height() - Math.max(sources[sources.length - 1], targets[0]);
    int width = from.get(0).width() - POINTS + 1;
    List<float[][]> known = new ArrayList<>();
    for (int line : sources) {
      for (ComplexPlane coil : from) {
        for (int point = 0; point < POINTS; point++) {
          known.add(block(coil, point, width, top + line, bottom + line));
        }
      }
    }
    List<float[][]> wanted = new ArrayList<>();
    for (int line : targets) {
      to.forEach(coil -> wanted.add(block(coil, POINTS / 2, width, top + line, bottom + line)));
    }
    float[] scales = new float[width * (bottom - top)];
    known.forEach(source -> ComplexRows.addEnergy(source, scales));
    Rows.root(scales, scales);
    Rows.reciprocal(scales, Float.MIN_NORMAL, scales);
    known.forEach(source -> ComplexRows.multiplyBy(scales, source));
    wanted.forEach(target -> ComplexRows.multiplyBy(scales, target));
    return RidgeRegression.solve(known, wanted, weight);
  }

  /** The rows of a block, one after the other. */
  private static float[][] block(ComplexPlane coil, int left, int width, int top, int bottom) {
    float[][] values = new float[2][width * (bottom - top)];
    for (int y = top; y < bottom; y++) {
      System.arraycopy(coil.real().row(y), left, values[0], (y - top) * width, width);
      System.arraycopy(coil.imaginary().row(y), left, values[1], (y - top) * width, width);
    }
    return values;
  }

  /** The mean of |y|² over the samples that the kernel reads at its places. */
  double sourcePower(List<ComplexPlane> from) {
    float[] energies = new float[from.get(0).width()];
    for (int place : places) {
      for (int line : sources) {
        from.forEach(coil -> ComplexRows.addEnergy(ComplexRows.of(coil, place + line), energies));
      }
    }
    return Rows.sum(energies) / energies.length / places.size() / sources.length / from.size();
  }

  /** Adds the targets at one place to {@code to}. Points beyond the readout count as zeros. */
  void apply(ComplexMatrix weights, int place, List<ComplexPlane> from, List<ComplexPlane> to) {
    int width = from.get(0).width();
    float[][] shifted = new float[2][width];
    for (int i = 0; i < sources.length * from.size() * POINTS; i++) {
      int shift = i % POINTS - POINTS / 2;
      int coil = i / POINTS % from.size();
      float[][] source = ComplexRows.of(from.get(coil), place + sources[i / POINTS / from.size()]);
      for (int part = 0; part < 2; part++) {
        Rows.shift(source[part], shift, shifted[part]);
        Arrays.fill(shifted[part], shift < 0 ? 0 : width - shift, shift < 0 ? -shift : width, 0);
      }
      for (int j = 0; j < weights.rows.length; j++) {
        ComplexRows.addScaled(
            weights.rows[j][0][i],
            weights.rows[j][1][i],
            shifted,
            ComplexRows.of(to.get(j % to.size()), place + targets[j / to.size()]));
      }
    }
  }
}
