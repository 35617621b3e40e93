package homotopymri.io.write;

import homotopymri.io.FileErrors;
import homotopymri.io.Scratch;
import homotopymri.io.Stack;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** fastMRI's layout for submissions: {@code reconstruction}, as [slices, rows, columns]. */
final class Hdf5Writer {
  private Hdf5Writer() {}

  /** jhdf writes from memory, and to a file of its own. */
  static void write(Stack stack, Path scratch, OutputStream out) throws IOException {
    float[][][] values = new float[stack.size][stack.height][];
    for (int slice = 0; slice < stack.size; slice++) {
      Arrays.setAll(values[slice], stack.plane(slice).real()::row);
    }
    Path file = Scratch.newName(scratch);
    try {
      try (WritableHdfFile hdf = HdfFile.write(file)) {
        hdf.putDataset(stack.values == Stack.Values.MASK ? "mask" : "reconstruction", values);
      } catch (HdfException e) {
        throw new IOException(FileErrors.reason(e.getCause() == null ? e : e.getCause()), e);
      }
      Files.copy(file, out);
    } finally {
      Files.deleteIfExists(file);
    }
  }
}
