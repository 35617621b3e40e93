package homotopymri.study.store;

import homotopymri.array.Plane;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Role;
import homotopymri.io.bytes.FileErrors;
import homotopymri.io.bytes.Outputs;
import homotopymri.message.Notes;
import homotopymri.scan.input.ArrayRequest;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.Plan;
import homotopymri.text.Csv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/**
 * The stored images of external methods, for the report's pictures: the middle slice of each scan,
 * for the first seed. Built-in methods are simply run again, but a user's program is run only once.
 */
public final class ExternalImages {
  private static final String FOLDER = "external";

  private ExternalImages() {}

  /** Whether the image of this case is stored, in a scan with the given number of slices. */
  public static boolean isKept(Case input, int slices) {
    return input.seed == 0 && input.slice == slices / 2;
  }

  /** The name is a hash of all that decides the image, so an outdated image is never found. */
  private static Path file(Path study, Plan plan, Row row) {
    String key = Csv.row(plan.key(row.input, row.method)) + row.checksum + " " + row.revision;
    UUID hash = UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8));
    return study.resolve(FOLDER).resolve(hash + ".npy");
  }

  public static void write(Path study, Plan plan, Row row, Plane image) {
    KeptImages.write(file(study, plan, row), image, Geometry.NONE);
  }

  /** Returns the image that a method made of a case, if it is stored. */
  public static Optional<Plane> read(Path study, Results results, Case input, int method) {
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      return results
          .find(input, method)
          .map(row -> file(study, results.plan, row))
          .filter(Files::exists)
          .map(file -> inputs.open(Source.ofFile(file.toString()), ArrayRequest.as(Role.IMAGE)))
          .map(image -> image.read(0, 0).real());
    }
  }

  /** Copies the images that {@code study} lacks from the folder of a shard. */
  public static void copy(Path shard, Path study) {
    if (!Files.isDirectory(shard.resolve(FOLDER))) {
      return;
    }
    Outputs.prepareFolder(study.resolve(FOLDER));
    try (DirectoryStream<Path> files = Files.newDirectoryStream(shard.resolve(FOLDER), "*.npy")) {
      for (Path file : files) {
        Path copy = study.resolve(FOLDER).resolve(String.valueOf(file.getFileName()));
        if (!Files.exists(copy)) {
          Outputs.replace(copy, out -> Files.copy(file, out));
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(study.resolve(FOLDER), e);
    }
  }
}
