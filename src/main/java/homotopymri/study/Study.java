package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.chart.Chart;
import homotopymri.io.FileErrors;
import homotopymri.io.write.Outputs;
import homotopymri.job.Progress;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.scan.Source;
import homotopymri.text.Notes;
import homotopymri.text.Table;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Runs a plan into a folder, or goes on where an earlier run in that folder ended. */
public final class Study {
  /** The means and confidence intervals of summary.csv. */
  public final Table summary;

  /** PSNR against acceleration. */
  public final List<Chart> charts;

  /** One message for each scan or condition that was left out. */
  public final List<String> failures;

  private final int rows;
  private final Path report;

  /** Writes the summary and the report, which lists {@code problems}. */
  private Study(
      Results results,
      int[] slices,
      List<String> failures,
      List<String> problems,
      int threads,
      Path folder) {
    Summary statistics = new Summary(results, slices);
    summary = statistics.table();
    charts = statistics.curves(Row.Figure.PSNR, "PSNR (dB)");
    this.failures = failures;
    rows = results.all().size();
    report = folder.resolve(StudyFolder.REPORT);
    Outputs.replace(folder.resolve(StudyFolder.SUMMARY), Outputs.text(summary.csv()));
    StudyFolder.writeScans(folder, statistics.volumes.table());
    Outputs.replace(
        report,
        Outputs.text(
            new Report(results, statistics).page(problems, new Examples(results, threads))));
  }

  /** Runs what {@code values} ask for, with the images that are {@code open} as the first scans. */
  public static Study run(Values values, List<Source> open, Notes notes, Progress progress) {
    Path out = FileErrors.path(values.get(StudyOptions.OUT));
    Shard shard = Shard.parse(values.get(StudyOptions.SHARD));
    int threads = RunOptions.threads(values);
    List<Source> scans = new ArrayList<>(open);
    scans.addAll(Sources.find(values.all(StudyOptions.IMAGES), out, notes));
    Plan plan = new Plan(values, scans, Sources.find(values.all(StudyOptions.MASKS), out, notes));
    Results results = new Results(plan);
    Outputs.prepareFolder(out);
    Failures failures = new Failures(notes);
    Survey survey = new Survey(plan, failures, notes, progress);
    if (plan.rows(survey.slices) == 0) {
      throw new BadInputException(
          "No scan of the study can be used. " + failures.messages().get(0));
    }
    try (StudyFolder folder = new StudyFolder(out, plan, shard)) {
      if (values.get(StudyOptions.RECOMPUTE)) {
        folder.supersede(row -> results.isOutdated(row) || survey.contradicts(row), notes);
      }
      StudyFolder.load(out, results);
      Staleness.check(results, survey, out, notes);
      int[] slices = folder.record(survey.slices);
      if (!results.all().isEmpty()) {
        notes.note(out + " has " + results.all().size() + " finished rows, which are kept.");
      }
      Consumer<Row> finished =
          row -> {
            folder.append(results.line(row));
            results.add(row);
          };
      new Runner(results, survey, shard, failures, notes).run(threads, finished, progress);
      return folder.publish(
          results,
          () -> {
            List<String> problems = Gaps.of(results, slices);
            failures.messages().forEach(failure -> problems.add("Left out: " + failure));
            return new Study(results, slices, failures.messages(), problems, threads, out);
          });
    }
  }

  /** Joins the rows of shards of one study, which ran in {@code parts}, into {@code out}. */
  public static Study merge(List<Path> parts, Path out, Notes notes) {
    SettingsFile settings = StudyFolder.settings(parts.get(0));
    Plan plan = settings.plan;
    Results results = new Results(plan);
    for (Path part : parts) {
      SettingsFile ofPart = StudyFolder.settings(part);
      ofPart.requireSame(plan, part);
      settings = settings.knowing(ofPart.slices);
      StudyFolder.load(part, results);
    }
    try (StudyFolder folder = new StudyFolder(out, plan, Shard.ALL)) {
      StudyFolder.load(out, results);
      int[] slices = folder.record(counted(settings, notes));
      Staleness.changes(results).forEach(notes::warn);
      List<String> gaps = Gaps.of(results, slices);
      gaps.stream().skip(1).forEach(notes::warn);
      List<String> failures =
          gaps.stream()
              .map(gap -> gap + " Run the missing shards, and merge again.")
              .collect(Collectors.toList());
      return folder.publish(
          results,
          () ->
              new Study(
                  results,
                  slices,
                  failures,
                  gaps,
                  Runtime.getRuntime().availableProcessors(),
                  out));
    }
  }

  /** Each scan's slices. Format 1 did not record them, so then the scan itself is asked. */
  private static int[] counted(SettingsFile settings, Notes notes) {
    int[] slices = settings.slices.clone();
    for (int scan = 0; scan < slices.length; scan++) {
      if (slices[scan] == 0) {
        try (Subject subject = new Subject(settings.plan, scan, new HashMap<>(), Notes.NONE)) {
          slices[scan] = subject.scan.slices;
        } catch (BadInputException e) {
          notes.warn(
              settings.plan.scans.get(scan).label
                  + " cannot be read from here, and its number of slices is not recorded. If its"
                  + " last slices have no rows, that goes unnoticed.");
        }
      }
    }
    return slices;
  }

  /** Where the results are, as a sentence. */
  public String conclusion() {
    return "The study has " + rows + " rows. Its report is " + report + ".";
  }

  /** The message for a study that has {@link #failures}. */
  public String shortfall() {
    return "The study is not complete. "
        + failures.get(0)
        + (failures.size() > 1 ? " The report lists " + (failures.size() - 1) + " more." : "");
  }
}
