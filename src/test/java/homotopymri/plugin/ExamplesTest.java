package homotopymri.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.Run;
import homotopymri.plugin.window.OpenImages;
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
  void theDemoTakesItsOwnSliceWhenAnotherHasItsName() {
    MacroRun.show("colin27.png", Fixtures.smallBrain());
    MacroRun.show("colin27-1.png", Fixtures.smallBrain());
    MacroRun demo = new MacroRun("MRI Demo", "");
    assertThat(demo.result("PSNR")).isGreaterThan(49);
    assertThat(OpenImages.image("colin27-2.png").getWidth()).isEqualTo(256);
    assertThat(OpenImages.image("colin27.png").getWidth()).isEqualTo(64);
  }
}
