package homotopymri.study.report;

import homotopymri.job.score.Metric;
import homotopymri.study.stats.Condition;
import homotopymri.study.stats.MeanWithInterval;
import homotopymri.study.stats.Summary;
import homotopymri.study.store.Row;
import homotopymri.text.Lists;
import homotopymri.text.Numbers;
import homotopymri.text.Tex;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;

/** The means of a study as a LaTeX table, with the best method of each sampling in bold. */
final class TexTable {
  /** The start of the file, which tells it from a user's file of the same name. */
  static final String MARKER = "% Made by Homotopy MRI";

  /** A tabular cannot cross a page, so a long study gets several. */
  private static final int MAX_ROWS = 38;

  private static final String CLOSING = "\\bottomrule\n\\end{tabular}\n";

  private TexTable() {}

  static String of(Summary summary) {
    Set<Metric> metrics = summary.plan.metrics();
    String opening =
        "\\begin{tabular}{lrlrrr"
            + (summary.plan.detail ? "r" : "")
            + "}\n\\toprule\nPattern & $R$ & Method & PSNR (dB) & SSIM & "
            + (summary.plan.detail ? "Detail kept & " : "")
            + "NRMSE \\\\\n";
    StringBuilder tex =
        new StringBuilder(MARKER + ". It needs \\usepackage{booktabs}.\n")
            .append(
                "% Mean and standard deviation over " + Lists.count(summary.cohort.size(), "scan"))
            .append(". R is the true acceleration. PSNR and SSIM are of whole scans.\n")
            .append(opening);
    List<String> reasons = new ArrayList<>();
    int rows = 0;
    for (List<Condition> methods : summary.bySampling) {
      List<Condition> block = new ArrayList<>(methods);
      block.removeIf(condition -> !condition.hasMeans() && !condition.whySkipped().isPresent());
      for (int i = 0; i < block.size(); i++) {
        // A block stays in one tabular, unless it is too long for any.
        if (rows > 0 && rows + (i == 0 ? block.size() : 1) > MAX_ROWS) {
          tex.append(CLOSING + "\n" + opening);
          rows = 0;
        }
        tex.append(row(block, i, i == 0 || rows == 0, metrics, reasons));
        rows++;
      }
    }
    tex.append(CLOSING);
    for (int i = 0; i < reasons.size(); i++) {
      tex.append("\n{\\footnotesize " + mark(i) + " " + Tex.escape(reasons.get(i)) + "\\par}\n");
    }
    return tex.toString();
  }

  private static String mark(int footnote) {
    return "$^{" + (footnote + 1) + "}$";
  }

  /**
   * Returns one row of the {@code block} of a sampling. Only the {@code first} names the sampling.
   * A skipped method refers to a footnote, which is added to {@code reasons}.
   */
  private static String row(
      List<Condition> block, int i, boolean first, Set<Metric> metrics, List<String> reasons) {
    Condition condition = block.get(i);
    StringJoiner row =
        new StringJoiner(" & ", first ? "\\midrule\n" : "", " \\\\\n")
            .add(first ? Tex.escape(condition.sampling.describePattern()) : "")
            .add(first ? condition.describeAcceleration() : "")
            .add(Tex.escape(condition.method.name));
    String reason = condition.whySkipped().orElse(null);
    if (reason != null) {
      if (!reasons.contains(reason)) {
        reasons.add(reason);
      }
      return row.add(
              "\\multicolumn{"
                  + (metrics.size() + 1)
                  + "}{c}{skipped"
                  + mark(reasons.indexOf(reason))
                  + "}")
          .toString();
    }
    metrics.forEach(
        metric -> row.add(cell(block, i, each -> each.mean(metric), metric.decimals, 1)));
    return row.add(cell(block, i, each -> each.sliceMean(Row.Column.NRMSE), 3, -1)).toString();
  }

  /** {@code sign} is 1 if higher is better, else −1. All means that print as the best are bold. */
  private static String cell(
      List<Condition> block,
      int i,
      Function<Condition, MeanWithInterval> metric,
      int decimals,
      int sign) {
    MeanWithInterval value = metric.apply(block.get(i));
    if (value.count == 0) {
      return "--";
    }
    double best =
        block.stream()
            .map(metric)
            .filter(other -> other.count > 0)
            .mapToDouble(other -> sign * other.mean)
            .reduce(sign * value.mean, Math::max);
    String mean = Numbers.fixed(value.mean, decimals);
    return (mean.equals(Numbers.fixed(sign * best, decimals)) ? "\\textbf{" + mean + "}" : mean)
        + (value.count < 2 ? "" : " $\\pm$ " + Numbers.fixed(value.deviation, decimals));
  }
}
