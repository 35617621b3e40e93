package homotopymri.method;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.array.Plane;
import homotopymri.metrics.Quality;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Selection;
import homotopymri.recon.Settings;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The λ that held-out samples choose, against the best that the true image would choose. */
class HeldOutSelectionTest {
  private static final int SIDE = 128;
  private static final Plane BRAIN = Fixtures.brain(SIDE);
  private static final Mask POINTS = MaskDesign.of(Pattern.POINTS, 3).generate(SIDE, SIDE);

  private static Settings.Builder settings(Method method) {
    return method.followsPaper()
        ? Settings.builder(method).cycleSpinning(true)
        : Settings.builder(method);
  }

  private static Acquisition samples(String kind, double noise) {
    Mask lines = MaskDesign.of(Pattern.VARIABLE_LINES, 3).withCentre(0.15).generate(SIDE, SIDE);
    return switch (kind) {
      case "image" -> Acquisition.simulate(BRAIN, POINTS).plusNoise(noise, 1);
      case "spokes" ->
          Acquisition.simulateAlong(
                  BRAIN, MaskDesign.of(Pattern.GOLDEN, 4).trajectory(SIDE, SIDE, 0))
              .plusNoise(noise, 1);
      // The noise level is not given here.
      default ->
          Acquisition.measured(
              Coils.noisy(Coils.seenBy(Coils.sensitivities(SIDE, SIDE), BRAIN), noise, 1), lines);
    };
  }

  @ParameterizedTest
  @CsvSource({
    "IHTC,image,0",
    "IHTC,image,12",
    "ISTC,image,0",
    "ISTC,image,12",
    "L1_WAVELET,image,0",
    "L1_WAVELET,image,12",
    "L1_WAVELET,coils,6",
    "TV,image,12",
    "TV,spokes,12",
    "CG_SENSE,coils,0.5",
    "CG_SENSE,coils,6"
  })
  void noOtherLambdaIsMuchBetter(Method method, String kind, double noise) {
    Acquisition samples = samples(kind, noise);
    Reconstruction chosen = Reconstructor.reconstruct(samples, settings(method).build());
    double lambda = chosen.path().chosen().lambda();
    DoubleFunction<Plane> at =
        factor ->
            Reconstructor.reconstruct(
                    samples, settings(method).finalLambda(factor * lambda).build())
                .image();
    Fixtures.assertClose(at.apply(1), chosen.image(), 1e-2);
    double psnr = Quality.of(chosen.image(), BRAIN).psnr();
    for (double factor : new double[] {0.1, 0.4, 2.5, 10}) {
      assertThat(Quality.of(at.apply(factor), BRAIN).psnr())
          .as("at %s times λ", factor)
          .isLessThan(psnr + 0.8);
    }
  }

  @Test
  void withoutCycleSpinningItChoosesAStepOfThePapersPath() {
    Acquisition samples = samples("image", 0);
    Reconstruction chosen =
        Reconstructor.reconstruct(
            samples, Settings.builder(Method.ISTC).selection(Selection.HOLDOUT).build());
    Settings same =
        Settings.builder(Method.ISTC).finalLambda(chosen.path().chosen().lambda()).build();
    Fixtures.assertClose(chosen.image(), Reconstructor.reconstruct(samples, same).image(), 0);
    Plane byBic = Reconstructor.reconstruct(samples, Settings.of(Method.ISTC)).image();
    assertThat(Quality.of(chosen.image(), BRAIN).psnr())
        .isGreaterThan(Quality.of(byBic, BRAIN).psnr() + 2);
  }
}
