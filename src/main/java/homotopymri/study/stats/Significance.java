package homotopymri.study.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;

/** Wilcoxon's signed-rank test, and Holm's correction for several tests. */
final class Significance {
  /** The level below which a corrected p is called significant. */
  static final double LEVEL = 0.05;

  /** The library's exact distribution takes n³ steps, and overflows beyond 1023 values. */
  private static final int MAX_EXACT = 300;

  private Significance() {}

  /**
   * Returns the two-sided p of paired differences; NaN for fewer than two finite ones.
   *
   * <p>Zeros are left out, as in SciPy and R. The p is exact unless two differences have the same
   * size. Then it is the normal approximation, corrected for ties and for continuity. That can fall
   * below what n signs can give, so it is held at {@link #smallestP}.
   */
  static double wilcoxon(double[] differences) {
    double[] finite = Arrays.stream(differences).filter(Double::isFinite).toArray();
    double[] signed = Arrays.stream(finite).filter(difference -> difference != 0).toArray();
    if (finite.length < 2 || signed.length == 0) {
      return finite.length < 2 ? Double.NaN : 1;
    }
    PValueMethod method = signed.length <= MAX_EXACT ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC;
    double p = WilcoxonSignedRankTest.withDefaults().with(method).test(signed).getPValue();
    return Math.min(1, Math.max(p, smallestP(signed.length)));
  }

  /** Returns the p of n differences that all have the same sign, 2 / 2ⁿ. */
  static double smallestP(int n) {
    return Math.pow(2, 1 - n);
  }

  /** Returns the number of pairs that so many tests need, before any can be significant. */
  static int pairsNeeded(int tests) {
    int pairs = 2;
    while (tests * smallestP(pairs) >= LEVEL) {
      pairs++;
    }
    return pairs;
  }

  /**
   * Returns Holm's adjusted p-values. The i-th smallest of m is multiplied by m − i + 1, and none
   * may fall below an earlier one. A NaN stays, and is not counted as a test.
   */
  static double[] holm(double[] p) {
    int[] rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] adjusted = p.clone();
    double highest = 0;
    for (int rank = 0; rank < rising.length; rank++) {
      highest = Math.max(highest, (rising.length - rank) * p[rising[rank]]);
      adjusted[rising[rank]] = Math.min(1, highest);
    }
    return adjusted;
  }
}
