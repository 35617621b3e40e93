package homotopymri.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Evidence;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GFactorTest {
  private static final int SIDE = 24;
  private static final List<ComplexPlane> MAPS =
      IntStream.range(0, 8).mapToObj(GFactorTest::map).toList();
  private static final Plane BRAIN = Fixtures.brain(32);

  /** A coil whose sensitivity has its peak in a row of its own. */
  private static ComplexPlane map(int coil) {
    ComplexPlane map = new ComplexPlane(SIDE, SIDE);
    for (int i = 0; i < SIDE * SIDE; i++) {
      double size = Math.exp(-Math.pow((i / SIDE - 3 * coil) / 9.0, 2));
      map.real().set(i % SIDE, i / SIDE, (float) (size * Math.cos(coil * i / 300.0)));
      map.imaginary().set(i % SIDE, i / SIDE, (float) (size * Math.sin(coil * i / 300.0)));
    }
    return map;
  }

  private static Plane gFactor(Acquisition samples, Settings.Builder settings, int replicas) {
    return Reconstructor.reconstruct(
            samples, settings.build().withEvidence(Evidence.G_FACTOR).withReplicas(replicas))
        .gFactor()
        .orElseThrow();
  }

  private static double mean(Plane plane) {
    return Rows.sum(plane.toArray()) / plane.width() / plane.height();
  }

  /**
   * Pruessmann's g = √((SᴴΨ⁻¹S)⁻¹ᵢᵢ (SᴴΨ⁻¹S)ᵢᵢ), for noise levels that differ between the coils.
   */
  private static double analytic(int x, int y, int acceleration, IntToDoubleFunction level) {
    RealMatrix s = MatrixUtils.createRealMatrix(2 * MAPS.size(), 2 * acceleration);
    for (int coil = 0; coil < MAPS.size(); coil++) {
      for (int copy = 0; copy < acceleration; copy++) {
        int row = (y + copy * SIDE / acceleration) % SIDE;
        double re = MAPS.get(coil).real().get(x, row) / level.applyAsDouble(coil);
        double im = MAPS.get(coil).imaginary().get(x, row) / level.applyAsDouble(coil);
        s.setSubMatrix(new double[][] {{re, -im}, {im, re}}, 2 * coil, 2 * copy);
      }
    }
    RealMatrix gram = s.transpose().multiply(s);
    return Math.sqrt(MatrixUtils.inverse(gram).getEntry(0, 0) * gram.getEntry(0, 0));
  }

  @ParameterizedTest
  @CsvSource({"2,false", "4,false", "3,true"})
  void cgSenseHasTheAnalyticGFactor(int acceleration, boolean noiseScan) {
    IntToDoubleFunction level = coil -> noiseScan && coil < 4 ? 4 : 1;
    Mask mask = Mask.of(SIDE, SIDE, (x, y) -> y % acceleration == 0);
    Acquisition samples =
        Acquisition.measured(
                Coils.noisy(Coils.seenBy(MAPS, Planes.centre(BRAIN, SIDE, SIDE)), 1, 1), mask)
            .withMaps(MAPS);
    if (noiseScan) {
      List<ComplexPlane> noise =
          Coils.noisy(Collections.nCopies(MAPS.size(), new ComplexPlane(100, 100)), 1, 2);
      IntStream.range(0, noise.size())
          .forEach(coil -> Planes.scale(level.applyAsDouble(coil), Planes.parts(noise.get(coil))));
      samples = samples.withNoiseScan(noise);
    }
    Plane found =
        gFactor(
            samples,
            Settings.builder(Method.CG_SENSE).finalLambda(0).iterations(100).threads(1),
            200);
    double[] ratios =
        IntStream.range(0, SIDE * SIDE)
            .mapToDouble(
                i -> found.toArray()[i] / analytic(i % SIDE, i / SIDE, acceleration, level))
            .toArray();
    assertThat(Rows.sum(ratios) / ratios.length).isCloseTo(1, within(0.015));
    assertThat(Arrays.stream(ratios).map(ratio -> Math.abs(ratio - 1)).average().orElseThrow())
        .isLessThan(0.04);
  }

  /** Zero filling has the noise of 1 / R of the samples. */
  @Test
  void zeroFillingHasOneOverR() {
    Mask mask = Fixtures.randomMask(32, 32, 1);
    assertThat(
            mean(
                gFactor(
                    Acquisition.simulate(ComplexPlane.of(BRAIN), mask),
                    Settings.builder(Method.ZERO_FILLED),
                    20)))
        .isCloseTo(mask.fraction(), withinPercentage(3));
  }

  @Test
  void aFullScanHasOneAlsoIfTheImageIsRealOrTheCoilsAreNotWhite() {
    Mask full = Mask.of(32, 32, (x, y) -> true);
    assertThat(
            mean(
                gFactor(
                    Acquisition.simulate(BRAIN, full),
                    Settings.builder(Method.CG_SENSE).finalLambda(0),
                    40)))
        .isCloseTo(1, within(0.03));
    Plane flat = full.toPlane();
    Planes.scale(500, flat);
    List<ComplexPlane> noise =
        Coils.noisy(Collections.nCopies(8, new ComplexPlane(100, 100)), 1, 2);
    Planes.scale(5, Planes.parts(noise.get(0)));
    Acquisition coils =
        Acquisition.measured(Coils.seenBy(Coils.sensitivities(32, 32), flat), full)
            .withNoiseScan(noise)
            .withNoiseLevel(1);
    assertThat(mean(gFactor(coils, Settings.builder(Method.ZERO_FILLED), 40)))
        .isCloseTo(1, within(0.03));
  }

  @Test
  void oneReplicaIsRefused() {
    assertThatThrownBy(() -> Settings.of(Method.FAST).withReplicas(1)).hasMessageContaining("2 to");
  }
}
