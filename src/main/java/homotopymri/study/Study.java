package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.chart.Chart;
import homotopymri.io.bytes.FileErrors;
import homotopymri.io.bytes.Outputs;
import homotopymri.job.ScanFinder;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.Progress;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.OpenScan;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.study.plan.Shard;
import homotopymri.study.report.Report;
import homotopymri.study.store.ExternalImages;
import homotopymri.study.store.KeptImages;
import homotopymri.study.store.PlanExtension;
import homotopymri.study.store.Results;
import homotopymri.study.store.SettingsFile;
import homotopymri.study.store.StudyFolder;
import homotopymri.text.Table;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * An undersampling study, as the front ends see it. {@link #run} fills a folder, or resumes the
 * study in it, and {@link #merge} joins shards. An instance holds the results to show.
 */
public final class Study {
  /** The means, standard deviations and confidence intervals of summary.csv. */
  public final Table summary;

  /** The comparisons of paired.csv; no rows unless the user chose a baseline. */
  public final Table paired;

  /** For each quality target: a sentence on the best condition, and the table of all. */
  public final Map<String, Table> targetTables;

  /**
   * Charts of PSNR and of any kept detail, against the acceleration, and against each swept option.
   */
  public final List<Chart> charts;

  /** One message for each scan or condition that was left out. */
  public final List<Text> failures;

  /** The page of the report. */
  public final Path page;

  private final String conclusion;

  /** Writes the results in order, and the report, which lists the failures and the missing rows. */
  private Study(
      StudyFolder folder, List<ScanMetadata> scans, List<Text> failures, int threads, Notes notes) {
    Report report = folder.publish(() -> writeReport(folder, scans, failures, threads));
    report.warnings.forEach(notes::warn);
    summary = report.summary.table();
    boolean chosen = folder.results.plan.values.differs(StudyOptions.BASELINE);
    paired = chosen ? report.pairs.table : new Table();
    report.pairs.tooFewScans().filter(sentences -> chosen).ifPresent(notes::note);
    targetTables = report.targets.shown;
    charts = report.mainCharts;
    this.failures = failures;
    page = folder.path.resolve(StudyFolder.REPORT);
    conclusion =
        "The study has " + folder.results.all().size() + " rows. Its report is " + page + ".";
  }

  private static Report writeReport(
      StudyFolder folder, List<ScanMetadata> scans, List<Text> failures, int threads) {
    List<String> problems = new ArrayList<>();
    failures.forEach(failure -> problems.add("Left out: " + failure.in(Wording.FLAGS)));
    problems.addAll(MissingRows.of(folder.results, scans));
    Report report = new Report(folder.results, scans, folder.path);
    report.write(problems, threads);
    return report;
  }

  /** Runs what {@code values} ask for. {@code sources} finds an open image, or the region. */
  public static Study run(
      Values values, Function<String, Source> sources, Notes notes, Progress progress) {
    Path out = FileErrors.path(values.get(StudyOptions.OUT));
    Shard shard = Shard.parse(values.get(StudyOptions.SHARD));
    Plan plan = plan(values, sources, out, notes);
    // An unknown baseline is refused before any work is done.
    plan.baseline();
    Results results = new Results(plan);
    Outputs.prepareFolder(out);
    Failures failures = new Failures(plan, notes);
    Preflight preflight = new Preflight(plan, failures, notes, progress);
    if (plan.rowCount(preflight.slices) == 0) {
      throw new InputError("No scan of the study can be used. ", failures.messages().get(0));
    }
    ScanMetadata.leakageWarnings(plan, preflight.scans).forEach(notes::warn);
    try (StudyFolder folder = new StudyFolder(out, results, shard)) {
      if (values.get(StudyOptions.RECOMPUTE)) {
        folder.supersede(row -> results.isOutdated(row) || preflight.contradicts(row), notes);
      }
      StudyFolder.load(out, results);
      RevisionCheck.check(results, preflight, out, notes);
      folder.removeMessages(RevisionCheck.outdatedMessages(results, preflight));
      List<ScanMetadata> scans = folder.update(preflight.scans);
      if (!results.all().isEmpty()) {
        notes.note(out + " has " + results.all().size() + " finished rows, which are kept.");
      }
      StudyRun.repeatMessages(results, notes);
      StudyRun run =
          new StudyRun(folder, preflight, failures, values.get(StudyOptions.KEEP_IMAGES), notes);
      Runner builtIn = new Runner(run);
      ExternalRunner external = new ExternalRunner(run, values);
      double split = !external.hasWork() ? 1 : builtIn.hasWork() ? 0.5 : 0;
      builtIn.run(RunOptions.threads(values), fraction -> progress.reached(split * fraction));
      external.run(fraction -> progress.reached(split + (1 - split) * fraction));
      folder.recordFailures(failures.table());
      return new Study(folder, scans, failures.messages(), RunOptions.threads(values), notes);
    }
  }

  /**
   * Returns the plan that {@code values} ask for, as an extension of the folder's if it has one.
   */
  private static Plan plan(Values values, Function<String, Source> sources, Path out, Notes notes) {
    List<Source> scans = new ArrayList<>();
    values.all(StudyOptions.IMAGE).forEach(title -> scans.add(sources.apply(title)));
    scans.addAll(ScanFinder.find(values.all(StudyOptions.IMAGES), out, notes));
    List<Source> masks = ScanFinder.find(values.all(StudyOptions.MASKS), out, notes);
    Source region = ScanFinder.region(RunOptions.region(values, sources));
    Plan asked = new Plan(values, scans, masks, region, masks.size());
    if (!Files.exists(out.resolve(StudyFolder.SETTINGS))) {
      return asked;
    }
    PlanExtension extension = new PlanExtension(StudyFolder.settings(out).plan, out);
    Plan plan = extension.continuedBy(asked);
    extension.requireWithin(plan);
    return plan;
  }

  /** Joins the rows of the shards of one study, which ran in {@code parts}, into {@code out}. */
  public static Study merge(List<Path> parts, Path out, Notes notes) {
    SettingsFile settings = StudyFolder.settings(parts.get(0));
    Plan plan = settings.plan;
    Results results = new Results(plan);
    for (Path part : parts) {
      SettingsFile ofPart = StudyFolder.settings(part);
      new PlanExtension(ofPart.plan, part).requireWithin(plan);
      new PlanExtension(plan, parts.get(0)).requireWithin(ofPart.plan);
      settings = settings.withMetadataOf(ofPart);
      StudyFolder.load(part, results);
    }
    try (StudyFolder folder = new StudyFolder(out, results, Shard.ALL)) {
      StudyFolder.load(out, results);
      parts.forEach(part -> ExternalImages.copy(part, out));
      parts.forEach(part -> KeptImages.copy(part, out, results));
      List<ScanMetadata> scans = folder.update(completeMetadata(settings, notes));
      results.revisionChanges().forEach(notes::warn);
      StudyRun.repeatMessages(results, notes);
      int threads = Runtime.getRuntime().availableProcessors();
      Study study = new Study(folder, scans, new ArrayList<>(), threads, notes);
      List<String> gaps = MissingRows.of(results, scans);
      gaps.stream().skip(1).forEach(notes::warn);
      for (String gap : gaps) {
        study.failures.add(Text.of(gap, " Run the missing shards, and merge again."));
      }
      return study;
    }
  }

  /** Opens each scan whose metadata the folder lacks. Format 1 recorded none. */
  private static List<ScanMetadata> completeMetadata(SettingsFile settings, Notes notes) {
    List<ScanMetadata> scans = new ArrayList<>(settings.scans);
    for (int scan = 0; scan < scans.size(); scan++) {
      if (scans.get(scan).slices == 0) {
        try (OpenScan opened = new OpenScan(settings.plan, scan, Notes.NONE)) {
          scans.set(scan, opened.metadata(Collections.emptyList()));
        } catch (BadInputException e) {
          notes.warn(
              settings.plan.scans.get(scan).label,
              " cannot be read from here, and its number of slices is not recorded.",
              " If its last slices have no rows, that goes unnoticed.");
        }
      }
    }
    return scans;
  }

  /** Returns a sentence that says where the results are. */
  public String conclusion() {
    return conclusion;
  }

  /** Returns the message for a study that has {@link #failures}. */
  public Text incompleteMessage() {
    String more =
        failures.size() > 1 ? " The report lists " + (failures.size() - 1) + " more." : "";
    return Text.of("The study is not complete. ", failures.get(0), more);
  }
}
