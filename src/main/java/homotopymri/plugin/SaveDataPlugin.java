package homotopymri.plugin;

import homotopymri.io.Format;
import homotopymri.io.StackFiles;
import homotopymri.io.array.Provenance;
import homotopymri.io.bytes.FileErrors;
import homotopymri.io.imagej.ImageStacks;
import homotopymri.job.Conversion;
import homotopymri.options.FileOptions;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.Windows;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import ij.IJ;
import ij.io.OpenDialog;
import java.io.File;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The command MRI Save Data, which writes an open image or k-space to a file. */
public final class SaveDataPlugin extends MenuCommand {
  @Override
  void execute(ImagejConsole console) {
    Values values = ask(console);
    Path target = FileErrors.path(values.get(FileOptions.SAVED));
    if (Windows.isInteractive()
        && !StackFiles.replaced(target, 1).isEmpty()
        && !IJ.showMessageWithCancel(
            "MRI Save Data", target.getFileName() + " exists. Replace it?")) {
      throw new CancellationException();
    }
    try (Inputs inputs = new Inputs(console.newLog())) {
      Source image = OpenImages.source(values.get(FileOptions.IMAGE));
      Conversion array = FileOptions.conversion(values, inputs, image);
      Provenance made = ImageStacks.provenance(OpenImages.image(values.get(FileOptions.IMAGE)));
      IJ.showStatus(array.write(target, values.get(FileOptions.OUTPUT), made, inputs, console));
    }
  }

  private static Values ask(ImagejConsole console) {

    Form form =
        new Form("MRI Save Data", FileOptions.SAVE, "imagej.md#mri-save-data")
            .withDataOptions(FileOptions.IMAGE);
    Field image = form.field(FileOptions.IMAGE);
    image.requireImage();
    image.suggest(image.value);
    String folder =
        Optional.ofNullable(OpenDialog.getDefaultDirectory())
            .orElse(System.getProperty("user.home") + File.separator);
    form.suggesting(
        () -> form.field(FileOptions.SAVED).suggest(folder + Format.stem(image.value) + ".npy"));
    return console.ask(form);
  }
}
