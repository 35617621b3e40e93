package homotopymri.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Selection;
import homotopymri.recon.Settings;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every method reports of its run, against the definitions and in the data's units. */
class MethodsTest {
  private static final Plane BRAIN = Fixtures.brain(32);
  private static final Mask MASK = MaskDesign.of(Pattern.POINTS, 2).generate(32, 32);
  private static final Acquisition SAMPLES =
      Acquisition.simulate(ComplexPlane.of(BRAIN), MASK).plusNoise(3, 1);

  private static Reconstruction run(Settings.Builder settings) {
    return Reconstructor.reconstruct(SAMPLES, settings.build());
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void eachNameOfTheApiIsInTheTable(Method method) {
    assertThat(Methods.get(method.toString()).describe()).isNotBlank();
    assertThat(Methods.revision(method.toString())).isPositive();
    assertThat(method.followsPaper())
        .isEqualTo(List.of("ihtc", "istc", "mcp", "scad").contains(method.toString()));
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "BALANCED", "BEST", "CG_SENSE", "L1_WAVELET", "TV"})
  void aListenerSeesEachStepUpToTheGivenLambdaAndTheResult(Method method) {
    List<Double> progress = new ArrayList<>();
    List<ComplexPlane> images = new ArrayList<>();
    Reconstruction result =
        Reconstructor.reconstruct(
            SAMPLES,
            Settings.builder(method).finalLambda(0.7).build(),
            (step, done, image) -> {
              progress.add(done);
              images.add(image.get());
            });
    int steps = result.path().steps().size();
    assertThat(progress)
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, steps).mapToObj(step -> (double) step / steps).toList());
    Fixtures.assertClose(images.get(steps - 1), result.complexImage(), 0);
    assertThat(result.path().chosen().lambda()).isCloseTo(0.7, within(1e-6));
    assertThat(result.path().chosen().residual()).isPositive();
    assertThat(result.noiseLevel()).isEqualTo(3);
  }

  @Test
  void theResidualIsThatOfTheImage() {
    Reconstruction result = run(Settings.builder(Method.ISTC));
    Plane[] residual = Planes.parts(MASK.apply(Fixtures.dft(result.complexImage(), -1)));
    Planes.addScaled(-1, Planes.parts(SAMPLES.kspace()), residual);
    assertThat(result.path().chosen().residual())
        .isCloseTo(Math.sqrt(Planes.energy(residual)), withinPercentage(0.01));
  }

  @Test
  void theNoiseRuleEndsAtTheLastStepAboveItsBound() {
    double bound = 3 * Math.sqrt(2 * MASK.samples() / 1024.0 * Math.log(1024));
    Reconstruction result =
        run(
            Settings.builder(Method.ISTC)
                .gamma(0.99)
                .innerIterations(1)
                .selection(Selection.NOISE));
    assertThat(result.path().chosen().lambda()).isBetween(bound, bound / 0.989);
  }
}
