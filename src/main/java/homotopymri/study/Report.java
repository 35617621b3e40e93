package homotopymri.study;

import homotopymri.chart.Chart;
import homotopymri.chart.Svg;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.text.Html;
import homotopymri.text.Labels;
import homotopymri.text.Numbers;
import homotopymri.text.Version;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A study as one web page that needs no other file, no script and no network. */
final class Report {
  private static final String STYLE =
      "body{font:15px/1.45"
          + " system-ui,sans-serif;color:#1a1a1a;background:#fff;max-width:1120px;margin:2em"
          + " auto;padding:0 1em}"
          + "table{border-collapse:collapse;font-variant-numeric:tabular-nums}th,td{padding:.25em"
          + " .8em;border-bottom:1px solid #ddd;text-align:right}th{border-color:#333}"
          + "th:nth-child(-n+2),td:nth-child(-n+2){text-align:left}"
          + "svg{width:530px;max-width:100%}pre{white-space:pre-wrap;overflow-wrap:anywhere;background:#f4f4f4;padding:1em}.case{display:flex;gap:6px}figure{margin:0;flex:0"
          + " 1 300px}img{width:100%;display:block;margin-bottom:6px}.problem{border-left:4px solid"
          + " #d55e00;padding-left:.8em}";

  private final Results results;
  private final Summary summary;
  private final StringBuilder html = new StringBuilder();

  Report(Results results, Summary summary) {
    this.results = results;
    this.summary = summary;
  }

  String page(List<String> problems, Examples examples) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
        .append(
            "<meta name=\"viewport\" content=\"width=device-width\"><title>Undersampling"
                + " study</title>")
        .append("<style>" + STYLE + "</style></head><body>\n<h1>Undersampling study</h1>\n");
    introduce(problems);
    element("h2", "Quality against acceleration");
    List<Chart> ssim = summary.curves(Row.Figure.SSIM, "SSIM");
    List<Chart> psnr = summary.curves(Row.Figure.PSNR, "PSNR (dB)");
    for (int i = 0; i < psnr.size(); i++) {
      html.append("<div>")
          .append(Svg.of(psnr.get(i)))
          .append(Svg.of(ssim.get(i)))
          .append("</div>\n");
    }
    means();
    pairs();
    html.append(examples.html());
    element("h2", "To reproduce");
    element(
        "p",
        "Made by "
            + Version.describe()
            + ". The figures are in results.csv, scans.csv and summary.csv.");
    element("pre", SettingsFile.command(results.plan));
    return html.append("</body></html>\n").toString();
  }

  private void introduce(List<String> problems) {
    Plan plan = results.plan;
    element(
        "p",
        "Scans: "
            + plan.scans.size()
            + ". Seeds: "
            + plan.seeds
            + ". Reconstructions: "
            + results.all().size()
            + ". Each scan's slices and seeds are averaged; bars and ± give the 95 % confidence"
            + " interval of the mean over scans, where there are several. PSNR and SSIM are on"
            + " magnitudes, with the maximum of each "
            + Labels.of(plan.values.get(RunOptions.PEAK))
            + " as the peak."
            + (plan.values.get(StudyOptions.RELATIVE_NOISE)
                ? " Noise levels are shares of each scan's maximum."
                : ""));
    Stream.concat(
            problems.stream(),
            Staleness.changes(results).stream()
                .map(change -> change + " The pictures are of the latter."))
        .forEach(
            problem ->
                html.append("<p class=\"problem\">").append(Html.escape(problem)).append("</p>\n"));
  }

  private void means() {
    element("h2", "Means");
    element(
        "p",
        "PSNR is the mean over slices, which dim slices raise. The PSNR of volumes takes each scan"
            + " as a whole, as hmri reconstruct does.");
    html.append("<table>");
    row(
        "th",
        "sampling",
        "method",
        "R reached",
        "PSNR (dB)",
        "PSNR of volumes",
        "SSIM",
        "NRMSE",
        "seconds",
        "scans");
    for (int sampling = 0; sampling < results.plan.samplings.size(); sampling++) {
      for (int method = 0; method < results.plan.contenders.size(); method++) {
        Estimate reached = summary.of(sampling, method, Row.Figure.ACCELERATION);
        if (reached.count > 0) {
          row(
              "td",
              results.plan.samplings.get(sampling).describe(),
              results.plan.contenders.get(method).name,
              Numbers.fixed(reached.mean, 2),
              summary.of(sampling, method, Row.Figure.PSNR).describe(2),
              summary.volumes.psnr(sampling, method).describe(2),
              summary.of(sampling, method, Row.Figure.SSIM).describe(3),
              summary.of(sampling, method, Row.Figure.NRMSE).describe(3),
              Numbers.significant(summary.of(sampling, method, Row.Figure.SECONDS).mean, 2),
              Integer.toString(reached.count));
        }
      }
    }
    html.append("</table>\n");
  }

  private void pairs() {
    element("h2", "Paired differences between methods");
    element(
        "p",
        "Both methods get the same samples and noise, and the difference is taken scan by scan.");
    html.append("<table>");
    row("th", "sampling", "methods", "PSNR (dB)", "SSIM", "scans with higher PSNR");
    for (int sampling = 0; sampling < results.plan.samplings.size(); sampling++) {
      for (int method = 1; method < results.plan.contenders.size(); method++) {
        for (int other = 0; other < method; other++) {
          pair(sampling, method, other);
        }
      }
    }
    html.append("</table>\n");
  }

  private void pair(int sampling, int method, int other) {
    double[] gains = summary.differences(sampling, method, other, Row.Figure.PSNR);
    Estimate gain = new Estimate(gains);
    if (gain.count > 0) {
      row(
          "td",
          results.plan.samplings.get(sampling).describe(),
          results.plan.contenders.get(method).name
              + " − "
              + results.plan.contenders.get(other).name,
          gain.describe(2),
          new Estimate(summary.differences(sampling, method, other, Row.Figure.SSIM)).describe(3),
          Arrays.stream(gains).filter(difference -> difference > 0).count() + " of " + gain.count);
    }
  }

  private void row(String tag, String... cells) {
    html.append("<tr>");
    Arrays.stream(cells).forEach(cell -> element(tag, cell));
    html.append("</tr>\n");
  }

  private void element(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(Html.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }
}
