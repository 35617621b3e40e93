package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.io.array.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies with the baselines, which are no continuation methods. */
class BaselineMethodsTest {
  @TempDir Path folder;

  private String methodsSection() throws IOException {
    return Files.readString(folder.resolve("study/report.html"))
        .replaceFirst("(?s).*<h2>Methods</h2>(.*)<h2>To reproduce.*", "$1");
  }

  @Test
  void unfoldsSeveralCoilsAsReconstructDoesAndCitesSenseAlone() throws IOException {
    Path kspace =
        Fixtures.write(
            folder.resolve("coils.npy"),
            Coils.noisy(Coils.seenBy(Coils.sensitivities(64, 64), Fixtures.smallBrain()), 0.1, 1),
            Stack.Values.COMPLEX);
    new Run(
            "study --images @ --axes cyx --patterns lines --accelerations 2 --centre 0.3 --methods"
                + " cg-sense --out @",
            kspace,
            folder.resolve("study"))
        .succeeded();
    List<Map<String, String>> rows = Fixtures.csv(folder.resolve("study/results.csv"));
    assertThat(rows)
        .extracting(row -> row.get("method"))
        .containsExactly("zero-filled", "cg-sense");
    Run single =
        new Run(
            "reconstruct --json --kspace @ --axes cyx --pattern lines --acceleration 2 --centre 0.3"
                + " --method cg-sense --out @",
            kspace,
            folder.resolve("image.npy"));
    assertThat(Double.parseDouble(rows.get(1).get("psnr_db")))
        .isCloseTo(single.figure("psnr_db"), within(1e-6))
        .isGreaterThan(Double.parseDouble(rows.get(0).get("psnr_db")) + 3);
    assertThat(methodsSection())
        .contains(
            "cg-sense (SENSE by conjugate gradients for each image separately",
            "held-out samples; revision 1) follows [1]",
            "[1] K. P. Pruessmann, M. Weiger, P. Börnert and P. Boesiger",
            "46, 638–651, 2001",
            "ESPIRiT [2]")
        .doesNotContain("continuation", "thresholding", "Jiao");
  }

  @Test
  void aSweptSwitchRunsAndGrappaSaysWhyItCannot() throws IOException {
    new Run(
            "study --images @ --patterns points --accelerations 3 --methods istc,grappa,tv --sweep"
                + " cycle-spinning=false,true --out @",
            Fixtures.write(folder.resolve("brain.npy"), Fixtures.smallBrain()),
            folder.resolve("study"))
        .succeeded();
    Map<String, Double> psnr =
        Fixtures.csv(folder.resolve("study/results.csv")).stream()
            .collect(
                Collectors.toMap(
                    row -> row.get("method"), row -> Double.valueOf(row.get("psnr_db"))));
    assertThat(psnr)
        .containsOnlyKeys(
            "zero-filled", "istc cycle-spinning=false", "istc cycle-spinning=true", "tv");
    assertThat(psnr.get("istc cycle-spinning=true"))
        .isGreaterThan(psnr.get("istc cycle-spinning=false") + 3);
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains("GRAPPA needs k-space from several coils");
    assertThat(methodsSection())
        .contains("K. T. Block", "With cycle spinning")
        .doesNotContain("Griswold");
  }

  @Test
  void besideContinuationMethodsItIsNeitherOneOfThemNorJoint() throws IOException {
    new Run(
            "study --images @ --stack series --patterns lines --accelerations 2 --methods"
                + " cg-sense,fast,istc --out @",
            Fixtures.write(folder.resolve("series.npy"), Fixtures.brain(32), Fixtures.brain(32)),
            folder.resolve("study"))
        .succeeded();
    String[] parts = methodsSection().split(" The method cg-sense ", -1);
    assertThat(parts).hasSize(2);
    assertThat(parts[0])
        .contains("jointly, as a series", "continuation [2]", "fast (", "istc (")
        .doesNotContain("cg-sense");
    assertThat(parts[1])
        .contains("follows [3]", "each image separately", "[2] Y. Jiao", "[3] K. P. Pruessmann");
  }
}
