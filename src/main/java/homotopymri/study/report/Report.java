package homotopymri.study.report;

import homotopymri.chart.Chart;
import homotopymri.chart.Svg;
import homotopymri.io.bytes.Outputs;
import homotopymri.job.score.Metric;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.study.plan.Sweep;
import homotopymri.study.stats.Condition;
import homotopymri.study.stats.PairedDifferences;
import homotopymri.study.stats.Summary;
import homotopymri.study.stats.TargetTable;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import homotopymri.study.store.SettingsFile;
import homotopymri.study.store.StudyFolder;
import homotopymri.text.Lists;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import homotopymri.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The report of a study: all files that are derived from its rows. Those are the summary tables,
 * the charts and pictures in figures/, and report.html, which shows them all.
 */
public final class Report {
  private static final String FIGURES = "figures";

  /** Further problems are folded away. */
  private static final int MAX_SHOWN_PROBLEMS = 12;

  public final Summary summary;
  public final TargetTable targets;
  public final PairedDifferences pairs;

  /**
   * The charts of PSNR and of any kept detail: against the acceleration, and then against each
   * swept option.
   */
  public final List<Chart> mainCharts = new ArrayList<>();

  /** Reasons to read the means with care, such as scans that they leave out. */
  public final List<String> warnings = new ArrayList<>();

  private final Results results;
  private final Plan plan;
  private final Path folder;
  private final HtmlPage page = new HtmlPage("Undersampling study");

  /** The scans that the means are over. */
  private final List<ScanMetadata> cohort = new ArrayList<>();

  private final Set<String> figureNames = new HashSet<>();

  public Report(Results results, List<ScanMetadata> scans, Path folder) {
    this.results = results;
    this.folder = folder;
    plan = results.plan;
    summary = new Summary(results, ScanMetadata.slices(scans));
    targets = new TargetTable(summary);
    pairs = new PairedDifferences(summary);

    IntStream.range(0, scans.size())
        .filter(summary.cohort::contains)
        .forEach(scan -> cohort.add(scans.get(scan)));
    warnings.addAll(ScanMetadata.leakageWarnings(plan, scans));
    warnings.addAll(summary.cohort.omissions);
    warnings.addAll(WarningList.worseThanZeroFilling(summary));
  }

  /** Writes all the files; call it once. The page lists the {@code problems}. */
  public void write(List<String> problems, int threads) {
    Outputs.replace(folder.resolve(StudyFolder.SUMMARY), Outputs.text(summary.table().csv()));
    StudyFolder.writeGenerated(folder.resolve(StudyFolder.SCANS), summary.scanTable);
    StudyFolder.writeGenerated(folder.resolve("target.csv"), targets.table);
    StudyFolder.writeGenerated(folder.resolve("paired.csv"), pairs.table);
    StudyFolder.writeGenerated(folder.resolve("table.tex"), TexTable.MARKER, TexTable.of(summary));
    Outputs.prepareFolder(folder.resolve(FIGURES));
    addTargets();
    addIntroduction(problems);
    addCharts();
    addMeans();
    addDifferences();
    new ExampleImages(results, summary.shownMethods(), folder, page, threads)
        .add(summary, (title, png) -> writeFigure(title, ".png", out -> out.write(png)));
    addMethods();
    Outputs.replace(folder.resolve(StudyFolder.REPORT), Outputs.text(page.html()));
  }

  /** Writes a file to figures/, under a short and unique name that is made from its title. */
  private void writeFigure(String title, String extension, Outputs.Content content) {
    String slug = title.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
    String stem = slug.substring(0, Math.min(80, slug.length())).replaceFirst("-$", "");
    String name = stem;
    for (int copy = 2; !figureNames.add(name); copy++) {
      name = stem + "-" + copy;
    }
    Outputs.replace(folder.resolve(FIGURES).resolve(name + extension), content);
  }

  private void addTargets() {
    for (Map.Entry<String, Table> target : targets.shown.entrySet()) {
      page.paragraph("answer", target.getKey());
      page.table(target.getValue());
    }
    if (!targets.shown.isEmpty()) {
      page.paragraph(
          "small",
          "Here R is the highest tested acceleration at which the mean over scans meets the target."
              + " The interpolated R is where the mean crosses the target. Its interval is where"
              + " the ends of the mean's 95 % confidence interval cross it. Nothing is estimated"
              + " outside the tested range.");
    }
  }

  private void addIntroduction(List<String> problems) {
    String region = plan.region == null ? "" : ", inside the region " + plan.region.label;
    String spread =
        cohort.size() > 1
            ? ". Error bars and ± give the standard deviation between the scans."
            : ", so there is no standard deviation.";
    page.element(
        "p",
        "Each mean is over "
            + Lists.count(cohort.size(), "scan")
            + region
            + spread
            + " PSNR and SSIM take each scan as a whole. In every table and chart, R is the true"
            + " acceleration: the number of pixels divided by the number of samples. It can differ"
            + " from the one that was asked for.");
    if (cohort.stream().anyMatch(scan -> scan.data == ScanMetadata.Data.MAGNITUDE_IMAGES)) {
      page.paragraph(
          "problem",
          "K-space was simulated from magnitude images, so every method scores higher than it would"
              + " on scanner data. Confirm the result on measured k-space.");
    }
    warnings.forEach(warning -> page.paragraph("problem", warning));
    for (String change : results.revisionChanges()) {
      page.paragraph("problem", change + " The pictures are of the latter.");
    }
    addProblems(problems, "problems");
    addProblems(WarningList.of(results, summary), "warnings");
  }

  private void addProblems(List<String> problems, String kind) {
    problems.stream().limit(MAX_SHOWN_PROBLEMS).forEach(text -> page.paragraph("problem", text));
    if (problems.size() > MAX_SHOWN_PROBLEMS) {
      List<String> more = problems.subList(MAX_SHOWN_PROBLEMS, problems.size());
      page.folded(more.size() + " more " + kind, more);
    }
  }

  private void addCharts() {
    page.element("h2", "Scores against acceleration");
    if (summary.shownMethods().size() < plan.methods.size()) {
      page.element(
          "p",
          "These charts and the images show each method only at the swept values with its highest"
              + " mean PSNR. The tables have all values.");
    }
    addChartRows("methods", metric -> MetricCharts.of(summary, metric));
    if (cohort.size() > 1) {
      page.paragraph(
          "small",
          "The curves are moved a little to the left and right, so that their error bars stay"
              + " apart. A bar with no cap is cut off.");
    }
    for (Sweep sweep : plan.sweeps) {
      page.element("h2", "Scores against " + sweep.option.name);
      addChartRows("sweep", metric -> SweepCharts.of(summary, sweep, metric));
    }
    if (!plan.sweeps.isEmpty()) {
      page.paragraph(
          "small",
          "Each point is a mean over the same scans, and each chart has its own scale. A value that"
              + " you choose from these scans scores too high on them. Confirm it on other scans.");
    }
  }

  private void addChartRows(String kind, Function<Metric, List<Chart>> ofMetric) {
    for (Metric metric : plan.metrics()) {
      List<Chart> charts = ofMetric.apply(metric);
      page.charts(charts);
      for (Chart chart : charts) {
        writeFigure(
            metric.title + " " + kind + " " + chart.title, ".svg", Outputs.text(Svg.file(chart)));
      }
      if (metric != Metric.SSIM) {
        mainCharts.addAll(charts);
      }
    }
  }

  private void addMeans() {
    String header =
        "pattern,R,method,PSNR (dB),SSIM,"
            + (plan.detail ? "detail kept," : "")
            + "NRMSE,PSNR of slices,seconds per slice";
    Table table = new Table(header.split(","));
    for (Condition condition : summary.conditions) {
      if (condition.hasMeans()) {
        List<String> cells = new ArrayList<>();
        plan.metrics()
            .forEach(metric -> cells.add(condition.mean(metric).describe(metric.decimals)));
        Collections.addAll(
            cells,
            condition.sliceMean(Row.Column.NRMSE).describe(3),
            condition.sliceMean(Row.Column.PSNR).describe(2),
            Numbers.significant(condition.sliceMean(Row.Column.SECONDS).mean, 2));
        condition.addRow(table, cells.toArray(new String[0]));
      }
      condition.whySkipped().ifPresent(why -> condition.addRow(table, "Skipped. " + why));
    }
    page.element("h2", "Means");
    page.table(table);
    page.paragraph(
        "small",
        "The PSNR of slices is the mean of each slice's own PSNR; dim slices raise it. The seconds"
            + " are not a benchmark: built-in methods run in parallel, while an external one runs"
            + " alone and its time includes its start-up.");
  }

  private void addDifferences() {
    if (pairs.shown.rows.isEmpty()) {
      return;
    }
    page.element("h2", "Comparison with " + pairs.baseline);
    page.element(
        "p",
        "Each difference is a method's score minus that of "
            + pairs.baseline
            + ", on the same samples and noise. One scan gives one difference, because its slices"
            + " and seeds are not independent. If several scans are of one person, the p-values can"
            + " be too low.");
    pairs.tooFewScans().ifPresent(sentences -> page.paragraph("problem", sentences));
    page.table(pairs.shown);
    if (pairs.tests() > 0) {
      page.paragraph(
          "small",
          "The p-values are from Wilcoxon's two-sided signed-rank test, with Holm's correction for "
              + Lists.count(pairs.tests(), "comparison")
              + " of each metric. A star marks one below 0.05. The uncorrected p-values and the 95"
              + " % confidence intervals are in paired.csv.");
    }
  }

  private void addMethods() {
    MethodsParagraph methods = new MethodsParagraph(results, cohort, pairs);
    page.element("h2", "Methods");
    page.element("p", methods.text);
    methods.references.forEach(reference -> page.paragraph("small", reference));
    page.element("h2", "To reproduce");
    page.element("pre", command());
    page.element(
        "p",
        "The numbers are in results.csv, scans.csv, summary.csv, paired.csv and table.tex, and each"
            + " figure is in figures/.");
  }

  /** Returns the command line, for a POSIX shell, that runs the plan. Defaults are left out. */
  private String command() {
    List<String> words = new ArrayList<>(Arrays.asList("hmri", "study", "--images"));
    plan.scans.forEach(scan -> words.add(quoted(scan)));
    plan.values.flags(SettingsFile.storedOptions()).forEach(words::add);
    if (!plan.masks.isEmpty()) {
      words.add("--masks");
      plan.masks.forEach(mask -> words.add(quoted(mask)));
    }
    if (plan.region != null) {
      words.add("--region " + quoted(plan.region));
    }
    return String.join(" ", words) + " --out study";
  }

  private static String quoted(Source source) {
    return Words.quoted(source.location.isEmpty() ? source.label : source.location);
  }
}
