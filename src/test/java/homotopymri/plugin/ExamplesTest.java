package homotopymri.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.Run;
import homotopymri.plugin.window.OpenImages;
import homotopymri.text.Numbers;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that bring their own data: the demo, and the paper's example. */
class ExamplesTest {
  @TempDir Path folder;

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  @Test
  void theMenuAndTheCommandLineGiveThePapersFigure() throws IOException {
    MacroRun menu = new MacroRun("MRI Paper Example", "");
    assertThat(menu.result("PSNR")).isCloseTo(28, within(0.25));
    assertThat(menu.log).contains("The paper reports 28 dB");
    assertThat(OpenImages.titles()).contains("phantom.tif", "phantom ihtc", "phantom ihtc path");

    Run run = new Run("paper phantom --json --out @", folder).succeeded();
    assertThat(run.figure("psnr_db")).isCloseTo(menu.result("PSNR"), within(1e-4));
    assertThat(Fixtures.csv(folder.resolve("phantom.csv")).get(0))
        .containsEntry("published_psnr_db", "28");
    assertThat(folder.resolve("phantom.png")).isNotEmptyFile();
    assertThat(folder.resolve("phantom-comparison.png")).isNotEmptyFile();
  }

  @Test
  void bothDemosShowThePapersMethodBothWaysAndSayWhy() {
    String ihtc = "reconstruct --json --image @ --mask @ --out @ --method ihtc";
    Path out = folder.resolve("out.tif");
    double plain = new Run(ihtc, Fixtures.BRAIN, Fixtures.POINTS, out).figure("psnr_db");
    double spun =
        new Run(ihtc + " --wavelet db4 --cycle-spinning", Fixtures.BRAIN, Fixtures.POINTS, out)
            .figure("psnr_db");
    assertThat(spun).isGreaterThan(plain + 8);
    String[] lines = {
      "ihtc         PSNR " + Numbers.fixed(plain, 2),
      "ihtc-db4     PSNR " + Numbers.fixed(spun, 2),
      "one fixed grid"
    };
    assertThat(new Run("demo --out @", folder).succeeded().output)
        .contains(lines)
        .contains("--wavelet db4 and --cycle-spinning");
    Fixtures.assertClose(Fixtures.read(folder.resolve("ihtc-db4.tif")), Fixtures.read(out), 0);

    assertThat(new MacroRun("MRI Demo", "").succeeded().log)
        .contains(lines)
        .contains("'wavelet=db4' and 'cycle_spinning'");
    assertThat(OpenImages.titles())
        .as("the windows that macros know")
        .containsExactlyInAnyOrder(
            "colin27.png",
            "colin27-points-r4.png",
            "colin27 zero-filled",
            "colin27 balanced path",
            "colin27 balanced");
  }

  @Test
  void theDemoTakesItsOwnSliceWhenAnotherHasItsName() {
    MacroRun.show("colin27.png", Fixtures.smallBrain());
    MacroRun.show("colin27-1.png", Fixtures.smallBrain());
    MacroRun demo = new MacroRun("MRI Demo", "");
    assertThat(demo.result("PSNR")).isGreaterThan(49);
    assertThat(demo.log).doesNotContain("DC is taken");
    assertThat(OpenImages.titles()).contains("colin27-2 balanced");
    assertThat(OpenImages.image("colin27-2.png").getWidth()).isEqualTo(256);
    assertThat(OpenImages.image("colin27.png").getWidth()).isEqualTo(64);
  }
}
