package homotopymri.linop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Fixtures;
import homotopymri.array.Plane;
import homotopymri.kernel.Vectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class HaarTest {

  @Test
  void haarOfFourSamplesIsTheTextbookMatrix() {
    Plane coefficients = new Plane(4, 1);
    new Haar(4, 1, 2).forward(Plane.of(4, 1, new float[] {9, 7, 3, 5}), coefficients);
    float root = (float) Math.sqrt(2);
    Fixtures.assertClose(coefficients, Plane.of(4, 1, new float[] {12, 4, root, -root}), 1e-5);
  }

  @Property(tries = 80, seed = "1")
  void haarIsOrthonormalAtAnySize(
      @ForAll @IntRange(min = 1, max = 90) int width,
      @ForAll @IntRange(min = 1, max = 90) int height,
      @ForAll @IntRange(min = 1, max = 8) int levels) {
    Haar haar = new Haar(width, height, levels);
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
