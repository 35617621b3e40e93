package homotopymri.plugin;

import homotopymri.io.Format;
import homotopymri.io.array.Geometry;
import homotopymri.job.Job;
import homotopymri.job.JobResult;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Wording;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.plugin.viewer.RunImages;
import homotopymri.plugin.viewer.ViewedRun;
import homotopymri.plugin.viewer.frame.Viewer;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.ResultWindows;
import homotopymri.plugin.window.RunRecord;
import homotopymri.plugin.window.Widgets;
import homotopymri.plugin.window.Windows;
import homotopymri.scan.Scan;
import homotopymri.scan.input.Inputs;
import ij.ImagePlus;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** A reconstruction that a person watches. Its result goes to the viewer. */
final class ViewedReconstruction {
  private final Values values;
  private final ImagejConsole console;
  private final DeduplicatingLog notes;

  /** {@code notes} holds what was said before the run. */
  ViewedReconstruction(Values values, DeduplicatingLog notes, ImagejConsole console) {
    this.values = values;
    this.notes = notes;
    this.console = console;
  }

  /** Runs it, shows its windows and the viewer, and returns a summary of one line. */
  String show() {
    ImagePlus input = OpenImages.image(values.get(ScanOptions.IMAGE));
    return run((result, viewed) -> {
      ResultWindows windows = new ResultWindows(values, result, notes);
      Viewer.show(input, viewed, windows.inputRange(), windows.showBesideViewer(), this::repeat);
    });
  }

  private String run(BiConsumer<JobResult, ViewedRun> done) {
    try (Inputs inputs = new Inputs(notes)) {
      Job job = ReconstructPlugin.job(values, inputs);
      RunImages images = new RunImages(job);
      try (JobResult result = job.watchedBy(images).run(notes, console)) {
        console.closeProgress();
        String settings = RunRecord.of(values, result, notes).brief();
        done.accept(
            result, new ViewedRun(values, result, images, settings, notes, console.wording()));
        return result.summary();
      } catch (RuntimeException | OutOfMemoryError e) {
        console.closeProgress();
        try (RunImages unfinished = images) {
          if (e instanceof CancellationException) {
            offerFinished(job, unfinished);
          }
        }
        throw e;
      }
    }
  }

  private static void offerFinished(Job job, RunImages images) {
    Scan scan = job.sampler.scan;
    images
        .finishedSlices(scan.isResliced() ? Geometry.NONE : scan.geometry.inPlane())
        .filter(done ->
            Widgets.confirm(
                "The work was stopped. "
                    + done.size
                    + " of "
                    + job.slices.size()
                    + " slices are finished.",
                "Show them",
                "Discard them"))
        .ifPresent(done -> {
          String title = Format.stem(scan.name) + " " + job.settings.method() + " unfinished";
          Windows.show(
              Windows.madeFrom(scan.name, Windows.load(title, done)),
              1,
              "Only the slices that were finished.");
        });
  }

  /** Runs again with other values, on a thread of its own, and opens no window. */
  private void repeat(Values other, Consumer<ViewedRun> done) {
    Wording wording = console.wording();
    Runnable work =
        () ->
            ImagejConsole.guard(again -> {
              again.wordAs(wording);
              new ViewedReconstruction(other, again.newViewerLog(), again)
                  .run((result, viewed) -> done.accept(viewed));
            });
    new Thread(work, "Homotopy MRI").start();
  }
}
