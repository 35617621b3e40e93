package homotopymri.study.report;

import homotopymri.chart.Chart;
import homotopymri.job.score.Metric;
import homotopymri.options.StudyOptions;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.Sampling;
import homotopymri.study.stats.Condition;
import homotopymri.study.stats.Summary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Charts of one metric against acceleration, with the means and their standard deviations. All have
 * the same axes, so that they can be compared by eye.
 */
public final class MetricCharts {
  /** A chart for each pattern and noise level, with a curve per method. User masks form one. */
  public final List<Chart> ofMethods = new ArrayList<>();

  /**
   * A chart for each method and noise level, with a curve per pattern and a point per user mask.
   */
  final List<Chart> ofPatterns = new ArrayList<>();

  private final Plan plan;
  private final Metric metric;

  public MetricCharts(Summary summary, Metric metric) {
    this.metric = metric;
    plan = summary.plan;
    summary
        .curvesBy(each -> (each.isGenerated() ? each.name : "own masks") + each.describeNoise())
        .forEach(this::compareMethods);
    Collection<List<List<Condition>>> patterns =
        summary.curvesBy(Sampling::describePattern).values();
    if (patterns.size() > plan.values.all(StudyOptions.NOISE).size()) {
      IntStream.range(1, plan.methods.size()).forEach(method -> comparePatterns(method, patterns));
    }
    List<Chart> all = new ArrayList<>(ofMethods);
    all.addAll(ofPatterns);
    Chart.shareAxes(all);
  }

  private void compareMethods(String title, List<List<Condition>> curves) {
    Chart chart = addChart(title, ofMethods);
    curves.forEach(curve -> addCurve(chart, curve.get(0).method.name, curve));
  }

  private void comparePatterns(int method, Collection<List<List<Condition>>> patterns) {
    Map<String, Chart> byTitle = new HashMap<>();
    for (List<List<Condition>> curves : patterns) {
      Condition first = curves.get(method).get(0);
      String title = first.method.name + first.sampling.describeNoise();
      Chart chart = byTitle.computeIfAbsent(title, key -> addChart(title, ofPatterns));
      addCurve(chart, first.sampling.name, curves.get(method));
    }
  }

  private Chart addChart(String title, List<Chart> into) {
    Chart chart = new Chart(title, "acceleration R", metric.heading());
    StudyOptions.targets(plan.values).stream()
        .filter(target -> target.metric == metric)
        .forEach(target -> chart.addTarget(target.minimum));
    into.add(chart);
    return chart;
  }

  private void addCurve(Chart chart, String label, List<Condition> curve) {
    chart.add(
        label,
        curve.stream().mapToDouble(Condition::trueAcceleration).toArray(),
        curve.stream().mapToDouble(condition -> condition.mean(metric).mean).toArray(),
        curve.stream().mapToDouble(condition -> condition.mean(metric).deviation).toArray());
  }
}
