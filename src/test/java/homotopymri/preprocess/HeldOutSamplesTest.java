package homotopymri.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.maps.AcsRegion;
import homotopymri.fft.Conjugates;
import homotopymri.kernel.Planes;
import homotopymri.linop.FourierEncoding;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.sampling.Trajectory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HeldOutSamplesTest {
  private static final int WIDTH = 96;
  private static final int HEIGHT = 81;

  private static HeldOutSamples split(FourierEncoding encoding, boolean real) {
    HeldOutSamples split = HeldOutSamples.of(encoding, real);
    Plane both = split.kept.toPlane();
    Planes.add(new Plane[] {split.heldOut.toPlane()}, new Plane[] {both});
    Fixtures.assertClose(both, encoding.used().toPlane(), 0);
    return split;
  }

  @ParameterizedTest
  @EnumSource(Pattern.class)
  void aFewSamplesOutsideTheCalibrationRegionAreHeldOut(Pattern pattern) {
    Mask mask = MaskDesign.of(pattern, 3).generate(WIDTH, HEIGHT);
    HeldOutSamples split = split(FourierEncoding.of(mask), false);
    assertThat(split.heldOut.fraction() / mask.fraction()).isBetween(0.002, 0.15);
    assertThat(AcsRegion.find(split.kept).describe()).isEqualTo(AcsRegion.find(mask).describe());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void linesAreHeldOutWhole(boolean columns) {
    Mask mask = Mask.of(WIDTH, HEIGHT, (x, y) -> (columns ? x : y) % 3 == 0);
    Mask held = split(FourierEncoding.of(mask), false).heldOut;
    Mask lines = Mask.of(WIDTH, HEIGHT, (x, y) -> held.isSampled(columns ? x : 0, columns ? 0 : y));
    Fixtures.assertClose(held.toPlane(), lines.toPlane(), 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"POINTS", "VARIABLE_LINES"})
  void aRealImageLosesOppositePointsTogether(Pattern pattern) {
    Mask mask = MaskDesign.of(pattern, 4).generate(WIDTH, HEIGHT);
    Mask held = split(FourierEncoding.of(mask).withConjugates(), true).heldOut;
    assertThat(Conjugates.close(held).samples()).isEqualTo(held.samples());
  }

  @Test
  void everySeventhSpokeIsHeldOutButForItsCentre() {
    Trajectory spokes = MaskDesign.of(Pattern.GOLDEN, 4).trajectory(WIDTH, WIDTH, 0);
    Mask held = split(FourierEncoding.of(spokes), false).heldOut;
    for (int spoke = 0; spoke < spokes.readouts(); spoke++) {
      assertThat(held.isSampled(held.width() / 8, spoke)).isEqualTo(spoke % 7 == 3);
      assertThat(held.isSampled(held.width() / 2, spoke)).isFalse();
    }
  }

  @Test
  void aSingleReadoutLosesPieces() {
    Trajectory spokes = MaskDesign.of(Pattern.GOLDEN, 4).trajectory(WIDTH, WIDTH, 0);
    int[] first = {0};
    Trajectory one =
        Trajectory.of(
            Planes.pickRows(spokes.vertical(), first),
            Planes.pickRows(spokes.horizontal(), first),
            WIDTH,
            WIDTH);
    assertThat(split(FourierEncoding.of(one), false).heldOut.fraction()).isBetween(0.05, 0.2);
  }

  @Test
  void aRestrictedEncodingGivesTheSameSamplesAndNoOthers() {
    FourierEncoding spokes =
        FourierEncoding.of(MaskDesign.of(Pattern.GOLDEN, 4).trajectory(WIDTH, HEIGHT, 0));
    Mask held = split(spokes, false).heldOut;
    ComplexPlane image = ComplexPlane.of(Fixtures.noise(WIDTH, HEIGHT, 1));
    Fixtures.assertClose(
        spokes.restrictedTo(held).forward(image), held.apply(spokes.forward(image)), 1e-6);
  }
}
