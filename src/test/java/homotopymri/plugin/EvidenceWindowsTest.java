package homotopymri.plugin;

import static homotopymri.simulation.Simulation.BRAIN;
import static homotopymri.simulation.Simulation.coils;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.Run;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The windows and columns of the checks that need no reference. */
class EvidenceWindowsTest {
  private static final String COMMAND = "MRI Reconstruct...";

  @TempDir Path folder;

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  @Test
  void aMacroGetsThemOnlyIfItAsks() {
    MacroRun.show("brain", Fixtures.smallBrain());
    String options = "image=brain mask=draw-points acceleration=3 method=fast hide_path";
    new MacroRun(COMMAND, options + " comparison").succeeded();
    assertThat(WindowManager.getImageTitles())
        .containsExactlyInAnyOrder("brain", "brain fast", "brain fast comparison");
    assertThat(ResultsTable.getResultsTable().getHeadings())
        .doesNotContain("EstimatedPSNR", "DetailKept");
    MacroRun run =
        new MacroRun(COMMAND, options + " estimate_error g_factor replicas=2 detail_map");
    Path brain = Fixtures.write(folder.resolve("brain.npy"), Fixtures.smallBrain());
    Run same =
        new Run(
            "reconstruct --image @ --pattern points --acceleration 3 --method fast --json --out @"
                + " --estimate-error @ --detail-map @",
            brain,
            folder.resolve("o.npy"),
            folder.resolve("e.npy"),
            folder.resolve("d.npy"));
    assertThat(run.result("EstimatedPSNR"))
        .isCloseTo(same.figure("estimated_psnr_db"), within(1e-5));
    assertThat(run.result("DetailKept")).isCloseTo(same.figure("detail_kept"), within(1e-5));
    assertThat(ResultsTable.getResultsTable().getValue("EstimatedPSNR", 0)).isNaN();
    assertThat(WindowManager.getImageTitles())
        .contains("brain fast estimated error", "brain fast g-factor", "brain fast detail map");
  }

  @Test
  void undersampledKspaceGetsAComparisonAndMapsThatCanBeGivenAgain() {
    Path file =
        coils(BRAIN, 4)
            .keeping(1, y -> y % 2 == 0 || Math.abs(y - 32) < 10)
            .save(folder.resolve("k.npy"));
    MacroRun.show("brain", Fixtures.smallBrain());
    new MacroRun("MRI Open Data...", "file=[" + file + "]").succeeded();
    String options =
        "image=["
            + WindowManager.getCurrentImage().getTitle()
            + "] mask=none method=fast hide_path";
    new MacroRun(COMMAND, options + " comparison save_maps").succeeded();
    assertThat(WindowManager.getImageTitles()).contains("k fast comparison", "k fast coil maps");
    assertThat(ResultsTable.getResultsTable().getHeadings()).contains("EstimatedPSNR");
    float[] first = (float[]) WindowManager.getCurrentImage().getProcessor().getPixels();
    new MacroRun(COMMAND, options + " maps=[k fast coil maps]").succeeded();
    assertThat((float[]) WindowManager.getCurrentImage().getProcessor().getPixels())
        .isNotSameAs(first)
        .containsExactly(first, within(0.01f));
  }
}
