package homotopymri.plugin;

import homotopymri.job.Demo;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.WindowPlacement;
import homotopymri.plugin.window.Windows;
import ij.ImagePlus;
import ij.macro.Interpreter;

/** The command MRI Demo, which opens a brain slice and a mask, and reconstructs the slice. */
public final class DemoPlugin extends MenuCommand {
  @Override
  void execute(ImagejConsole console) {
    Values values =
        Values.NONE
            .with(ScanOptions.IMAGE, show(Demo.image(Demo.IMAGE)))
            .with(ScanOptions.MASK, show(Demo.image(Demo.MASK)))
            .with(ReconstructOptions.PATH, "true");
    // Macros rely on the windows that the demo of release 1.0.0 opened.
    values =
        Interpreter.getInstance() == null && Windows.isInteractive()
            ? values
                .with(ReconstructOptions.COMPARISON, "true")
                .with(ReconstructOptions.PLOT, "true")
            : values.with(ReconstructOptions.ZERO_FILLED, "true");
    console.print(Demo.CREDIT);
    console.print(ReconstructPlugin.reconstruct(values, new DeduplicatingLog(Notes.NONE), console));
  }

  /**
   * Shows an image that is named like a file, and returns its title, which no other has. ImageJ's
   * own search for a free title overlooks the images of batch mode.
   */
  static String show(ImagePlus image) {
    String name = image.getTitle();
    for (int copy = 1; OpenImages.titles().contains(image.getTitle()); copy++) {
      image.setTitle(name.replace(".", "-" + copy + "."));
    }
    image.show();
    WindowPlacement.place(image);
    return image.getTitle();
  }
}
