package homotopymri.io.read;

import homotopymri.BadInputException;
import homotopymri.io.Format;
import homotopymri.text.Notes;
import ij.ImagePlus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Opens files and ImageJ's images as arrays. Any failure is one message that names the input. */
public final class Datasets {
  private Datasets() {}

  /** {@code name} is a file, FILE:variable, or a folder of DICOM slices. */
  public static StoredArray open(String name, Role role, Notes notes) {
    Location location = new Location(name);
    Resources resources = new Resources();
    try {
      return Damage.guard(
          name,
          () -> {
            List<Variable> variables = variables(location.file, resources, notes);
            Variable variable = VariableChoice.pick(variables, location, role, notes);
            variable.remarks.forEach(remark -> remark.accept(name, notes));
            return new StoredArray(name, variable, resources);
          });
    } catch (BadInputException e) {
      resources.close();
      throw e;
    }
  }

  /** Reads from {@code image} itself, which must not change meanwhile. */
  public static StoredArray of(ImagePlus image, Notes notes) {
    String name = image.getTitle();
    Variable variable = Damage.guard(name, () -> ImagejPixels.variable(image));
    variable.remarks.forEach(remark -> remark.accept(name, notes));
    return new StoredArray(name, variable, new Resources());
  }

  /** Whether a file or an image can only be k-space: its format says so, or its variable's name. */
  public static boolean declaresKspace(String name) {
    Location location = new Location(name);
    try (Resources resources = new Resources()) {
      return Damage.guard(
          name,
          () ->
              variables(location.file, resources, Notes.NONE).stream()
                  .filter(v -> location.variable.isEmpty() || v.name.equals(location.variable))
                  .anyMatch(v -> v.isKspace || v.name.matches(Role.KSPACE.names)));
    }
  }

  /** Whether {@code image} was opened as k-space. */
  public static boolean declaresKspace(ImagePlus image) {
    return Damage.guard(image.getTitle(), () -> ImagejPixels.variable(image).isKspace);
  }

  /** Whether this is a DICOM file, with or without the extension. */
  public static boolean isDicom(Path file) {
    return Damage.guard(file.toString(), () -> DicomReader.recognises(file));
  }

  private static List<Variable> variables(Path file, Resources resources, Notes notes)
      throws IOException {
    if (Files.isDirectory(file)) {
      return DicomReader.readFolder(file);
    }
    if (!Files.exists(file)) {
      throw new BadInputException("There is no such file. Check the path.");
    }
    if (!Files.isRegularFile(file) || Files.size(file) == 0) {
      throw new BadInputException("The file is empty. Copy or export it again.");
    }
    Optional<Format> named = Format.of(file);
    if (!named.isPresent() && !DicomReader.recognises(file)) {
      throw new BadInputException(
          "Its extension names no format that can be read. Use .tif, .png, .dcm, .npy, .npz, .cfl,"
              + " .mat, .nii, .nii.gz, .h5, .csv or .txt.");
    }
    switch (named.orElse(Format.DICOM)) {
      case TIFF:
        return TiffReader.read(file, resources);
      case PNG:
        return PngReader.read(file, resources);
      case NPY:
        return NpyReader.read(file, resources);
      case NPZ:
        return NpyReader.readArchive(file, resources);
      case CFL:
        return CflReader.read(file, resources);
      case MAT:
        return isMat73(file, resources)
            ? Hdf5Reader.read(file, true, resources)
            : Mat5Reader.read(file, resources);
      case NIFTI:
        return NiftiReader.read(file, resources);
      case HDF5:
        return Hdf5Reader.read(file, false, resources);
      case TEXT:
        return TableReader.read(file, notes);
      default:
        return DicomReader.read(file);
    }
  }

  private static boolean isMat73(Path file, Resources resources) throws IOException {
    String text = FileBytes.open(file, resources).text(0, 10);
    return text.equals("MATLAB 7.3") || text.startsWith("\u0089HDF");
  }
}
