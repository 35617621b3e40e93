package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.io.array.Role;
import homotopymri.paper.Phantom;
import homotopymri.scan.input.ArrayRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The reconstructions that a study saves on request. */
class KeptImagesTest {
  @TempDir Path folder;
  private Path scan;

  @BeforeEach
  void writeScan() {
    scan = Fixtures.write(folder.resolve("scan.npy"), Fixtures.brain(32), Phantom.of(32));
  }

  private Run study(String out, String options) {
    return new Run(
        "study --images @ --out @ --patterns lines --accelerations 2.5 --noise 0,1 --methods fast"
            + " --sweep steps=3,4"
            + options,
        scan,
        folder.resolve(out));
  }

  /** Returns a hash of each image, by its path. */
  private Map<String, Integer> images(String out) throws IOException {
    Path images = folder.resolve(out + "/images");
    Map<String, Integer> hashes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(images)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        hashes.put(images.relativize(file).toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return hashes;
  }

  private static float[] pixels(Path file, int slice) {
    return Fixtures.readAll(file, ArrayRequest.as(Role.IMAGE)).get(slice).real().toArray();
  }

  @Test
  void eachRowHasTheImageThatReconstructGives() throws IOException {
    study("study", " --keep-images").succeeded();
    assertThat(images("study")).hasSize(2 * 2 * 3);
    Path single = folder.resolve("single.npy");
    new Run(
            "reconstruct --image @ --out @ --pattern lines --acceleration 2.5 --noise 1 --method"
                + " fast --steps 4",
            scan,
            single)
        .succeeded();
    Path kept =
        folder.resolve("study/images/scan.npy/lines_R2.5_noise1_seed0/fast_steps=4_slice002.tif");
    assertThat(pixels(kept, 0)).isEqualTo(pixels(single, 1));
  }

  @Test
  void aFinishedStudyAndMergedShardsGetTheSameImages() throws IOException {
    study("whole", " --keep-images").succeeded();
    study("later", "").succeeded();
    assertThat(folder.resolve("later/images")).doesNotExist();
    String rows = Files.readString(folder.resolve("later/results.csv"));
    study("later", " --keep-images").succeeded();
    assertThat(folder.resolve("later/results.csv")).hasContent(rows);
    study("one", " --keep-images --shard 1/2").succeeded();
    study("two", " --keep-images --shard 2/2").succeeded();
    new Run("merge @ @", folder.resolve("one"), folder.resolve("two")).succeeded();
    assertThat(images("whole")).isEqualTo(images("later")).isEqualTo(images("one"));
  }

  @Test
  void noImageOutlivesItsRow() throws IOException {
    study("study", " --keep-images").succeeded();
    Fixtures.write(scan, Phantom.of(32));
    study("study", " --recompute").succeeded();
    assertThat(images("study")).isEmpty();
  }

  @Test
  void namesThatNoFileMayHaveStayApartAndInside() throws IOException {
    String program = "=cp {mask.npy} {out.npy}";
    scan = Fixtures.write(scan, Phantom.of(32));
    new Run(
            "study --images @ --out @ --patterns lines --accelerations 2 --methods zero-filled"
                + " --keep-images --external @ @",
            scan,
            folder.resolve("study"),
            "../a b" + program,
            "../a:b" + program)
        .succeeded();
    assertThat(images("study").keySet())
        .hasSize(3)
        .allMatch(name -> name.matches("scan.npy/lines_R2_seed0/[\\w.-]+"));
  }
}
