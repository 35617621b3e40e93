package homotopymri.recon;

import static homotopymri.Coils.seenBy;
import static homotopymri.Coils.sensitivities;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.BadInputException;
import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.maps.AcsRegion;
import homotopymri.coils.maps.Espirit;
import homotopymri.coils.maps.EspiritThresholds;
import homotopymri.fft.CentredFft;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.paper.Phantom;
import homotopymri.preprocess.NoiseEstimate;
import homotopymri.runtime.Workers;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.solver.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReconstructorTest {
  private final Plane small = Fixtures.smallBrain();
  private final Mask points = MaskDesign.of(Pattern.POINTS, 3).withCentre(0.25).generate(64, 64);

  private static Plane image(Acquisition acquisition, Method method) {
    return Reconstructor.reconstruct(acquisition, Settings.of(method)).image();
  }

  @Test
  void eachTunedMethodBeatsTheOneBeforeOnARealSlice() {
    Plane brain = Fixtures.read(Fixtures.BRAIN);
    Acquisition acquisition =
        Acquisition.simulate(brain, Mask.of(Fixtures.read("test-images/colin27-radial-r10.png")));
    double previous = Quality.of(acquisition.zeroFilled(), brain).psnr();
    for (Method method : List.of(Method.FAST, Method.BALANCED, Method.BEST)) {
      double psnr = Quality.of(image(acquisition, method), brain).psnr();
      assertThat(psnr).as(method.toString()).isGreaterThan(previous + 1);
      previous = psnr;
    }
  }

  @ParameterizedTest
  @EnumSource(value = Method.class, names = "GRAPPA", mode = EnumSource.Mode.EXCLUDE)
  void theThreadCountChangesNoBit(Method method) {
    for (Acquisition acquisition :
        List.of(
            Acquisition.simulate(small, points).plusNoise(2, 1),
            Acquisition.measured(seenBy(sensitivities(64, 64), small), points))) {
      Fixtures.assertClose(
          Reconstructor.reconstruct(acquisition, Settings.of(method).withThreads(1)).complexImage(),
          Reconstructor.reconstruct(acquisition, Settings.of(method).withThreads(3)).complexImage(),
          0);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "BALANCED", "BEST", "ISTC"})
  void theResultScalesWithTheData(Method method) {
    for (int coils : new int[] {1, 8}) {
      List<ComplexPlane> kspace = seenBy(sensitivities(64, 64).subList(0, coils), small);
      Plane usual = image(Acquisition.measured(kspace, points), method);
      for (double scale : new double[] {1e-9, 1e13}) {
        List<ComplexPlane> scaled = kspace.stream().map(ComplexPlane::copy).toList();
        scaled.forEach(coil -> Planes.scale(scale, Planes.parts(coil)));
        Plane result = image(Acquisition.measured(scaled, points), method);
        Planes.scale(1 / scale, result);
        assertThat(Quality.of(result, usual).nrmse()).isLessThan(3e-3);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(value = Method.class, names = "GRAPPA", mode = EnumSource.Mode.EXCLUDE)
  void edgeCasesGiveFiniteImages(Method method) {
    assertThat(
            Planes.peak(
                image(
                    Acquisition.simulate(new Plane(9, 9), Fixtures.randomMask(9, 9, 1))
                        .plusNoise(0, 1),
                    method)))
        .isZero();
    for (int[] size : new int[][] {{1, 1}, {1, 40}, {40, 1}, {2, 3}}) {
      Plane noise = Fixtures.noise(size[0], size[1], 1);
      Mask mask = Fixtures.randomMask(size[0], size[1], 2);
      assertThat(Planes.isFinite(image(Acquisition.simulate(noise, mask), method))).isTrue();
      assertThat(
              Planes.isFinite(
                  image(Acquisition.measured(List.of(ComplexPlane.of(noise)), mask), method)))
          .isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "BALANCED", "BEST", "ZERO_FILLED"})
  void aFullMaskGivesTheImageBack(Method method) {
    Fixtures.assertClose(
        image(Acquisition.simulate(small, Mask.of(64, 64, (x, y) -> true)), method), small, 1e-3);
  }

  @Test
  void whatLiesOutsideTheMaskIsNeverSeen() {
    ComplexPlane kspace = CentredFft.forward(ComplexPlane.of(small));
    Fixtures.assertClose(
        image(Acquisition.measured(List.of(kspace), points), Method.BALANCED),
        image(Acquisition.measured(List.of(points.apply(kspace)), points), Method.BALANCED),
        0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void estimatesTheNoiseOfMeasuredData(int coils) {
    Acquisition acquisition =
        Acquisition.measured(
                seenBy(sensitivities(256, 256).subList(0, coils), Fixtures.read(Fixtures.BRAIN)),
                Mask.of(Fixtures.read(Fixtures.POINTS)))
            .plusNoise(5, 1);
    assertThat(NoiseEstimate.of(acquisition.data.kspace, acquisition.data.encoding, null))
        .isCloseTo(5, withinPercentage(12));
  }

  @Test
  void espiritDoesAboutAsWellAsTheTrueMaps() {
    List<ComplexPlane> maps = sensitivities(64, 64);
    Acquisition acquisition = Acquisition.measured(seenBy(maps, small), points).plusNoise(0.5, 1);
    double known = Quality.of(image(acquisition.withMaps(maps), Method.BALANCED), small).psnr();
    assertThat(known).isGreaterThan(Quality.of(acquisition.zeroFilled(), small).psnr() + 8);
    assertThat(Quality.of(image(acquisition, Method.BALANCED), small).psnr())
        .isGreaterThan(known - 2);
  }

  @Test
  void anatomyThatWrapsGetsASecondSetOfMaps() {
    Plane wide = Phantom.of(96);
    List<ComplexPlane> folded = new ArrayList<>();
    for (ComplexPlane coil : seenBy(sensitivities(96, 96), wide)) {
      // Every other column of k-space halves the field of view.
      ComplexPlane half = new ComplexPlane(48, 96);
      IntStream.range(0, 2 * 48 * 96)
          .forEach(i ->
              Planes.parts(half)[i % 2].set(
                  i / 2 % 48, i / 96, Planes.parts(coil)[i % 2].get(i / 2 % 48 * 2, i / 96)));
      folded.add(half);
    }
    Mask mask = MaskDesign.of(Pattern.POINTS, 2).withCentre(0.4).generate(48, 96);
    assertThat(
            Espirit.maps(
                    folded,
                    AcsRegion.find(mask),
                    EspiritThresholds.WIDE,
                    48,
                    96,
                    false,
                    Workers.serial())
                .length)
        .isEqualTo(2);
    Plane reference = Planes.rootSumOfSquares(folded.stream().map(CentredFft::inverse).toList());
    Acquisition acquisition = Acquisition.measured(folded, mask);
    assertThat(Quality.of(image(acquisition, Method.BALANCED), reference).psnr())
        .isGreaterThan(Quality.of(acquisition.zeroFilled(), reference).psnr() + 10);
  }

  @Test
  void saysWhenThereIsNoCalibrationRegion() {
    Acquisition acquisition =
        Acquisition.measured(
            seenBy(sensitivities(64, 64), small), Mask.of(64, 64, (x, y) -> x % 2 == 0));
    assertThatThrownBy(() -> image(acquisition, Method.FAST))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no calibration region");
  }

  @ParameterizedTest
  @EnumSource(names = {"FAST", "BALANCED", "BEST", "IHTC"})
  void theLoopAllocatesNothingOfSize(Method method) {
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long[] allocated = new long[200];
    Reconstructor.reconstruct(
        Acquisition.simulate(
            Fixtures.brain(256), MaskDesign.of(Pattern.POINTS, 3).generate(256, 256)),
        Settings.builder(method).steps(15).threads(1).build(),
        (step, progress, image) ->
            allocated[step.number()] = threads.getCurrentThreadAllocatedBytes());
    // Views of rows and lists of patches, but not half a plane.
    assertThat((allocated[15] - allocated[10]) / 5).isBetween(0L, 128L * 256 * Float.BYTES);
  }

  @Test
  void aListenerCanStopTheCoilMapsAtAnyStage() {
    Acquisition acquisition = Acquisition.measured(seenBy(sensitivities(64, 64), small), points);
    Thread caller = Thread.currentThread();
    // The first call is in the calibration, and the hundredth among the image's rows.
    for (int[] stop : new int[][] {{1, 2}, {100, 1}}) {
      PathListener listener =
          new PathListener() {
            private int calls;

            @Override
            public void preparing() {
              assertThat(Thread.currentThread()).isSameAs(caller);
              if (++calls == stop[0]) {
                throw new CancellationException();
              }
            }

            @Override
            public void reached(Step step, double progress, Supplier<ComplexPlane> image) {
              throw new AssertionError("The path began.");
            }
          };
      assertThatThrownBy(() ->
              Reconstructor.reconstruct(
                  acquisition, Settings.of(Method.FAST).withThreads(stop[1]), listener))
          .isInstanceOf(CancellationException.class);
    }
  }
}
