package homotopymri.plugin;

import homotopymri.io.Location;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.RawMetadata;
import homotopymri.io.array.Role;
import homotopymri.io.array.Stack;
import homotopymri.io.imagej.WindowMetadata;
import homotopymri.job.ComplexPart;
import homotopymri.job.Conversion;
import homotopymri.options.FileOptions;
import homotopymri.options.Values;
import homotopymri.plugin.window.CaptionedImage;
import homotopymri.plugin.window.LogImage;
import homotopymri.plugin.window.Windows;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import ij.IJ;
import ij.ImagePlus;

/** The window of an array that is read from a file, by MRI Open Data or by File > Open. */
final class DataWindow {

  private DataWindow() {}

  /** Reads and shows the array. {@code variable} may be empty, for the default one. */
  static ImagePlus open(String file, String variable, Values values, ImagejConsole console) {
    String name = variable.isEmpty() ? file : file + ":" + variable;
    Location location = new Location(name);
    String title =
        location.file.getFileName() + (location.variable.isEmpty() ? "" : " " + location.variable);
    try (Inputs inputs = new Inputs(console.newLog())) {
      Conversion array = FileOptions.conversion(values, inputs, new Source(title, name));
      Dataset data = array.data;
      Stack stack = array.stack(data.isComplex() ? ComplexPart.COMPLEX : ComplexPart.AUTO, console);
      boolean isKspace = array.role == Role.KSPACE || array.role == Role.CALIBRATION;
      CaptionedImage image =
          isKspace ? new LogImage(Windows.load(title, stack)) : Windows.load(title, stack);
      boolean withCoils = stack.coils > 0 && stack.isComplex();
      if (withCoils) {
        data.metadata().ifPresent(metadata -> WindowMetadata.attach(metadata, image));
        if (data.metadata().filter(RawMetadata::hasPhaseEncodeRows).isPresent()) {
          WindowMetadata.attachFile(name, image);
        }
      }
      show(image, stack, isKspace);
      IJ.showStatus(title + ": " + data.describe());
      return image;
    }
  }

  /** Shows k-space that comes from no file. */
  static ImagePlus showKspace(String title, Stack kspace) {
    CaptionedImage image = new LogImage(Windows.load(title, kspace));
    show(image, kspace, true);
    return image;
  }

  private static void show(CaptionedImage image, Stack stack, boolean isKspace) {
    boolean withCoils = stack.coils > 0 && stack.isComplex();
    Windows.show(
        image,
        stack.isComplex() ? 1 : stack.size / 2 + 1,
        (isKspace ? "k-space, " + LogImage.CAPTION + (withCoils ? "\n" : "") : "")
            + (withCoils ? axes(image) : ""));
    if (isKspace) {
      double white = LogImage.KSPACE_WHITE * peak(image);
      Windows.setRange(image, new double[] {-white, white});
    }
    Windows.activate(image);
  }

  /** Says what ImageJ's channel, slice and frame axes hold. */
  private static String axes(ImagePlus image) {
    if (image.getNChannels() > 2) {
      return "c: real and imaginary part of each coil; z: slices; t: frames";
    }
    return "c: real, imaginary"
        + (image.getNSlices() > 1 ? "; z: coils" : "")
        + (image.getNFrames() > 1 ? "; t: slices or frames" : "");
  }

  private static double peak(ImagePlus image) {
    double peak = 0;
    for (int n = 1; n <= image.getStackSize(); n++) {
      for (float value : (float[]) image.getStack().getPixels(n)) {
        peak = Math.abs(value) > peak ? Math.abs(value) : peak;
      }
    }
    return peak;
  }
}
