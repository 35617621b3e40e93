package homotopymri.study;

import homotopymri.job.Peak;
import homotopymri.options.RunOptions;
import homotopymri.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The figures of whole scans, as {@code reconstruct} gives them, from the rows of their slices. */
final class Volumes {
  static final List<String> COLUMNS =
      Collections.unmodifiableList(
          Arrays.asList(
              "scan",
              "pattern",
              "acceleration",
              "noise",
              "seed",
              "method",
              "slices",
              "psnr_db",
              "ssim"));

  private final Table table = new Table(COLUMNS.toArray(new String[0]));

  /** The mean PSNR over seeds, indexed [sampling][method][scan]; NaN where there is none. */
  private final double[][][] psnr;

  /** {@code slices} has each scan's count, or 0. A condition that lacks a slice is left out. */
  Volumes(Results results, int[] slices) {
    Plan plan = results.plan;
    psnr = new double[plan.samplings.size()][plan.contenders.size()][slices.length];
    Comparator<Row> byCondition =
        Comparator.<Row>comparingInt(row -> row.unit.sampling)
            .thenComparingInt(row -> row.unit.seed)
            .thenComparingInt(row -> row.method);
    for (int scan = 0; scan < slices.length; scan++) {
      Map<Row, List<Row>> conditions = new TreeMap<>(byCondition);
      results
          .ofScan(scan)
          .forEach(row -> conditions.computeIfAbsent(row, key -> new ArrayList<>()).add(row));
      int count = results.slices(scan, slices[scan]);
      int[][] seeds = new int[psnr.length][psnr[0].length];
      for (List<Row> rows : conditions.values()) {
        double decibels = rows.size() == count ? add(plan, rows) : Double.NaN;
        if (Double.isFinite(decibels)) {
          psnr[rows.get(0).unit.sampling][rows.get(0).method][scan] += decibels;
          seeds[rows.get(0).unit.sampling][rows.get(0).method]++;
        }
      }
      for (int i = 0; i < seeds.length * seeds[0].length; i++) {
        psnr[i % seeds.length][i / seeds.length][scan] /= seeds[i % seeds.length][i / seeds.length];
      }
    }
  }

  private double add(Plan plan, List<Row> rows) {
    Row first = rows.get(0);
    double decibels =
        plan.values
            .get(RunOptions.PEAK)
            .psnrOfStack(rows.stream().mapToDouble(row -> row.get(Row.Figure.PSNR)).toArray());
    List<Object> cells =
        new ArrayList<>(Collections.singleton(plan.scans.get(first.unit.scan).label));
    cells.addAll(plan.samplings.get(first.unit.sampling).cells());
    Collections.addAll(
        cells,
        first.unit.seed,
        plan.contenders.get(first.method).name,
        rows.size(),
        decibels,
        Peak.mean(rows.stream().mapToDouble(row -> row.get(Row.Figure.SSIM))));
    table.add(cells.toArray());
    return decibels;
  }

  Estimate psnr(int sampling, int method) {
    return new Estimate(psnr[sampling][method]);
  }

  Table table() {
    return table;
  }
}
