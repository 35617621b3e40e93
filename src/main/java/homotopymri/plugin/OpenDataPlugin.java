package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.io.KeptDeclarations;
import homotopymri.io.Stack;
import homotopymri.io.read.Dataset;
import homotopymri.io.read.Datasets;
import homotopymri.io.read.Listing;
import homotopymri.io.read.Location;
import homotopymri.io.read.Role;
import homotopymri.job.Conversion;
import homotopymri.job.Part;
import homotopymri.job.Progress;
import homotopymri.kernel.Planes;
import homotopymri.options.FileOptions;
import homotopymri.options.Values;
import homotopymri.scan.Inputs;
import homotopymri.scan.Source;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.gui.GenericDialog;
import ij.plugin.PlugIn;
import ij.plugin.frame.Recorder;
import java.awt.Choice;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;

/** The command MRI Open Data. */
public final class OpenDataPlugin implements PlugIn {
  /** The share of k-space's peak that is shown as white; on the full scale all is black but DC. */
  private static final double KSPACE_CONTRAST = 0.02;

  @Override
  public void run(String argument) {
    ImagejConsole.guard(
        console -> {
          Values values =
              new Form("MRI Open Data", FileOptions.OPEN).ask("open.html", dialog -> {});
          if (!values.differs(FileOptions.FILE)) {
            throw new BadInputException("No file is given (--file). Choose one.");
          }
          String file = values.get(FileOptions.FILE);
          String variable =
              values.find(FileOptions.VARIABLE).orElseGet(() -> askForVariable(file)).trim();
          String name = variable.isEmpty() ? file : file + ":" + variable;
          Location location = new Location(name);
          String title =
              location.file.getFileName()
                  + (location.variable.isEmpty() ? "" : " " + location.variable);
          try (Inputs inputs = new Inputs(console.dialogNotes())) {
            show(title, FileOptions.conversion(values, inputs, new Source(title, name)), console);
          }
        });
  }

  /** Empty in a macro, and for a file with one array. */
  private static String askForVariable(String file) {
    if (Macro.getOptions() != null || !new Location(file).variable.isEmpty()) {
      return "";
    }
    List<Listing> arrays = Datasets.list(file);
    if (arrays.size() < 2) {
      return "";
    }
    arrays.sort(Comparator.comparing(array -> !array.hasPlanes()));
    GenericDialog dialog = new GenericDialog("MRI Open Data");
    dialog.addMessage(
        new Location(file).file.getFileName() + " holds " + arrays.size() + " arrays.");
    dialog.addChoice(
        "Variable",
        arrays.stream().map(Listing::toString).toArray(String[]::new),
        arrays.get(0).toString());
    dialog.showDialog();
    if (dialog.wasCanceled()) {
      throw new CancellationException();
    }
    String name = arrays.get(((Choice) dialog.getChoices().get(0)).getSelectedIndex()).name;
    if (Recorder.record) {
      MacroOptions.record(FileOptions.VARIABLE.key(), name);
    }
    return name;
  }

  private static void show(String title, Conversion array, Progress progress) {
    Dataset data = array.data;
    Stack stack = array.stack(data.isComplex() ? Part.COMPLEX : Part.AUTO, progress);
    ImagePlus image = Windows.load(title, stack);
    if (stack.coils > 0 && stack.isComplex()) {
      data.declared().ifPresent(declared -> KeptDeclarations.attach(declared, image));
    }
    Windows.show(image, stack.isComplex() ? 1 : stack.size / 2 + 1);
    if (array.role == Role.KSPACE) {
      double white = KSPACE_CONTRAST * Planes.peak(data.read(0, 0).magnitude());
      image.setDisplayRange(-white, white);
      image.updateAndDraw();
    }
    Windows.activate(image);
    IJ.showStatus(title + ": " + data.describe());
  }
}
