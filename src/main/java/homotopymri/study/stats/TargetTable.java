package homotopymri.study.stats;

import homotopymri.job.score.QualityTarget;
import homotopymri.options.StudyOptions;
import homotopymri.study.plan.Sampling;
import homotopymri.text.Lists;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The answer to "how far can I undersample?". For each quality target, pattern and method, it has
 * the highest acceleration whose mean still meets the target. The interval of that limit is where
 * the two ends of the mean's confidence interval meet the target.
 */
public final class TargetTable {
  private static final String CSV_HEADER =
      "target,pattern,noise,method,scans,acceleration,true_acceleration,scans_that_meet_it,"
          + "limit,limit_ci_low,limit_ci_high,highest_tested";

  private static final String SHOWN_HEADER =
      "pattern,R,method,scans that meet it,interpolated R,its 95 % interval";

  /** The answer names at most so many conditions, so that it stays short. */
  private static final int MAX_NAMED = 3;

  private static final String AT_THE_TOP =
      " That is the top of the tested range, so the limit may be higher. Add higher accelerations"
          + " to find it.";

  /** The table of target.csv. */
  public final Table table = new Table(CSV_HEADER.split(","));

  /** For people: a table for each target, under a sentence that names the best condition. */
  public final Map<String, Table> shown = new LinkedHashMap<>();

  private final Summary summary;

  public TargetTable(Summary summary) {
    this.summary = summary;
    StudyOptions.targets(summary.plan.values).forEach(this::addTarget);
  }

  private void addTarget(QualityTarget target) {
    Table readable = new Table(SHOWN_HEADER.split(","));
    NavigableMap<Double, List<String>> byAcceleration = new TreeMap<>();
    Set<Double> topsOfRanges = new HashSet<>();
    for (List<List<Condition>> curves : summary.curvesBy(Sampling::describePattern).values()) {
      for (List<Condition> curve : curves) {
        Condition first = curve.get(0);
        curve.removeIf(condition -> condition.mean(target.metric).count == 0);
        if (curve.isEmpty() && first.whySkipped().isPresent()) {
          readable.add(
              first.sampling.describePattern(), "n/a", first.method.name, "skipped", "n/a", "n/a");
        }
        double highest = curve.isEmpty() ? Double.NaN : addCurve(target, curve, readable);
        if (highest > 0) {
          double rounded = Double.parseDouble(Numbers.fixed(highest, 1));
          String name = first.sampling.describePattern() + " with " + first.method.name;
          byAcceleration.computeIfAbsent(rounded, key -> new ArrayList<>()).add(name);
          if (limit(target, curve, 0).isBeyondTests()) {
            topsOfRanges.add(rounded);
          }
        }
      }
    }
    String goal =
        "mean "
            + target.metric.title
            + " of "
            + Numbers.precise(target.minimum)
            + target.metric.unit;
    Map.Entry<Double, List<String>> best = byAcceleration.lastEntry();
    shown.put(
        best == null
            ? "No condition reaches a " + goal + ". Add lower accelerations."
            : String.format(
                "The highest tested acceleration that keeps a %s is R = %s, by %s.%s",
                goal,
                Numbers.precise(best.getKey()),
                best.getValue().size() > MAX_NAMED
                    ? best.getValue().size() + " conditions of the table"
                    : Lists.all(best.getValue()),
                topsOfRanges.contains(best.getKey()) ? AT_THE_TOP : ""),
        readable);
  }

  /**
   * Adds a row to both tables. Returns the highest true acceleration that meets the target, or NaN.
   */
  private double addCurve(QualityTarget target, List<Condition> curve, Table readable) {
    AccelerationLimit limit = limit(target, curve, 0);
    AccelerationLimit low = limit(target, curve, -1);
    AccelerationLimit high = limit(target, curve, 1);
    boolean met = limit.last >= 0;
    Condition last = curve.get(Math.max(0, limit.last));
    double highest = met ? last.trueAcceleration : Double.NaN;
    long meeting =
        Arrays.stream(last.perScan(target.metric)).filter(value -> value >= target.minimum).count();
    int scans = summary.cohort.size();
    table.add(
        target.toString(),
        last.sampling.name,
        last.sampling.noise,
        last.method.name,
        scans,
        met && last.sampling.isGenerated() ? last.sampling.acceleration : highest,
        highest,
        met ? meeting : Double.NaN,
        limit.acceleration,
        low.acceleration,
        high.acceleration,
        curve.get(curve.size() - 1).trueAcceleration);
    readable.add(
        last.sampling.describePattern(),
        met ? last.describeAcceleration() : "none",
        last.method.name,
        met ? meeting + " of " + scans : "n/a",
        limit.describe(),
        last.mean(target.metric).count < 2 ? "n/a" : low.describeUpTo(high));
    return highest;
  }

  /** Returns the limit of the means for {@code end} 0, or of their intervals' ends for −1 and 1. */
  private static AccelerationLimit limit(QualityTarget target, List<Condition> curve, int end) {
    double[] tested = curve.stream().mapToDouble(Condition::trueAcceleration).toArray();
    double[] values =
        curve.stream()
            .map(condition -> condition.mean(target.metric))
            .mapToDouble(point -> end == 0 ? point.mean : point.mean + end * point.margin)
            .toArray();
    return new AccelerationLimit(tested, values, target.minimum);
  }
}
