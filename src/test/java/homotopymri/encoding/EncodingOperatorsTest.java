package homotopymri.encoding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.Conjugates;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Vectors;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every operator of the MRI path, under one test of its three products. */
class EncodingOperatorsTest {
  private static final int WIDTH = 11;
  private static final int HEIGHT = 18;
  private static final Mask POINTS = Fixtures.randomMask(WIDTH, HEIGHT, 1);
  private static final Mask LINES = Mask.of(WIDTH, HEIGHT, (x, y) -> x % 3 != 1);
  private static final Workers SERIAL = Workers.serial();

  private static ComplexPlane[][] maps(int sets, int coils) {
    ComplexPlane[][] maps = new ComplexPlane[sets][coils];
    for (int i = 0; i < sets * coils; i++) {
      maps[i / coils][i % coils] =
          new ComplexPlane(
              Fixtures.noise(WIDTH, HEIGHT, 100 + i), Fixtures.noise(WIDTH, HEIGHT, 200 + i));
    }
    return maps;
  }

  private static Operator coils(Mask mask) {
    return new EachCoil(3, () -> new Cartesian(mask, false, SERIAL), SERIAL);
  }

  static Stream<Encoding> encodings() {
    return Stream.of(
        new Encoding(new Cartesian(POINTS, false, SERIAL), null),
        new Encoding(new Cartesian(Conjugates.close(POINTS), true, SERIAL), null),
        new Encoding(coils(POINTS), new Sensitivities(maps(1, 3), SERIAL)),
        new Encoding(coils(LINES), new Sensitivities(maps(2, 3), SERIAL)));
  }

  static Stream<Operator> operators() {
    return Stream.concat(
        encodings(),
        Stream.of(
            new Cartesian(LINES, false, SERIAL),
            new Cartesian(Conjugates.close(LINES), true, SERIAL),
            coils(POINTS),
            new Sensitivities(maps(2, 3), SERIAL)));
  }

  private static Plane[] noise(Plane[] shape, int seed) {
    return IntStream.range(0, shape.length)
        .mapToObj(i -> Fixtures.noise(shape[i].width(), shape[i].height(), 20 * seed + i))
        .toArray(Plane[]::new);
  }

  private static double[] values(Plane[] planes) {
    return Arrays.stream(planes)
        .flatMapToDouble(plane -> Arrays.stream(Fixtures.doubles(plane)))
        .toArray();
  }

  /** The outputs start as noise, which each product must overwrite. */
  @ParameterizedTest
  @MethodSource("operators")
  void theAdjointAndTheNormalBelongToTheForward(Operator operator) {
    Plane[] x = noise(operator.newInput(), 1);
    Plane[] y = noise(operator.newOutput(), 2);
    Plane[] forward = noise(y, 3);
    Plane[] back = noise(x, 4);
    operator.forward(x, forward);
    operator.adjoint(y, back);
    assertThat(Vectors.dot(values(forward), values(y)))
        .isNotZero()
        .isCloseTo(Vectors.dot(values(x), values(back)), within(1e-3));
    operator.adjoint(forward, back);
    operator.normal(x, x);
    assertThat(values(x)).containsExactly(values(back), within(1e-4));
  }

  @Test
  void senseIsTheDftOfEachCoilsImage() {
    List<ComplexPlane> maps = Coils.sensitivities(WIDTH, HEIGHT).subList(0, 3);
    Plane image = Fixtures.noise(WIDTH, HEIGHT, 1);
    Operator sense =
        new Encoding(
            coils(POINTS),
            new Sensitivities(new ComplexPlane[][] {maps.toArray(new ComplexPlane[0])}, SERIAL));
    Plane[] samples = sense.newOutput();
    sense.forward(Planes.parts(ComplexPlane.of(image)), samples);
    assertThat(values(samples))
        .containsExactly(
            values(Planes.parts(Coils.seenBy(maps, image).stream().map(POINTS::apply).toList())),
            within(1e-5));
  }

  @ParameterizedTest
  @MethodSource("encodings")
  void aStepFollowsTheGradientAndReturnsTheResidual(Encoding encoding) {
    Plane[] x = noise(encoding.newInput(), 1);
    Plane[] truth = noise(x, 2);
    Plane[] y = encoding.newOutput();
    Plane[] fitted = encoding.newOutput();
    encoding.forward(truth, y);
    encoding.forward(x, fitted);
    LeastSquares fit = new LeastSquares(encoding, y, 1, SERIAL);
    Plane[] stepped = fit.newUnknowns();
    assertThat(fit.step(x, stepped))
        .isCloseTo(
            Vectors.squaredNorm(Vectors.minus(values(y), values(fitted))), withinPercentage(1e-3));
    double[] before = values(x);
    encoding.normal(x, x);
    encoding.normal(truth, truth);
    assertThat(values(stepped))
        .containsExactly(
            Vectors.plus(before, 1, Vectors.minus(values(truth), values(x))), within(1e-4));
    Plane[] first = fit.newUnknowns();
    assertThat(fit.firstStep(first))
        .isCloseTo(Vectors.squaredNorm(values(y)), withinPercentage(1e-3));
    assertThat(values(first)).containsExactly(values(truth), within(1e-4));
  }
}
