package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.io.Geometry;
import homotopymri.io.ImageStacks;
import homotopymri.io.KeptDeclarations;
import homotopymri.io.Stack;
import homotopymri.io.read.Dataset;
import homotopymri.io.read.Location;
import homotopymri.io.read.Role;
import homotopymri.job.Progress;
import homotopymri.kernel.Planes;
import homotopymri.options.OpenOptions;
import homotopymri.options.Values;
import homotopymri.scan.DomainGuess;
import homotopymri.scan.Inputs;
import homotopymri.scan.Source;
import homotopymri.scan.Wanted;
import homotopymri.text.Notes;
import ij.IJ;
import ij.ImagePlus;
import ij.plugin.PlugIn;
import java.util.Collections;
import java.util.function.IntFunction;

/** The command MRI Open Data. */
public final class OpenDataPlugin implements PlugIn {
  /** The share of k-space's peak that is shown as white; on the full scale all is black but DC. */
  private static final double KSPACE_CONTRAST = 0.02;

  @Override
  public void run(String argument) {
    ImagejConsole.guard(
        console -> {
          Values values =
              new Form("MRI Open Data", OpenOptions.COMMAND).ask("open.html", dialog -> {});
          if (!values.differs(OpenOptions.FILE)) {
            throw new BadInputException("No file is given (--file). Choose one.");
          }
          String name =
              values.get(OpenOptions.FILE)
                  + values
                      .find(OpenOptions.VARIABLE)
                      .map(variable -> ":" + variable.trim())
                      .orElse("");
          Location location = new Location(name);
          String title =
              location.file.getFileName()
                  + (location.variable.isEmpty() ? "" : " " + location.variable);
          Source source = new Source(title, name);
          String axes = values.find(OpenOptions.AXES).orElse("");
          Notes notes = console.dialogNotes();
          Role role =
              values
                  .find(OpenOptions.AS)
                  .orElseGet(() -> DomainGuess.of(source, axes, "--as kspace", notes).role());
          try (Inputs inputs = new Inputs(notes)) {
            show(title, inputs.open(source, Wanted.as(role).withAxes(axes)), role, console);
          }
        });
  }

  private static void show(String title, Dataset data, Role role, Progress progress) {
    int coils = data.coils();
    int planes = data.slices() * coils;
    boolean withCoils = role.hasCoils() || coils > 1;
    Geometry geometry =
        withCoils ? Geometry.of(data.geometry().calibration(), 1, data.slices()) : data.geometry();
    IntFunction<ComplexPlane> read =
        plane -> {
          progress.reached((double) plane / planes);
          return data.read(plane / coils, plane % coils);
        };
    boolean complex = data.isComplex() || role == Role.MAPS;
    ImagePlus image =
        Windows.load(
            title,
            new Stack(
                planes,
                read,
                complex ? Stack.Values.COMPLEX : Stack.Values.REAL,
                geometry,
                Collections.emptyList()));
    if (withCoils && complex) {
      ImageStacks.markCoils(image, coils);
      data.declared().ifPresent(declared -> KeptDeclarations.attach(declared, image));
    }
    Windows.show(image, complex ? 1 : planes / 2 + 1);
    if (role == Role.KSPACE) {
      double white = KSPACE_CONTRAST * Planes.peak(data.read(0, 0).magnitude());
      image.setDisplayRange(-white, white);
      image.updateAndDraw();
    }
    Windows.activate(image);
    IJ.showStatus(title + ": " + data.size() + ", slices: " + data.slices() + ", coils: " + coils);
  }
}
