package homotopymri.coils.grappa;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.MeasuredPoints;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.sampling.Mask;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The measured lines of a plane of k-space. They are rows or columns, and all cover the same part
 * of the readout. That is less than all of it with a partial echo or with zero padding.
 */
public final class Lines {
  private final boolean areColumns;

  /** The size of the plane, when it is turned so that the lines are rows. */
  private final int width;

  private final int height;

  /** The numbers of the lines, in rising order. */
  private final int[] measured;

  /** The first point of the readout, and the number of its points. */
  private final int first;

  private final int length;

  private Lines(Plane points, boolean areColumns) {
    Plane rows = areColumns ? Planes.transposed(points) : points;
    this.areColumns = areColumns;
    width = rows.width();
    height = rows.height();
    measured = occupiedRows(rows);
    int[] readout = occupiedRows(Planes.transposed(rows));
    first = readout.length == 0 ? 0 : readout[0];
    length = readout.length == 0 ? 0 : readout[readout.length - 1] + 1 - first;
  }

  private static int[] occupiedRows(Plane points) {
    return ComplexRows.notZero(new ComplexPlane(points, points));
  }

  /**
   * Empty if the mask does not consist of lines. Zeros that the mask calls measured are padding, so
   * the samples decide which lines there are and where they end.
   */
  public static Optional<Lines> of(Mask mask, List<ComplexPlane> kspace) {
    Plane held = MeasuredPoints.of(kspace);
    return Stream.of(held, mask.toPlane())
        .flatMap(points -> Stream.of(false, true).filter(columns -> areLines(points, columns)))
        .findFirst()
        .map(columns -> new Lines(held, columns));
  }

  private static boolean areLines(Plane points, boolean columns) {
    Lines lines = new Lines(points, columns);
    return Rows.sum(points.toArray()) == (double) lines.measured.length * lines.length
        && (lines.length >= Kernel.POINTS || !lines.haveGaps());
  }

  /** Whether a line is missing between two measured ones. */
  public boolean haveGaps() {
    return measured.length > 0 && measured[measured.length - 1] - measured[0] >= measured.length;
  }

  /** The planes, transposed if that makes rows of the lines. A second call undoes it. */
  List<ComplexPlane> turned(List<ComplexPlane> planes) {
    return areColumns ? Planes.map(planes, Planes::transposed) : planes;
  }

  /** Copies in which the lines are rows, cropped to the readout. */
  List<ComplexPlane> cropped(List<ComplexPlane> kspace) {
    return Planes.map(turned(kspace), coil -> moved(coil, length, -first));
  }

  /** The inverse of {@link #cropped}. */
  List<ComplexPlane> restored(List<ComplexPlane> rows) {
    return turned(Planes.map(rows, coil -> moved(coil, width, first)));
  }

  private ComplexPlane moved(ComplexPlane coil, int columns, int left) {
    return new ComplexPlane(
        Planes.moved(coil.real(), columns, height, left, 0),
        Planes.moved(coil.imaginary(), columns, height, left, 0));
  }

  /**
   * The kernels that fill the missing lines, where none may span a distance above {@code reach}. In
   * a wider gap each line is filled from the nearer side alone, or else stays zero. Beyond the
   * outermost lines the pattern goes on for one more gap, so partial Fourier leaves its zeros.
   */
  List<Kernel> kernels(int reach) {
    Map<Integer, Kernel> between = new TreeMap<>();
    Map<Integer, Kernel> beside = new TreeMap<>();
    int last = measured.length - 1;
    for (int i = 0; i <= last; i++) {
      int line = measured[i];
      int above = i > 0 ? line - measured[i - 1] : measured[1] - line;
      int below = i < last ? measured[i + 1] - line : above;
      if (i < last && below > 1 && below <= reach) {
        between.computeIfAbsent(below, Kernel::between).places.add(line);
      }
      int up = i == 0 ? Math.min(above - 1, line) : above > reach ? (above - 1) / 2 : 0;
      int down = i == last ? Math.min(below - 1, height - 1 - line) : below > reach ? below / 2 : 0;
      for (int offset = -Math.min(up, reach); offset <= Math.min(down, reach); offset++) {
        if (offset != 0) {
          beside.computeIfAbsent(offset, Kernel::beside).places.add(line);
        }
      }
    }
    List<Kernel> kernels = new ArrayList<>(between.values());
    kernels.addAll(beside.values());
    return kernels;
  }
}
