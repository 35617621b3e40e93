package homotopymri.study;

import static homotopymri.simulation.Simulation.BRAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.simulation.Tensor;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The kept detail in a study, and its warning of a method that is worse than zero filling. */
class DetailTest {
  private static final String STUDY =
      "study --images truth.npy --out a.study --patterns points --accelerations 2,4";

  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void open() {
    scans = new Scans(folder).save("truth", Tensor.stack(BRAIN, BRAIN.transposed()));
  }

  private List<Map<String, String>> csv(String name) throws IOException {
    return Fixtures.csv(folder.resolve("a.study/" + name));
  }

  @ParameterizedTest
  @ValueSource(strings = {" --detail", " --detail --region foreground", " --target detail=0.1"})
  void theDetailIsThatOfASingleRunAndSurvivesResuming(String how) throws IOException {
    String command = STUDY + " --methods fast" + how;
    assertThat(scans.run(command).succeeded().output).contains("detail_kept");
    double single =
        scans
            .reconstruct(
                "--image truth.npy --pattern points --acceleration 4 --method fast --detail-map"
                    + " d.npy")
            .figure("detail_kept");
    for (String name : List.of("scans.csv", "summary.csv")) {
      assertThat(Double.parseDouble(csv(name).get(3).get("detail_kept")))
          .isCloseTo(single, within(1e-6));
    }
    assertThat(Double.parseDouble(csv("paired.csv").get(1).get("detail_kept_difference")))
        .isCloseTo(
            single - Double.parseDouble(csv("scans.csv").get(2).get("detail_kept")), within(1e-6));
    assertThat(folder.resolve("a.study/figures/detail-kept-methods-points.svg")).exists();
    assertThat(folder.resolve("a.study/table.tex"))
        .content()
        .contains("SSIM & Detail kept & NRMSE");
    List<Map<String, String>> rows = csv("results.csv");
    assertThat(scans.run(command).succeeded().allNotes()).contains("8 finished rows");
    assertThat(csv("results.csv")).isEqualTo(rows);
  }

  @Test
  void aTargetOfDetailFindsTheAccelerationThatKeepsIt() throws IOException {
    String command = STUDY + " --methods zero-filled --detail";
    scans.run(command).succeeded();
    double between =
        csv("scans.csv").stream()
            .mapToDouble(row -> Double.parseDouble(row.get("detail_kept")))
            .average()
            .orElseThrow();
    assertThat(scans.run(command + " --target detail_kept=" + between).succeeded().output)
        .contains("mean detail kept of", "is R = 2");
    scans.run(command + " --target detail=80").refused("up to 1");
  }

  @Test
  void aStudyWithoutDetailStaysAsItWas() throws IOException {
    scans.run(STUDY + " --methods fast").succeeded();
    for (String name :
        List.of(
            "results.csv", "scans.csv", "summary.csv", "paired.csv", "settings.csv", "table.tex")) {
      assertThat(folder.resolve("a.study/" + name))
          .content()
          .doesNotContainIgnoringCase("detail_kept")
          .doesNotContain("detail,", "Detail kept");
    }
    scans.run(STUDY + " --methods fast --detail").refused("its detail setting");
  }

  @Test
  void aMethodThatIsWorseThanZeroFillingIsNamedOnce() {
    Run run =
        scans
            .run(STUDY + " --methods tv,fast,cg-sense --sweep iterations=20 --seeds 2")
            .succeeded();
    assertThat(run.allNotes()).doesNotContain("worse than zero");
    Run worse =
        scans
            .run(STUDY.replace("a.study", "b.study") + " --methods tv --sweep lambda=1,2 --seeds 2")
            .succeeded();
    assertThat(worse.warnings)
        .filteredOn(text -> text.contains("worse than zero"))
        .singleElement()
        .asString()
        .contains("tv lambda=1", "tv lambda=2", "Its lambda");
    assertThat(folder.resolve("b.study/report.html")).content().containsOnlyOnce("worse than zero");
  }
}
