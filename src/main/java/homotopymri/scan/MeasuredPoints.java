package homotopymri.scan;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.sampling.Mask;
import java.util.IntSummaryStatistics;
import java.util.List;

/** Takes a sample of exactly zero in every coil as not measured. */
final class MeasuredPoints {
  /** An elliptical shutter fills 78.5 % of its box; any undersampling worth the name, less. */
  private static final double FULL_SHARE = 0.75;

  private MeasuredPoints() {}

  /** 1 where a point was measured, and else 0. */
  static Plane of(List<ComplexPlane> coils) {
    Plane any = new Plane(coils.get(0).width(), coils.get(0).height());
    for (ComplexPlane coil : coils) {
      for (int y = 0; y < any.height(); y++) {
        markNonZero(coil.real().row(y), coil.imaginary().row(y), any.row(y));
      }
    }
    return any;
  }

  private static void markNonZero(float[] re, float[] im, float[] marks) {
    for (int x = 0; x < marks.length; x++) {
      marks[x] = re[x] != 0 || im[x] != 0 ? 1 : marks[x];
    }
  }

  /** Whether all of k-space was measured, apart from zero padding and cut corners. */
  static boolean areFull(Mask measured) {
    IntSummaryStatistics columns = new IntSummaryStatistics();
    IntSummaryStatistics rows = new IntSummaryStatistics();
    for (int y = 0; y < measured.height(); y++) {
      for (int x = 0; x < measured.width(); x++) {
        if (measured.isSampled(x, y)) {
          columns.accept(x);
          rows.accept(y);
        }
      }
    }
    double box = (columns.getMax() - columns.getMin() + 1.0) * (rows.getMax() - rows.getMin() + 1);
    return measured.samples() >= FULL_SHARE * box;
  }
}
