package homotopymri.prox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Vectors;
import homotopymri.optim.ProximalOperator;
import homotopymri.prox.wavelet.WaveletThresholding;
import homotopymri.recon.WaveletFamily;
import homotopymri.runtime.Workers;
import homotopymri.sampling.Mask;
import homotopymri.solver.FourierHaar;
import homotopymri.solver.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What combines proximal operators: blending, the components' thresholds, the phase, and the
 * paper's basis.
 */
class PerComponentTest {
  private final Plane[] image = {Fixtures.noise(12, 70, 1), Fixtures.noise(12, 70, 2)};
  private final Plane[] result = Planes.zerosLike(image);

  /** Multiplies by λ and a factor, and reports the factor as each plane's support. */
  private static ProximalOperator<Plane[]> scaling(float factor) {
    return (from, lambda, iteration, into) -> {
      Planes.copy(from, into);
      Planes.scale(factor * lambda, into);
      return factor * from.length;
    };
  }

  private static Plane times(double factor, Plane plane) {
    Plane scaled = plane.copy();
    Planes.scale(factor, scaled);
    return scaled;
  }

  @Test
  void aBlendIsTheWeightedMean() {
    assertThat(new Blend(image, scaling(4), scaling(8), 0.25f).apply(image, 2, 0, result))
        .isEqualTo(2 * 5);
    Fixtures.assertClose(result[0], times(10, image[0]), 1e-5);
    Fixtures.assertClose(result[1], times(10, image[1]), 1e-5);
  }

  @Test
  void aLaterOperatorTakesOverAndCountsFromZero() {
    ProximalOperator<Plane[]> counting = (from, lambda, iteration, into) -> lambda * iteration;
    ProximalOperator<Plane[]> staged = counting.thenAfter(3, counting.weighted(10));
    assertThat(IntStream.range(0, 6).mapToDouble(i -> staged.apply(image, 1, i, result)))
        .containsExactly(0.0, 1.0, 2.0, 0.0, 10.0, 20.0);
  }

  @Test
  void eachComponentHasItsOperatorAndImaginaryOnesALowerThreshold() {
    Plane[] stack = {image[0], image[1], image[1], image[0]};
    Plane[] shrunk = Planes.zerosLike(stack);
    assertThat(
            new PerComponent(List.of(scaling(1), scaling(3)), 0.85, false)
                .apply(stack, 2, 0, shrunk))
        .isEqualTo(8);
    for (int i = 0; i < stack.length; i++) {
      Fixtures.assertClose(shrunk[i], times(i % 2 == 0 ? 2 : 3 * 2 * 0.85, stack[i]), 1e-5);
    }
  }

  @Test
  void aNonNegativeStackIsClipped() {
    new PerComponent(List.of(scaling(1)), 1, true).apply(image, 1, 0, result);
    for (int i = 0; i < 2; i++) {
      assertThat(Fixtures.doubles(result[i]))
          .containsExactly(
              Arrays.stream(Fixtures.doubles(image[i])).map(value -> Math.max(0, value)).toArray());
    }
  }

  @Test
  void thePhaseThatIsRemovedIsThatOfTheBlurredImage() {
    Plane[] blurred = {blurred(image[0]), blurred(image[1])};
    Plane[] seen = Planes.zerosLike(image);
    ProximalOperator<Plane[]> identity =
        (from, lambda, iteration, into) -> {
          Planes.copy(from, seen);
          Planes.copy(from, into);
          return 7;
        };
    PhaseRemoval removal = new PhaseRemoval(image, false, identity);
    assertThat(removal.apply(blurred, 1, 0, result)).isEqualTo(7);
    Fixtures.assertClose(seen[0], new ComplexPlane(blurred[0], blurred[1]).magnitude(), 1e-6);
    Fixtures.assertClose(seen[1], new Plane(12, 70), 1e-6);
    removal.apply(image, 1, 0, result);
    Fixtures.assertClose(result[0], image[0], 1e-5);
    Fixtures.assertClose(result[1], image[1], 1e-5);
  }

  private static Plane blurred(Plane plane) {
    Plane blurred = plane;
    for (int gap : new int[] {1, 1, 2, 2, 4, 4}) {
      Plane sum = new Plane(12, 70);
      for (int tap = 0; tap < 9; tap++) {
        Plane moved = Planes.roll(blurred, (tap % 3 - 1) * gap, (tap / 3 - 1) * gap);
        float weight = (1 + tap % 3 % 2) * (1 + tap / 3 % 2) / 16f;
        IntStream.range(0, 12 * 70)
            .forEach(i -> sum.row(i / 12)[i % 12] += weight * moved.get(i % 12, i / 12));
      }
      blurred = sum;
    }
    return blurred;
  }

  @ParameterizedTest
  @CsvSource({"HARD,1", "HARD,2", "SOFT,1", "SOFT,2", "MCP,2", "SCAD,1"})
  void haarCoefficientsShrinkByTheirMagnitude(Threshold threshold, int parts) {
    FourierHaar basis = new FourierHaar(Mask.of(12, 70, (x, y) -> true), 3);
    Plane[] channels = Arrays.copyOf(image, parts);
    double[] re = basis.coefficientsOf(image[0]);
    double[] im = parts == 2 ? basis.coefficientsOf(image[1]) : new double[re.length];
    double[] sizes =
        IntStream.range(0, re.length).mapToDouble(i -> Math.hypot(re[i], im[i])).toArray();
    WaveletThresholding shrinkage =
        new WaveletThresholding(
            channels, 1, parts == 2, threshold, WaveletFamily.HAAR, 3, Workers.serial());
    assertThat(shrinkage.firstLambda(channels))
        .isCloseTo(threshold.lambda(Vectors.peak(sizes)), within(1e-4));
    Plane[] shrunk = Planes.zerosLike(channels);
    shrinkage.apply(channels, 0.1, 0, shrunk);
    assertThat(shrinkage.apply(channels, 0.7, 0, shrunk))
        .isEqualTo(
            parts * Arrays.stream(sizes).filter(size -> size > threshold.cutoff(0.7)).count());
    for (int part = 0; part < parts; part++) {
      double[] values = part == 0 ? re : im;
      Arrays.setAll(values, i -> values[i] * threshold.apply(sizes[i], 0.7) / sizes[i]);
      Fixtures.assertClose(shrunk[part], basis.imageOf(values), 1e-4);
    }
  }

  @Test
  void realPlanesOfAStackShrinkApart() {
    Plane[] alone = {new Plane(12, 70)};
    new WaveletThresholding(
            image, 1, false, Threshold.SOFT, WaveletFamily.HAAR, 3, Workers.serial())
        .apply(image, 0.5, 0, result);
    new WaveletThresholding(
            alone, 1, false, Threshold.SOFT, WaveletFamily.HAAR, 3, Workers.serial())
        .apply(new Plane[] {image[1]}, 0.5, 0, alone);
    Fixtures.assertClose(result[1], alone[0], 0);
  }
}
