package homotopymri.plugin;

import homotopymri.job.Demo;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.message.Wording;
import homotopymri.options.MethodOptions;
import homotopymri.options.ReadingOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.paper.DemoComparison;
import homotopymri.plugin.window.GeneratedMasks;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.WindowPlacement;
import homotopymri.scan.detect.Layout;
import homotopymri.text.Labels;
import ij.ImagePlus;
import java.util.Arrays;

/**
 * The command MRI Demo, which opens a brain slice and a mask, compares four reconstructions of it,
 * and shows the path of the default method.
 */
public final class DemoPlugin extends MenuCommand {
  private static final String EXPLANATION =
      "Run 1 is ihtc as published. Its Haar wavelets lie on a fixed grid, and leave blocks. Run 2"
          + " has smoother wavelets (db4) on a moving grid (cycle spinning). Run 3 is the default"
          + " method.";

  @Override
  void execute(ImagejConsole console) {
    String slice = show(brain());
    ImagePlus mask = Demo.image(Demo.MASK);
    GeneratedMasks.mark(mask, "", Demo.MASK);
    Values values =
        Values.NONE
            .with(ScanOptions.IMAGE, slice)
            .with(ScanOptions.MASK, show(mask))
            .with(ReadingOptions.MASK_LAYOUT, Labels.of(Layout.CENTRED));
    DeduplicatingLog notes = new DeduplicatingLog(Notes.NONE);
    if (console.isWatched) {
      Values ihtc =
          values.with(MethodOptions.METHOD, "ihtc").with(ReconstructOptions.HIDE_RESULT, "true");
      for (Values run :
          Arrays.asList(
              ihtc,
              ihtc.with(MethodOptions.WAVELET, "db4").with(MethodOptions.CYCLE_SPINNING, "true"))) {
        ReconstructPlugin.reconstruct(run, new DeduplicatingLog(Notes.NONE), console);
      }
      notes.note(EXPLANATION);
      notes.note(Demo.CREDIT);
      ReconstructPlugin.reconstruct(values.with(ReconstructOptions.PATH, "true"), notes, console);
      return;
    }
    console.print(Demo.CREDIT);
    console.print(new DemoComparison(Notes.NONE, console).describe(Wording.MACRO_KEYS));
    // Macros rely on the windows that the demo of release 1.0.0 opened.
    values =
        values.with(ReconstructOptions.PATH, "true").with(ReconstructOptions.ZERO_FILLED, "true");
    console.print(ReconstructPlugin.reconstruct(values, notes, console));
  }

  /** The brain slice, with its brightest pixel as white. */
  static ImagePlus brain() {
    ImagePlus brain = Demo.image(Demo.IMAGE);
    brain.setDisplayRange(0, brain.getRawStatistics().max);
    return brain;
  }

  /** Shows an image, and returns its title, which no other has. */
  static String show(ImagePlus image) {
    image.setTitle(OpenImages.freeTitle(image.getTitle()));
    image.show();
    WindowPlacement.place(image);
    return image.getTitle();
  }
}
