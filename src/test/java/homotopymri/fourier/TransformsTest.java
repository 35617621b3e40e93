package homotopymri.fourier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Vectors;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import homotopymri.wavelet.Haar;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransformsTest {
  private static ComplexPlane complexNoise(int width, int height) {
    return new ComplexPlane(Fixtures.noise(width, height, 1), Fixtures.noise(width, height, 2));
  }

  @ParameterizedTest
  @CsvSource({"8,8", "7,10", "1,9", "13,1", "1,1", "83,3", "5,181"})
  void centredFftIsTheDft(int width, int height) {
    ComplexPlane image = complexNoise(width, height);
    Fixtures.assertClose(CentredFft.forward(image), Fixtures.dft(image, -1), 1e-4);
    Fixtures.assertClose(CentredFft.inverse(image), Fixtures.dft(image, 1), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"8,8", "7,10", "1,9", "13,1", "1,1", "2,2", "83,4", "83,16", "5,83", "23,31"})
  void projectionKeepsJustTheSampledFrequencies(int width, int height) {
    Mask points = Fixtures.randomMask(width, height, 3);
    List<Mask> masks =
        List.of(
            points,
            Mask.of(width, height, (x, y) -> points.isSampled(x, height / 2)),
            Mask.of(width, height, (x, y) -> points.isSampled(width / 2, y)),
            Mask.of(width, height, (x, y) -> true));
    for (Mask mask : masks) {
      ComplexPlane image = complexNoise(width, height);
      ComplexPlane projected = new ComplexPlane(width, height);
      new SampledProjection(mask, false, Workers.serial())
          .apply(Planes.parts(image), Planes.parts(projected));
      Fixtures.assertClose(projected, Fixtures.dft(mask.apply(Fixtures.dft(image, -1)), 1), 1e-4);

      Mask closed = Conjugates.close(mask);
      ComplexPlane real = new ComplexPlane(width, height);
      new SampledProjection(closed, true, Workers.serial())
          .apply(new Plane[] {image.real()}, new Plane[] {real.real()});
      Fixtures.assertClose(
          real,
          Fixtures.dft(closed.apply(Fixtures.dft(ComplexPlane.of(image.real()), -1)), 1),
          1e-4);
    }
  }

  @Test
  void haarOfFourSamplesIsTheTextbookMatrix() {
    Plane coefficients = new Plane(4, 1);
    new Haar(4, 1, 2, Workers.serial())
        .forward(Plane.of(4, 1, new float[] {9, 7, 3, 5}), coefficients);
    float root = (float) Math.sqrt(2);
    Fixtures.assertClose(coefficients, Plane.of(4, 1, new float[] {12, 4, root, -root}), 1e-5);
  }

  @Property(tries = 80, seed = "1")
  void haarIsOrthonormalAtAnySize(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 90) int height,
      @ForAll @IntRange(min = 1, max = 8) int levels) {
    Haar haar = new Haar(width, height, levels, Workers.serial());
    Plane image = Fixtures.noise(width, height, 4);
    Plane coefficients = new Plane(width, height);
    Plane back = new Plane(width, height);
    haar.forward(image, coefficients);
    haar.inverse(coefficients, back);
    Fixtures.assertClose(back, image, 1e-4);
    assertThat(Vectors.norm(Fixtures.doubles(coefficients)))
        .isCloseTo(Vectors.norm(Fixtures.doubles(image)), withinPercentage(1e-3));
  }
}
