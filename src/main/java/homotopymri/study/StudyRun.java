package homotopymri.study;

import homotopymri.io.array.Geometry;
import homotopymri.job.SampledSlice;
import homotopymri.job.SliceResult;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.message.Severity;
import homotopymri.message.Text;
import homotopymri.message.UnsuitableData;
import homotopymri.metrics.Quality;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.ComparedMethod;
import homotopymri.study.plan.Plan;
import homotopymri.study.store.ExternalImages;
import homotopymri.study.store.KeptImages;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import homotopymri.study.store.RunMessages;
import homotopymri.study.store.StudyFolder;
import homotopymri.text.Numbers;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * One run of a study, or of one shard. It finds the tasks that are left, and scores and stores the
 * images that the {@link Runner} and the {@link ExternalRunner} make. Thread-safe.
 */
final class StudyRun {
  final Plan plan;
  final Preflight preflight;
  final Failures failures;
  final Notes notes;
  private final StudyFolder folder;
  private final boolean keepImages;

  StudyRun(
      StudyFolder folder, Preflight preflight, Failures failures, boolean keepImages, Notes notes) {
    this.keepImages = keepImages;
    this.folder = folder;
    this.preflight = preflight;
    this.failures = failures;
    this.notes = notes;
    plan = folder.results.plan;
    preflight.warnings.forEach((scan, warnings) -> warnings.forEach(notesOfScan(scan)::add));
  }

  /** Returns the notes for opening a scan. Its warnings are stored with its first row. */
  Notes notesOfScan(int scan) {
    return notesOf(new Case(scan, 0, 0, 0), () -> 0);
  }

  /** Returns notes that also store each warning, under the method that is running on the case. */
  Notes notesOf(Case input, IntSupplier running) {
    return message -> {
      if (message.severity == Severity.WARNING) {
        folder.append(
            folder.results.warnings, withoutMetrics(input, running.getAsInt()), message.text);
      }
      notes.add(message);
    };
  }

  private Row withoutMetrics(Case input, int method) {
    int revision = plan.methods.get(method).revision;
    return new Row(input, method, new double[0], preflight.checksum(input), revision, 0);
  }

  /** Stores the reason why a method cannot take a task, so that it is not tried again. */
  void skip(Task task, int method, UnsuitableData reason) {
    for (int slice : task.slices) {
      Case input = task.first.atSlice(slice);
      if (!folder.results.isSettled(input, method)) {
        folder.append(folder.results.skipped, withoutMetrics(input, method), Text.of(reason));
      }
    }
    notes.note(skipNote(plan.methods.get(method), Text.of(reason)));
  }

  private static Text skipNote(ComparedMethod method, Text reason) {
    return Text.of(method.plainName + " is skipped where it cannot take the samples. ", reason);
  }

  /** Shows the stored messages again, in the words in which they were first shown. */
  static void repeatMessages(Results results, Notes notes) {
    Notes once = new DeduplicatingLog(notes);
    results.warnings.all().forEach(warning -> once.warn(warning.text));
    for (RunMessages.Entry skip : results.skipped.all()) {
      once.note(skipNote(results.plan.methods.get(skip.run.method), Text.of(skip.text)));
    }
  }

  /**
   * Returns this shard's unfinished tasks in one scan, for the {@code eligible} methods. There is a
   * task for each sampling, seed and group of slices.
   */
  List<Task> pending(int scan, List<List<Integer>> groups, IntPredicate eligible) {
    List<Task> tasks = new ArrayList<>();
    List<Case> cases = plan.cases(scan, groups.size());
    for (int i = 0; i < cases.size(); i++) {
      Case input = cases.get(i);
      List<Integer> slices = groups.get(input.slice);
      int[] methods =
          IntStream.range(0, plan.methods.size())
              .filter(method -> eligible.test(method) && !isFinished(input, slices, method))
              .toArray();
      // A task's index does not depend on whether the other scans can be read.
      if (methods.length > 0 && folder.shard.contains((long) scan * cases.size() + i)) {
        tasks.add(new Task(input, slices, methods));
      }
    }
    return tasks;
  }

  private boolean isFinished(Case input, List<Integer> slices, int method) {
    return slices.stream()
        .map(input::atSlice)
        .allMatch(each -> folder.results.isSettled(each, method) && !lacksImage(each, method));
  }

  /**
   * Whether a finished row's image is wanted and missing. That of an outdated row cannot be made.
   */
  private boolean lacksImage(Case input, int method) {
    return keepImages
        && folder
            .results
            .find(input, method)
            .filter(row -> !folder.results.isOutdated(row))
            .isPresent()
        && !Files.exists(KeptImages.file(folder.path, plan, input, method));
  }

  /** Whether the study measures the kept detail, and the task lacks a row that needs it. */
  boolean needsDetail(Task task, int method) {
    return plan.detail
        && !task.slices.stream()
            .allMatch(slice -> folder.results.has(task.first.atSlice(slice), method));
  }

  /**
   * Scores one slice of a task and stores its row and its image, unless they are there already.
   * {@code detailKept} is NaN if it was not measured.
   */
  void record(Task task, int method, SampledSlice slice, SliceResult result, double detailKept) {
    Case input = task.first.atSlice(slice.index);
    boolean finished = folder.results.has(input, method);
    if (finished ? lacksImage(input, method) : keepImages) {
      Geometry geometry = preflight.geometries.getOrDefault(input.scan, Geometry.NONE);
      KeptImages.write(KeptImages.file(folder.path, plan, input, method), result.image, geometry);
    }
    if (finished) {
      return;
    }
    ComparedMethod maker = plan.methods.get(method);
    String sampling = plan.samplings.get(input.sampling).describe();
    String condition = plan.scans.get(input.scan).label + " (" + sampling + ")";
    if (result.diverged()) {
      String where = "slice " + (input.slice + 1) + " of " + condition + " with " + maker.name;
      notesOf(input, () -> method).warn(SliceResult.divergenceWarning(where));
    }
    Optional<Quality> quality = slice.reference.map(reference -> reference.quality(result.image));
    if (!quality.isPresent()) {
      notes.note(condition + " has no scores, as the mask leaves out nothing that was measured.");
    }
    double[] metrics = {
      quality.map(Quality::psnr).orElse(Double.NaN),
      quality.map(Quality::ssim).orElse(Double.NaN),
      quality.map(Quality::nrmse).orElse(Double.NaN),
      slice.acceleration(),
      Double.parseDouble(Numbers.significant(result.seconds, 3)),
      detailKept
    };
    long pixels = plan.region == null ? 1 : quality.map(Quality::pixels).orElse(0L);
    Row row = new Row(input, method, metrics, preflight.checksum(input), maker.revision, pixels);
    if (maker.isExternal() && ExternalImages.isKept(input, preflight.slices[input.scan])) {
      ExternalImages.write(folder.path, plan, row, result.image);
    }
    folder.append(row);
  }

  /** A group of slices that is undersampled once, and the methods that lack rows of it. */
  static final class Task {
    /** The case of the group's first slice. */
    final Case first;

    final List<Integer> slices;
    final int[] methods;

    private Task(Case input, List<Integer> slices, int[] methods) {
      first = input.atSlice(slices.get(0));
      this.slices = slices;
      this.methods = methods;
    }
  }
}
