package homotopymri.study;

import homotopymri.chart.Chart;
import homotopymri.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * A study's means over scans. Slices and seeds of one scan are not independent, so they are
 * averaged first, and each scan counts once.
 */
final class Summary {
  private final Results results;

  /** Each scan's mean, indexed [sampling][method][figure][scan]; NaN where it has no value. */
  private final double[][][][] means;

  final Volumes volumes;

  /** {@code slices} has each scan's count, or 0 where that is not known. */
  Summary(Results results, int[] slices) {
    this.results = results;
    volumes = new Volumes(results, slices);
    int figures = Row.Figure.values().length;
    means =
        new double[results.plan.samplings.size()][results.plan.contenders.size()][figures]
            [results.plan.scans.size()];
    for (int scan = 0; scan < results.plan.scans.size(); scan++) {
      average(scan, figures);
    }
  }

  private void average(int scan, int figures) {
    int[][][] counts = new int[means.length][means[0].length][figures];
    for (Row row : results.ofScan(scan)) {
      for (int figure = 0; figure < figures; figure++) {
        if (Double.isFinite(row.figures[figure])) {
          means[row.unit.sampling][row.method][figure][scan] += row.figures[figure];
          counts[row.unit.sampling][row.method][figure]++;
        }
      }
    }
    for (int sampling = 0; sampling < means.length; sampling++) {
      for (int method = 0; method < means[0].length; method++) {
        for (int figure = 0; figure < figures; figure++) {
          means[sampling][method][figure][scan] /= counts[sampling][method][figure];
        }
      }
    }
  }

  Estimate of(int sampling, int method, Row.Figure figure) {
    return new Estimate(perScan(sampling, method, figure));
  }

  private double[] perScan(int sampling, int method, Row.Figure figure) {
    return means[sampling][method][figure.index];
  }

  /** For each scan, the figure of {@code method} less that of {@code other}. */
  double[] differences(int sampling, int method, int other, Row.Figure figure) {
    double[] differences = perScan(sampling, method, figure).clone();
    Arrays.setAll(differences, scan -> differences[scan] - perScan(sampling, other, figure)[scan]);
    return differences;
  }

  Table table() {
    Table table =
        new Table(
            "pattern",
            "acceleration",
            "noise",
            "method",
            "scans",
            "psnr_db",
            "psnr_db_ci_low",
            "psnr_db_ci_high",
            "ssim",
            "ssim_ci_low",
            "ssim_ci_high",
            "nrmse",
            "nrmse_ci_low",
            "nrmse_ci_high",
            "true_acceleration",
            "seconds",
            "volume_psnr_db",
            "volume_psnr_db_ci_low",
            "volume_psnr_db_ci_high");
    for (int sampling = 0; sampling < means.length; sampling++) {
      for (int method = 0; method < results.plan.contenders.size(); method++) {
        Estimate reached = of(sampling, method, Row.Figure.ACCELERATION);
        List<Object> cells = new ArrayList<>(results.plan.samplings.get(sampling).cells());
        Collections.addAll(cells, results.plan.contenders.get(method).name, reached.count);
        for (Row.Figure figure : EnumSet.range(Row.Figure.PSNR, Row.Figure.NRMSE)) {
          cells.addAll(of(sampling, method, figure).cells());
        }
        Collections.addAll(cells, reached.mean, of(sampling, method, Row.Figure.SECONDS).mean);
        cells.addAll(volumes.psnr(sampling, method).cells());
        if (reached.count > 0) {
          table.add(cells.toArray());
        }
      }
    }
    return table;
  }

  /** A chart for each pattern and noise level, and one for the user's masks; a curve a method. */
  List<Chart> curves(Row.Figure figure, String axis) {
    Map<String, List<Integer>> groups = new LinkedHashMap<>();
    for (int i = 0; i < means.length; i++) {
      Sampling sampling = results.plan.samplings.get(i);
      groups
          .computeIfAbsent(
              (sampling.isDrawn() ? sampling.name : "own masks") + sampling.describeNoise(),
              title -> new ArrayList<>())
          .add(i);
    }
    List<Chart> charts = new ArrayList<>();
    groups.forEach(
        (title, samplings) ->
            charts.add(chart(new Chart(title, "acceleration R", axis), samplings, figure)));
    return charts;
  }

  private Chart chart(Chart chart, List<Integer> samplings, Row.Figure figure) {
    ToDoubleFunction<Integer> reached = sampling -> of(sampling, 0, Row.Figure.ACCELERATION).mean;
    samplings.sort(Comparator.comparingDouble(reached));
    for (int i = 0; i < results.plan.contenders.size(); i++) {
      int method = i;
      List<Estimate> points =
          samplings.stream()
              .map(sampling -> of(sampling, method, figure))
              .collect(Collectors.toList());
      chart.add(
          results.plan.contenders.get(method).name,
          samplings.stream().mapToDouble(reached).toArray(),
          points.stream().mapToDouble(point -> point.mean).toArray(),
          points.stream().mapToDouble(point -> point.margin).toArray());
    }
    return chart;
  }
}
