package homotopymri.study.stats;

import homotopymri.job.score.Metric;
import homotopymri.kernel.Vectors;
import homotopymri.text.Lists;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The comparison of every method with the baseline, under each sampling. Each difference is taken
 * scan by scan, which removes the variation between scans. The p-values of one metric are corrected
 * together, over all samplings and methods.
 */
public final class PairedDifferences {
  private static final String CSV_HEADER =
      "pattern,acceleration,noise,method,baseline,scans,true_acceleration,"
          + "psnr_db_difference,psnr_db_ci_low,psnr_db_ci_high,psnr_db_sd,psnr_scans_higher,psnr_p,psnr_p_holm,"
          + "ssim_difference,ssim_ci_low,ssim_ci_high,ssim_sd,ssim_scans_higher,ssim_p,ssim_p_holm";
  private static final String DETAIL_HEADER =
      ",detail_kept_difference,detail_kept_ci_low,detail_kept_ci_high,detail_kept_sd,"
          + "detail_kept_scans_higher,detail_kept_p,detail_kept_p_holm";
  private static final String SHOWN_HEADER =
      "pattern,R,method,PSNR difference (dB),scans with higher PSNR,corrected p (PSNR),SSIM"
          + " difference,corrected p (SSIM)";

  /** The table of paired.csv. */
  public final Table table;

  /** The table for people. It also has the comparisons that a skipped method prevents. */
  public final Table shown;

  /** The name of the method that the others are compared with. */
  public final String baseline;

  private final int scans;
  private final boolean withDetail;
  private final List<Pair> pairs = new ArrayList<>();

  public PairedDifferences(Summary summary) {
    withDetail = summary.plan.detail;
    table = new Table((CSV_HEADER + (withDetail ? DETAIL_HEADER : "")).split(","));
    shown =
        new Table(
            (SHOWN_HEADER + (withDetail ? ",detail difference,corrected p (detail)" : ""))
                .split(","));
    int index = summary.plan.baseline();
    baseline = summary.plan.methods.get(index).name;
    scans = summary.cohort.size();
    for (List<Condition> methods : summary.bySampling) {
      methods.stream()
          .filter(condition -> !condition.method.name.equals(baseline))
          .forEach(condition -> pairs.add(new Pair(condition, methods.get(index))));
    }
    correct(pair -> pair.psnr);
    correct(pair -> pair.ssim);
    correct(pair -> pair.detail);
    pairs.forEach(this::addRows);
  }

  private void correct(Function<Pair, Difference> metric) {
    double[] p =
        Significance.holm(pairs.stream().map(metric).mapToDouble(each -> each.p).toArray());
    IntStream.range(0, p.length).forEach(i -> metric.apply(pairs.get(i)).correctedP = p[i]);
  }

  private void addRows(Pair pair) {
    Condition condition = pair.condition;
    int count = pair.psnr.mean.count;
    if (count > 0) {
      List<Object> cells = new ArrayList<>(condition.sampling.cells());
      Collections.addAll(cells, condition.method.name, baseline, count, condition.trueAcceleration);
      pair.psnr.addCellsTo(cells);
      pair.ssim.addCellsTo(cells);
      List<String> words = new ArrayList<>();
      Collections.addAll(
          words,
          pair.psnr.describe(),
          pair.psnr.higher + " of " + count,
          describe(pair.psnr.correctedP),
          pair.ssim.describe(),
          describe(pair.ssim.correctedP));
      if (withDetail) {
        pair.detail.addCellsTo(cells);
        Collections.addAll(words, pair.detail.describe(), describe(pair.detail.correctedP));
      }
      table.add(cells.toArray());
      condition.addRow(shown, words.toArray(new String[0]));
    } else if (condition.whySkipped().isPresent()) {
      condition.addRow(shown, "Skipped. " + condition.whySkipped().get());
    } else {
      pair.baseline
          .whySkipped()
          .ifPresent(why -> condition.addRow(shown, "The baseline is skipped. " + why));
    }
  }

  private static String describe(double p) {
    if (Double.isNaN(p)) {
      return "-";
    }
    return (p < 0.001 ? "< 0.001" : Numbers.fixed(p, 3)) + (p < Significance.LEVEL ? " *" : "");
  }

  /** Returns the number of tests that the correction is for; 0 with a single scan. */
  public int tests() {
    return (int) pairs.stream().filter(pair -> !Double.isNaN(pair.psnr.p)).count();
  }

  /** Returns sentences that say so if the scans are too few for any significant difference. */
  public Optional<String> tooFewScans() {
    int comparisons = table.rows.size();
    int needed = Significance.pairsNeeded(comparisons);
    if (comparisons == 0 || scans >= needed) {
      return Optional.empty();
    }
    String cause =
        scans == 1
            ? "One scan allows no test."
            : "With "
                + scans
                + " scans, no corrected p can be below 0.05, however large the differences are.";
    return Optional.of(
        cause
            + " For "
            + Lists.count(comparisons, "comparison")
            + ", the test needs at least "
            + needed
            + " scans. More slices or seeds do not help.");
  }

  /** Returns, for each scan, the metric of {@code a} minus that of {@code b}. */
  static double[] between(Condition a, Condition b, Metric metric) {
    return a.hasMeans() && b.hasMeans()
        ? Vectors.minus(a.perScan(metric), b.perScan(metric))
        : new double[0];
  }

  /** One method and the baseline, under one sampling. */
  private static final class Pair {
    final Condition condition;
    final Condition baseline;
    final Difference psnr;
    final Difference ssim;
    final Difference detail;

    Pair(Condition condition, Condition baseline) {
      this.condition = condition;
      this.baseline = baseline;
      psnr = new Difference(between(condition, baseline, Metric.PSNR), Metric.PSNR);
      ssim = new Difference(between(condition, baseline, Metric.SSIM), Metric.SSIM);
      detail = new Difference(between(condition, baseline, Metric.DETAIL_KEPT), Metric.DETAIL_KEPT);
    }
  }

  /** The difference of a pair in one metric. */
  private static final class Difference {
    final MeanWithInterval mean;
    final long higher;
    final double p;
    double correctedP;
    private final Metric metric;

    Difference(double[] perScan, Metric metric) {
      this.metric = metric;
      mean = new MeanWithInterval(perScan);
      higher = Arrays.stream(perScan).filter(gain -> Double.isFinite(gain) && gain > 0).count();
      p = Significance.wilcoxon(perScan);
    }

    void addCellsTo(List<Object> cells) {
      cells.addAll(mean.cells());
      Collections.addAll(cells, mean.deviation, higher, p, correctedP);
    }

    String describe() {
      return (mean.mean > 0 ? "+" : "") + mean.describe(metric.decimals);
    }
  }
}
