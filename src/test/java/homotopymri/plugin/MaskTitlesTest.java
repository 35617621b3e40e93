package homotopymri.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import ij.WindowManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A generated mask is never mistaken for an earlier one. */
class MaskTitlesTest {
  private static final String RADIAL = "pattern=radial width=64 height=64 spokes=";

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  private static MacroRun reconstruct(String mask) {
    return new MacroRun("MRI Reconstruct...", "image=brain method=zero-filled mask=[" + mask + "]");
  }

  @Test
  void aChosenTitleGoesToTheNewMask() {
    MacroRun.show("brain", Fixtures.smallBrain());
    new MacroRun("MRI Sampling Mask...", RADIAL + "10 title=mine").succeeded();
    double few = reconstruct("mine").result("SampledFraction");
    new MacroRun("MRI Sampling Mask...", RADIAL + "30 title=mine").succeeded();
    assertThat(reconstruct("mine").result("SampledFraction")).isGreaterThan(2 * few);
    assertThat(reconstruct("mask radial 10 spokes 64x64").result("SampledFraction")).isEqualTo(few);
  }

  @Test
  void theLayoutOfOurOwnMaskIsExplainedOnlyOnceItIsChanged() {
    MacroRun.show("brain", Fixtures.smallBrain());
    new MacroRun("MRI Sampling Mask...", RADIAL + "10").succeeded();
    assertThat(reconstruct("mask radial").succeeded().log).doesNotContain("DC is taken");
    WindowManager.getImage("mask radial").getProcessor().set(3, 4, 255);
    assertThat(reconstruct("mask radial").log).contains("DC is taken");
  }
}
