package homotopymri.plugin;

import homotopymri.io.TrajectoryFiles;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.options.ScanOptions;
import homotopymri.options.StackOptions;
import homotopymri.paper.PhantomExample;
import homotopymri.paper.SimulatedScans;
import homotopymri.plugin.window.CaptionedImage;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.Windows;
import homotopymri.sampling.Trajectory;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.util.Collections;

/** The commands of the menu Samples, each of which opens data to try the plugin on. */
public final class SamplePlugin implements PlugIn {
  @Override
  public void run(String name) {
    ImagejConsole.guard(console -> open(name));
  }

  private static void open(String name) {
    switch (name) {
      case "phantom":
        DemoPlugin.show(PhantomExample.image(PhantomExample.IMAGE));
        break;
      case "brain":
        DemoPlugin.show(DemoPlugin.brain());
        break;
      case "coils":
        DataWindow.showKspace("brain 8 coils", SimulatedScans.coils());
        break;
      case "series":
        Windows.show(
            Windows.load("brain series", SimulatedScans.series()),
            1,
            "A contrast agent passes, while the head nods.");
        break;
      default:
        openSpokes();
    }
  }

  /** The k-space names its trajectory and its reference, so that the dialog suggests them. */
  private static void openSpokes() {
    Trajectory trajectory = SimulatedScans.trajectory();
    CaptionedImage positions =
        Windows.load(
            "brain spokes trajectory",
            TrajectoryFiles.asPlanes(Collections.singletonList(trajectory)));
    CaptionedImage truth =
        Windows.load(
            "brain spokes reference",
            Stack.of(SimulatedScans.brain(), Stack.Values.REAL, Geometry.NONE));
    Windows.show(positions, 1, "Where each sample lies.");
    Windows.show(truth, 1, "");
    ImagePlus kspace = DataWindow.showKspace("brain spokes", SimulatedScans.spokes(trajectory));
    OpenImages.attach(
        kspace, StackOptions.TRAJECTORY, Windows.madeFrom(kspace.getTitle(), positions));
    OpenImages.attach(kspace, ScanOptions.REFERENCE, Windows.madeFrom(kspace.getTitle(), truth));
  }
}
