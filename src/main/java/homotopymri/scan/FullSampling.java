package homotopymri.scan;

import homotopymri.sampling.Mask;
import java.util.IntSummaryStatistics;

/** Tells a fully sampled slice from an undersampled one. */
final class FullSampling {
  /** An elliptical shutter fills 78.5 % of its box; any undersampling worth the name, less. */
  private static final double FULL_SHARE = 0.75;

  private FullSampling() {}

  /** Whether all of k-space was measured, apart from zero padding and cut corners. */
  static boolean holds(Mask measured) {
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
