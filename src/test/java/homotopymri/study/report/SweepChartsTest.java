package homotopymri.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.chart.Chart;
import homotopymri.chart.Svg;
import homotopymri.job.score.Metric;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.Plan;
import homotopymri.study.stats.Summary;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The charts of a sweep, on scores that can be checked by hand. */
class SweepChartsTest {
  /** The PSNR is 20, plus the index of the method, minus the nominal acceleration. */
  private static Summary summary(String accelerations, String... sweeps) {
    Plan plan =
        new Plan(
            Values.NONE
                .with(StudyOptions.PATTERNS, "lines")
                .with(StudyOptions.ACCELERATIONS, List.of(accelerations.split(",")))
                .with(StudyOptions.METHODS, List.of("istc", "fast"))
                .with(StudyOptions.SWEEP, List.of(sweeps)),
            List.of(Source.ofFile("a")),
            List.of(),
            null,
            0);
    Results results = new Results(plan);
    for (Case input : plan.cases(0, 1)) {
      double r = plan.samplings.get(input.sampling).acceleration;
      for (int method = 0; method < plan.methods.size(); method++) {
        results.add(
            new Row(input, method, new double[] {20 + method - r, 0.5, 0.1, r, 1}, 0, 1, 1));
      }
    }
    return new Summary(results, new int[] {1});
  }

  private static List<Chart> charts(Summary summary) {
    return SweepCharts.of(summary, summary.plan.sweeps.get(0), Metric.PSNR);
  }

  @Test
  void aCurveVariesOneOptionInRisingOrder() {
    double[] x = {0.5, 0.9};
    Chart expected =
        new Chart("gamma: lines", "gamma", "PSNR (dB)")
            .addTick(0.5, "0.5")
            .addTick(0.9, "0.9")
            .add("istc levels=2, R = 4.0", x, new double[] {19, 17})
            .add("istc levels=3, R = 4.0", x, new double[] {20, 18});
    assertThat(charts(summary("4", "gamma=0.9,0.5", "levels=2,3")))
        .extracting(Svg::of)
        .containsExactly(Svg.of(expected));
  }

  @Test
  void manyCurvesAreSplitByAccelerationAndOtherChartsShowTheBestValues() {
    Summary summary = summary("2,3,4", "gamma=0.9,0.5", "levels=2,3,4");
    assertThat(charts(summary))
        .extracting(chart -> chart.title)
        .containsExactly(
            "gamma: lines at R = 2.0", "gamma: lines at R = 3.0", "gamma: lines at R = 4.0");
    assertThat(summary.shownMethods())
        .extracting(method -> summary.plan.methods.get(method).name)
        .containsExactly("zero-filled", "istc gamma=0.5 levels=4", "fast");
  }

  @Test
  void wideRangesAreLogarithmicAndWordsAreEvenlySpaced() {
    assertThat(SweepCharts.positions(List.of("1", "1.0E-5", "0.01")))
        .isEqualTo(Map.of("1.0E-5", -5.0, "0.01", -2.0, "1", 0.0));
    assertThat(SweepCharts.positions(List.of("0", "1", "0.01")))
        .isEqualTo(Map.of("0", 0.0, "0.01", 1.0, "1", 2.0));
    assertThat(SweepCharts.positions(List.of("all", "8", "4")))
        .isEqualTo(Map.of("4", 0.0, "8", 1.0, "all", 2.0));
    assertThat(SweepCharts.positions(List.of("true", "false")))
        .isEqualTo(Map.of("true", 0.0, "false", 1.0));
  }
}
