package homotopymri.study;

import static homotopymri.study.ReleasedStudies.assertSameTable;
import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Study folders of format 2, as release 1.1.0 wrote them. Users keep such folders, so every release
 * must open them whole. The fixture's README.md says how they were made.
 */
class FormatTwoTest {
  private static final Path FIXTURE = Path.of("src/test/resources/study-format-2");
  private static final Path SLICES = FIXTURE.resolve("inputs/slices.npy");

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    return ReleasedStudies.copy(FIXTURE.resolve(name), folder);
  }

  /** Repeats the command that made the folder, but for its external method and its target. */
  private Run resume(String name, String more) {
    return name.equals("plain")
        ? new Run(
            "study --images @ @ --masks @ --patterns variable-lines --accelerations 2,3 --centre"
                + " 0.25 --noise 0.5 --seeds 2 --methods fast --out @"
                + more,
            SLICES,
            FIXTURE.resolve("inputs/coils.npy"),
            FIXTURE.resolve("inputs/mask.png"),
            folder.resolve(name))
        : new Run(
            "study --images @ --patterns golden --accelerations 2,4 --off-grid --stack series"
                + " --region foreground --peak slice --methods fast --out @"
                + more,
            SLICES,
            folder.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "region"})
  void itOpensAndMergesWithEveryRowAndEveryMean(String name) throws IOException {
    Path released = FIXTURE.resolve(name);
    Path opened = copy(name);
    Files.delete(opened.resolve("summary.csv"));
    Files.delete(opened.resolve("scans.csv"));
    Path merged = folder.resolve("merged");
    new Run("merge @ --out @", opened, merged).succeeded();
    resume(name, "").succeeded();
    for (Path study : List.of(opened, merged)) {
      assertSameTable(study.resolve("results.csv"), released.resolve("results.csv"), 0);
      assertSameTable(study.resolve("scans.csv"), released.resolve("scans.csv"), 1e-5);
      assertSameTable(study.resolve("summary.csv"), released.resolve("summary.csv"), 1e-5);
      assertThat(study.resolve("superseded.csv")).doesNotExist();
      assertThat(study.resolve("report.html")).isNotEmptyFile();
    }
  }

  @Test
  void itKeepsItsTargetAndItsExternalMethodWithItsImages() throws IOException {
    Path opened = copy("plain");
    Files.delete(opened.resolve("target.csv"));
    resume("plain", "").succeeded();
    assertSameTable(opened.resolve("target.csv"), FIXTURE.resolve("plain/target.csv"), 1e-5);
    assertThat(Files.readString(opened.resolve("report.html"))).contains("examples/bart.sh");
    assertThat(opened.resolve("external").toFile().list())
        .containsExactlyInAnyOrder(FIXTURE.resolve("plain/external").toFile().list());
    Path without = folder.resolve("without");
    Files.move(opened.resolve("external"), folder.resolve("moved"));
    new Run("merge @ --out @", opened, without).succeeded();
    assertThat(Files.readAllBytes(opened.resolve("figures/median-case.png")))
        .as("the picture shows the external method's stored image")
        .isNotEqualTo(Files.readAllBytes(without.resolve("figures/median-case.png")));
  }

  /** No later release changes the magnitudes that zero filling gives in a study. */
  @ParameterizedTest
  @ValueSource(strings = {"plain", "region"})
  void anUnfinishedOneResumesWithTheSameMasksAndNoise(String name) throws IOException {
    Path results = copy(name).resolve("results.csv");
    List<String> kept =
        Files.readAllLines(results).stream().filter(row -> !row.contains("zero-filled")).toList();
    Files.write(results, kept);
    resume(name, "").succeeded();
    assertThat(Files.readAllLines(results)).containsAll(kept);
    assertSameTable(results, FIXTURE.resolve(name).resolve("results.csv"), 1e-4);
  }

  @Test
  void itStillRefusesOtherSettings() throws IOException {
    copy("plain");
    resume("plain", " --phase-encode vertical").refused("other settings");
  }
}
