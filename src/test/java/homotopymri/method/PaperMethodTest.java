package homotopymri.method;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.recon.WaveletFamily;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.solver.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the paper's methods gain from other wavelets, and what they say of a short path. */
class PaperMethodTest {
  private static final Plane BRAIN = Fixtures.brain(128);

  private static Reconstruction run(Plane image, Settings.Builder settings) {
    Mask mask = MaskDesign.of(Pattern.POINTS, 3).generate(image.width(), image.height());
    return Reconstructor.reconstruct(Acquisition.simulate(image, mask), settings.build());
  }

  @ParameterizedTest
  @CsvSource({
    "IHTC,DB4,128,128,39.15",
    "IHTC,SYM8,117,101,33.9",
    "ISTC,HAAR,128,128,41.7",
    "MCP,DB2,117,101,34.35",
    "SCAD,SYM4,128,128,40.35"
  })
  void cycleSpinningHoldsItsFloors(
      Method method, WaveletFamily wavelet, int width, int height, double floor) {
    Plane image = Planes.centre(BRAIN, width, height);
    Reconstruction result =
        run(image, Settings.builder(method).wavelet(wavelet).cycleSpinning(true));
    assertThat(Quality.of(result.image(), image).psnr()).isGreaterThan(floor);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aPathThatIsCutShortSaysSo() {
    assertThat(run(BRAIN, Settings.builder(Method.IHTC).gamma(0.95)).warnings())
        .singleElement()
        .asString()
        .contains("limit of 100 steps", "Settings.Builder.steps", "Settings.Builder.gamma");
    assertThat(run(BRAIN, Settings.builder(Method.IHTC).gamma(0.95).steps(1000)).warnings())
        .isEmpty();
    assertThat(run(BRAIN, Settings.builder(Method.ISTC).cycleSpinning(true).steps(10)).warnings())
        .hasSize(1);
    assertThat(run(BRAIN, Settings.builder(Method.ISTC).finalLambda(1).steps(10)).warnings())
        .hasSize(1);
    assertThat(run(BRAIN, Settings.builder(Method.ISTC).finalLambda(100)).warnings()).isEmpty();
  }

  @Test
  void aPathThatHasFoundTheImageMayEndAtItsLimit() {
    Plane blocks = Mask.of(64, 64, (x, y) -> x / 8 == 3 && y / 16 == 1).toPlane();
    Reconstruction result = run(blocks, Settings.builder(Method.IHTC));
    assertThat(result.path().stopReason()).isEqualTo(StopReason.LAST_STEP);
    assertThat(result.warnings()).isEmpty();
  }
}
