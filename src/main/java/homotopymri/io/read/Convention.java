package homotopymri.io.read;

import java.util.Arrays;
import java.util.stream.IntStream;

/** What a format's axes mean unless the user says otherwise, as letters of {@link Dataset}. */
final class Convention {
  /** Stands for an axis whose meaning only the user knows. */
  static final char UNKNOWN = '?';

  /** Gives one letter for each axis. */
  interface Rule {
    String axes(int[] shape, boolean withCoils);
  }

  /** NumPy: [slices, coils, rows, columns], where k-space of rank 3 has coils. */
  static final Convention ROW_MAJOR = new Convention(Convention::rowMajor, false, true);

  /** fastMRI: as NumPy, but k-space of rank 3 has slices. */
  static final Convention FAST_MRI =
      new Convention((shape, coils) -> rowMajor(shape, coils && shape.length > 3), false, false);

  /** MATLAB: rows, columns, and then slices or coils. */
  static final Convention COLUMN_MAJOR = new Convention(Convention::columnMajor, true, true);

  final Rule rule;

  /** Whether the first axis is the one that runs fastest. */
  final boolean firstIsFastest;

  /** Whether the axes are only a custom, which a mask's shape may overrule. */
  final boolean isCustom;

  Convention(Rule rule, boolean firstIsFastest, boolean isCustom) {
    this.rule = rule;
    this.firstIsFastest = firstIsFastest;
    this.isCustom = isCustom;
  }

  /** For a format that states its axes, slowest first. */
  static Convention stated(String axes) {
    return new Convention((shape, coils) -> axes, false, false);
  }

  static Convention statedFastestFirst(String axes) {
    return new Convention((shape, coils) -> axes, true, false);
  }

  private static String rowMajor(int[] shape, boolean withCoils) {
    char[] axes = slices(shape);
    int[] lengthy = longAxes(shape);
    boolean squeezed = lengthy.length >= 2;
    int x = squeezed ? lengthy[lengthy.length - 1] : shape.length - 1;
    int y = squeezed ? lengthy[lengthy.length - 2] : x - 1;
    axes[x] = 'x';
    if (y >= 0) {
      axes[y] = 'y';
    }
    if (withCoils && y >= 1) {
      axes[y - 1] = 'c';
    }
    return new String(axes);
  }

  private static String columnMajor(int[] shape, boolean withCoils) {
    char[] axes = slices(shape);
    int[] lengthy = longAxes(shape);
    boolean squeezed = lengthy.length >= 2;
    axes[squeezed ? lengthy[0] : 0] = 'y';
    axes[squeezed ? lengthy[1] : 1] = 'x';
    if (withCoils && lengthy.length > 2) {
      axes[lengthy[2]] = lengthy.length == 3 ? 'c' : UNKNOWN;
    }
    return new String(axes);
  }

  static char[] slices(int[] shape) {
    char[] axes = new char[shape.length];
    Arrays.fill(axes, 's');
    return axes;
  }

  /** The indices of the axes that are longer than 1. */
  static int[] longAxes(int[] shape) {
    return IntStream.range(0, shape.length).filter(i -> shape[i] > 1).toArray();
  }
}
