package homotopymri.plugin;

import homotopymri.io.bytes.TempFiles;
import homotopymri.job.Job;
import homotopymri.job.JobResult;
import homotopymri.message.DeduplicatingLog;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.Values;
import homotopymri.plugin.window.ResultWindows;
import homotopymri.scan.input.Inputs;

/** The command MRI Reconstruct, which reconstructs an open image, stack or k-space. */
public final class ReconstructPlugin extends MenuCommand {
  @Override
  void execute(ImagejConsole console) {
    DeduplicatingLog notes = console.newViewerLog();
    reconstruct(new ReconstructForm().ask(console, notes), notes, console);
  }

  /**
   * Reconstructs, shows the windows that {@code values} ask for, and returns a one-line summary.
   */
  static String reconstruct(Values values, DeduplicatingLog notes, ImagejConsole console) {
    if (console.isWatched) {
      return new ViewedReconstruction(values, notes, console).show();
    }
    try (Inputs inputs = new Inputs(notes);
        JobResult result = job(values, inputs).run(notes, console)) {
      new ResultWindows(values, result, notes).show();
      return result.summary();
    }
  }

  static Job job(Values values, Inputs inputs) {
    return ReconstructOptions.job(
        values, inputs, ReconstructForm.sources(values), false, TempFiles.systemFolder());
  }
}
