package homotopymri.study.store;

import homotopymri.array.Plane;
import homotopymri.io.StackFiles;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.io.bytes.FileErrors;
import homotopymri.io.bytes.Outputs;
import homotopymri.message.Notes;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.ComparedMethod;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.Sampling;
import homotopymri.text.Numbers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.UUID;

/**
 * The reconstructions that a study saves on request: one 32-bit TIFF for each row, in a folder for
 * each scan, sampling and seed.
 */
public final class KeptImages {
  private static final String FOLDER = "images";
  private static final int MAX_NAME_LENGTH = 120;

  private KeptImages() {}

  /** Returns a path such as images/knee.h5/lines_R4_seed0/ihtc_gamma=0.6_slice001.tif. */
  public static Path file(Path study, Plan plan, Case input, int method) {
    Sampling sampling = plan.samplings.get(input.sampling);
    String condition =
        sampling.name
            + (sampling.isGenerated() ? "_R" + Numbers.precise(sampling.acceleration) : "")
            + (sampling.noise > 0 ? "_noise" + Numbers.precise(sampling.noise) : "")
            + "_seed"
            + input.seed;
    ComparedMethod maker = plan.methods.get(method);
    String name = maker.isExternal() ? maker.name : maker.name.replace(' ', '_');
    return study
        .resolve(FOLDER)
        .resolve(fileName(plan.scans.get(input.scan).label))
        .resolve(fileName(condition))
        .resolve(fileName(name) + String.format(Locale.ROOT, "_slice%03d.tif", input.slice + 1));
  }

  /** Returns a name that every system allows. One that must change gets a hash, to stay unique. */
  private static String fileName(String name) {
    String safe = name.replaceAll("[^\\w.=+-]|^\\.|\\.$", "_");
    if (safe.equals(name) && name.length() <= MAX_NAME_LENGTH) {
      return name;
    }
    String hash = UUID.nameUUIDFromBytes(name.getBytes(StandardCharsets.UTF_8)).toString();
    return safe.substring(0, Math.min(safe.length(), MAX_NAME_LENGTH)) + "-" + hash.substring(0, 8);
  }

  /** Writes an image in the format of the file's extension, and makes its folder. */
  public static void write(Path file, Plane image, Geometry geometry) {
    Outputs.prepareFolder(file.resolveSibling(""));
    try (Outputs outputs = new Outputs(Collections.emptyList())) {
      StackFiles.write(outputs, file, Stack.of(image, Stack.Values.REAL, geometry), Notes.NONE);
      outputs.commit();
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }

  /** Copies the images that {@code study} lacks from the folder of a shard. */
  public static void copy(Path shard, Path study, Results results) {
    if (Files.isDirectory(shard.resolve(FOLDER))) {
      for (Row row : results.all()) {
        Path file = file(shard, results.plan, row.input, row.method);
        Path copy = file(study, results.plan, row.input, row.method);
        if (Files.exists(file) && !Files.exists(copy)) {
          Outputs.prepareFolder(copy.resolveSibling(""));
          Outputs.replace(copy, out -> Files.copy(file, out));
        }
      }
    }
  }
}
