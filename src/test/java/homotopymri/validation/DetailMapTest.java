package homotopymri.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.Conjugates;
import homotopymri.kernel.Planes;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Evidence;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import org.junit.jupiter.api.Test;

class DetailMapTest {
  private static final int SIDE = 96;
  private static final Mask FULL = Mask.of(SIDE, SIDE, (x, y) -> true);

  private static Reconstruction run(Acquisition samples, Method method) {
    return Reconstructor.reconstruct(samples, Settings.of(method).withEvidence(Evidence.DETAIL));
  }

  /** Zero filling keeps the fraction of a spot's energy that lies in the mask. */
  @Test
  void zeroFillingKeepsWhatTheMaskPasses() {
    Mask mask = Conjugates.close(MaskDesign.of(Pattern.POINTS, 6).generate(SIDE, SIDE));
    Plane spot = Mask.of(SIDE, SIDE, (x, y) -> Math.hypot(x - 5, y - 5) <= 1.5).toPlane();
    double passed =
        Planes.energy(Planes.parts(mask.apply(Fixtures.dft(ComplexPlane.of(spot), -1))))
            / Planes.energy(spot);
    Reconstruction result = run(Acquisition.simulate(FULL.toPlane(), mask), Method.ZERO_FILLED);
    assertThat(passed).isBetween(0.3, 0.8);
    assertThat(result.detailKept()).isCloseTo(passed, within(0.02));
  }

  @Test
  void aFullScanOfCoilsKeepsEverythingEverywhere() {
    Plane brain = Planes.centre(Fixtures.brain(128), SIDE, SIDE);
    Reconstruction result =
        run(
            Acquisition.measured(Coils.seenBy(Coils.sensitivities(SIDE, SIDE), brain), FULL),
            Method.BALANCED);
    assertThat(result.detailKept()).isCloseTo(1, within(0.01));
    assertThat(result.detailMap().orElseThrow().get(SIDE / 2, SIDE / 2))
        .isCloseTo(1, within(0.02f));
  }

  /** On a regular grid, each spot would get back what its neighbours lose by aliasing. */
  @Test
  void evenlySpacedLinesDoNotFlatterIt() {
    Mask lines = Mask.of(SIDE, SIDE, (x, y) -> y % 3 == 0);
    assertThat(run(Acquisition.simulate(FULL.toPlane(), lines), Method.ZERO_FILLED).detailKept())
        .isCloseTo(1 / 3.0, within(0.15));
  }
}
