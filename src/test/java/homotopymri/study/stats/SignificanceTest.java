package homotopymri.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The p-values are those of scipy.stats.wilcoxon in SciPy 1.10. */
class SignificanceTest {
  @ParameterizedTest
  @CsvSource({
    // The example in SciPy's manual.
    "6 8 14 16 23 24 28 29 41 -48 49 56 60 -67 75, 0.041259765625",
    "1 2 3 4 5 6, 0.03125",
    "1.5 -0.2 2.5 0.7 3 1.1, 0.0625",
    "1 2 -3, 1",
    "1 2, 0.5",
    // Zeros, and values that are not finite, are left out.
    "0 1 2 0 3 4 NaN 5 6 Infinity, 0.03125",
    // With ties: method='approx' and correction=True.
    "15 -7 5 20 0 -9 17 -12 5 -10, 0.6352893188352069",
    "1 1 2 2 2 -1 3 4 4 5 -2 6, 0.014445399989407495"
  })
  void wilcoxonAgreesWithScipy(String differences, double p) {
    double[] values = Stream.of(differences.split(" ")).mapToDouble(Double::parseDouble).toArray();
    assertThat(Significance.wilcoxon(values)).isCloseTo(p, within(1e-12));
    assertThat(Significance.wilcoxon(Arrays.stream(values).map(value -> -value).toArray()))
        .isCloseTo(p, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "40, 0.3, 0.004870718326856149",
    "200, 0.1, 0.018948560161705874",
    "2000, 0.03, 0.004754429113232468"
  })
  void soItDoesForManyScans(int scans, double shift, double p) {
    double[] values =
        IntStream.rangeClosed(1, scans).mapToDouble(i -> Math.sin(i) + shift).toArray();
    assertThat(Significance.wilcoxon(values)).isCloseTo(p, within(1e-10));
  }

  @Test
  void littleEvidenceIsNeverSignificant() {
    assertThat(Significance.wilcoxon(new double[8])).isEqualTo(1);
    assertThat(Significance.wilcoxon(new double[] {3})).isNaN();
    // The approximation gives 0.037, but 2 of the 32 patterns of signs are as extreme.
    assertThat(Significance.wilcoxon(new double[] {2, 2, 2, 2, 2})).isEqualTo(2.0 / 32);
    assertThat(IntStream.of(1, 2, 12, 13).map(Significance::pairsNeeded))
        .containsExactly(6, 7, 9, 10);
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    // By hand: 0.005 × 4, 0.01 × 3, 0.03 × 2, and 0.04 × 1, which is raised to the one before.
    assertThat(Significance.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-15));
    assertThat(Significance.holm(new double[] {0.6, Double.NaN, 0.125, 0.7}))
        .containsExactly(1, Double.NaN, 0.375, 1);
  }
}
