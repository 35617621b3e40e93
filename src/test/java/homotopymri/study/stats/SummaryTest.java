package homotopymri.study.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.chart.Chart;
import homotopymri.chart.Svg;
import homotopymri.job.score.Metric;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.Plan;
import homotopymri.study.report.MetricCharts;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import homotopymri.text.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study's statistics, on values that can be checked by hand. */
class SummaryTest {
  /** Student's t for 95 % and two degrees of freedom, from tables. */
  private static final double T_TWO = 4.302653;

  private final Results results = results();
  private final Summary summary = new Summary(results, new int[3]);

  /** Scan s has slices of PSNR 10 + s² and 20 + s²; fast adds s + 1, and each sampling 5. */
  private static Results results() {
    Function<String, List<Source>> sources =
        names -> Arrays.stream(names.split(" ")).map(Source::ofFile).toList();
    Plan plan =
        new Plan(
            Values.NONE
                .with(StudyOptions.PATTERNS, "lines")
                .with(StudyOptions.ACCELERATIONS, "8")
                .with(StudyOptions.METHODS, "fast")
                .with(RunOptions.PEAK, "slice"),
            sources.apply("a b c"),
            sources.apply("sparse dense unused"),
            null,
            3);
    Results results = new Results(plan);
    for (int i = 0; i < 3 * 3 * 3 * 2; i++) {
      int scan = i % 3;
      int slice = i / 3 % 3;
      int sampling = i / 9 % 3;
      int method = i / 27;
      double psnr =
          slice == 2
              ? Double.NaN
              : 10 + 10 * slice + scan * scan + method * (scan + 1) + 5 * sampling;
      results.add(
          new Row(
              new Case(scan, slice, sampling, 0),
              method,
              new double[] {psnr, 0.5, 0.25, 8 >> sampling, 3},
              0,
              1,
              1));
    }
    return results;
  }

  @Test
  void aMeanHasStudentsIntervalAndIsShownWithItsStandardDeviation() {
    MeanWithInterval three =
        new MeanWithInterval(new double[] {1, 2, Double.NaN, 6, Double.POSITIVE_INFINITY});
    assertThat(three.count).isEqualTo(3);
    assertThat(three.margin).isCloseTo(T_TWO * Math.sqrt(7.0 / 3), within(1e-5));
    assertThat(three.describe(1)).isEqualTo("3.0 ± 2.6");
    assertThat(new MeanWithInterval(new double[] {1, 3}).describe(1)).isEqualTo("2.0 ± 1.4");
    assertThat(new MeanWithInterval(new double[] {1}).describe(1)).isEqualTo("1.0");
    assertThat(new MeanWithInterval(new double[0]).describe(1)).isEqualTo("-");
  }

  @Test
  void aLimitIsInterpolatedInTheLogarithmAndNeverExtrapolated() {
    double[] tested = {2, 4, 16};
    double[] psnr = {40, 36, 30};
    assertThat(new AccelerationLimit(tested, psnr, 33).acceleration).isCloseTo(8, within(1e-9));
    assertThat(
            Stream.of(41, 40, 33, 30)
                .map(target -> new AccelerationLimit(tested, psnr, target).describe()))
        .containsExactly("below the tested range", "2.0", "8.0", "above the tested range");
  }

  @ParameterizedTest
  @CsvSource({
    "36, 33, 4.0 to 8.0",
    "41, 33, at most 8.0",
    "36, 29, at least 4.0",
    "41, 29, wider than the tested range",
    "42, 41, below the tested range",
    "29, 28, above the tested range"
  })
  void anIntervalThatLeavesTheTestedRangeSaysSo(double low, double high, String words) {
    double[] tested = {2, 4, 16};
    double[] psnr = {40, 36, 30};
    assertThat(
            new AccelerationLimit(tested, psnr, low)
                .describeUpTo(new AccelerationLimit(tested, psnr, high)))
        .isEqualTo(words);
  }

  @Test
  void eachScanCountsOnceWithTheMeanOfItsFiniteMetrics() {
    Table table = summary.table();
    assertThat(table.rows).hasSize(3 * 2);
    Map<String, Object> first = table.records().get(0);
    double mean = (15 + 16 + 19) / 3.0;
    double margin = T_TWO * Math.sqrt(13.0 / 3 / 3);
    assertThat((Double) first.get("psnr_db_sd")).isCloseTo(Math.sqrt(13.0 / 3), within(1e-9));
    assertThat(first)
        .containsEntry("scans", 3)
        .containsEntry("ssim_sd", 0.0)
        .containsEntry("ssim", 0.5)
        .containsEntry("nrmse", 0.25)
        .containsEntry("true_acceleration", 8.0)
        .containsEntry("seconds", 3.0);
    assertThat(
            Stream.of("psnr_db_ci_low", "psnr_db", "psnr_db_ci_high")
                .mapToDouble(key -> (Double) first.get(key))
                .toArray())
        .containsExactly(new double[] {mean - margin, mean, mean + margin}, within(1e-5));
  }

  @Test
  void differencesAreTakenScanByScan() {
    Condition zeroFilled = summary.bySampling.get(0).get(0);
    Condition fast = summary.bySampling.get(0).get(1);
    assertThat(PairedDifferences.between(fast, zeroFilled, Metric.PSNR)).containsExactly(1, 2, 3);
    assertThat(PairedDifferences.between(zeroFilled, fast, Metric.PSNR))
        .containsExactly(-1, -2, -3);
  }

  @Test
  void curvesRunByRisingAcceleration() {
    List<Chart> charts = MetricCharts.of(summary, Metric.PSNR);
    assertThat(charts).extracting(chart -> chart.title).containsExactly("lines", "own masks");
    Chart expected = new Chart("own masks", "acceleration R", "PSNR (dB)");
    for (int method = 0; method < 2; method++) {
      double mean = 50 / 3.0 + 2 * method;
      double deviation = Math.sqrt(method == 0 ? 13 / 3.0 : 28 / 3.0);
      expected.add(
          method == 0 ? "zero-filled" : "fast",
          new double[] {2, 4},
          new double[] {mean + 10, mean + 5},
          new double[] {deviation, deviation});
    }
    Chart.shareAxes(List.of(expected, charts.get(0)));
    assertThat(Svg.of(charts.get(1))).isEqualTo(Svg.of(expected));
  }
}
