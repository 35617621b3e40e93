package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.Espirit;
import homotopymri.coils.ReadoutCompression;
import homotopymri.coils.Shading;
import homotopymri.coils.VirtualCoils;
import homotopymri.encoding.LeastSquares;
import homotopymri.fourier.Conjugates;
import homotopymri.fourier.Fourier;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Samples made ready for the loop. Its units are such that the largest sample is about 1, so that
 * single precision serves data of any scale.
 */
public final class Problem {
  /** The iterates, the momentum's history and the phase, with room for the collector. */
  private static final int PLANES_PER_CHANNEL = 26;

  /** The samples, their scaled copy, the maps, and the coil images of the data and the residual. */
  private static final int PLANES_PER_COIL = 16;

  private static final int PLANES_PER_SLICE = 8;

  /** An FFT's lines, perhaps padded, and its input and output. */
  private static final int PLANES_PER_COIL_THREAD = 10;

  final Samples samples;
  final LeastSquares fit;

  /** What the loop steps with: the fit, or nearly the same with fewer coils. */
  final LeastSquares quickFit;

  /** The data's value of one unit here. */
  final double unit;

  /** Ψᴴy as an image, which the loop then overwrites. */
  final Plane[] start;

  /** The largest magnitude in the first channels of Ψᴴy. */
  final double peak;

  /** ‖y‖². */
  final double energy;

  /** After compression. */
  final int coils;

  /** Null for one coil without maps. */
  final @Nullable Shading shading;

  /** The noise level in the outer samples; for one coil it is found on request. */
  private double estimate;

  private Problem(
      Samples samples,
      double unit,
      LeastSquares fit,
      Optional<LeastSquares> quick,
      int coils,
      @Nullable Shading shading,
      double estimate) {
    this.samples = samples;
    this.unit = unit;
    this.fit = fit;
    quickFit = quick.orElse(fit);
    this.coils = coils;
    this.shading = shading;
    this.estimate = estimate;
    start = fit.newUnknowns();
    energy = quickFit.step(fit.newUnknowns(), start);
    peak = Planes.peak(samples.real ? start[0] : Planes.complex(start).magnitude());
  }

  static Problem of(
      Samples samples, Recipe recipe, Tuning tuning, Remarks remarks, Workers workers) {
    double unit = Planes.unit(samples.coils);
    List<ComplexPlane> coils = Planes.scaled(samples.coils, 1 / unit);
    if (coils.size() == 1 && samples.maps.isEmpty()) {
      return new Problem(
          samples,
          unit,
          oneCoil(coils.get(0), samples, recipe.fourier(), workers),
          Optional.empty(),
          1,
          null,
          Double.NaN);
    }
    VirtualCoils white = VirtualCoils.of(coils, samples.whitening);
    double noise = NoiseEstimate.of(white.kspace, samples.mask);
    VirtualCoils virtual = white.compressed(tuning.virtualCoils);
    if (tuning.virtualCoils == 0 && virtual.kspace.size() < coils.size()) {
      remarks.notes.add(
          "The "
              + coils.size()
              + " coils are compressed to the mixtures that hold their signal. --virtual-coils all"
              + " keeps every coil.");
    }
    ComplexPlane[][] maps = CoilMaps.of(samples, virtual, recipe.latitude(), remarks, workers);
    Optional<LeastSquares> quick =
        tuning.virtualCoils == 0 && recipe.takesShortcuts()
            ? ReadoutCompression.of(virtual.kspace, samples.mask, maps, workers)
                .map(few -> LeastSquares.ofCoils(few.kspace, samples.mask, few.maps, workers))
            : Optional.empty();
    return new Problem(
        samples,
        unit,
        LeastSquares.ofCoils(virtual.kspace, samples.mask, maps, workers),
        quick,
        virtual.kspace.size(),
        virtual.shading(maps),
        noise);
  }

  /** For k-space that is in the loop's units already, and whose noise plays no part. */
  static Problem withMaps(
      List<ComplexPlane> kspace, Mask mask, ComplexPlane[][] maps, Workers workers) {
    Samples samples =
        new Samples(
            kspace, mask, false, false, 0, Collections.emptyList(), Collections.emptyList(), null);
    return new Problem(
        samples,
        1,
        LeastSquares.ofCoils(kspace, mask, maps, workers),
        Optional.empty(),
        kspace.size(),
        null,
        0);
  }

  private static LeastSquares oneCoil(
      ComplexPlane kspace, Samples samples, Fourier fourier, Workers workers) {
    boolean real = samples.real;
    return LeastSquares.ofOneCoil(
        real ? Conjugates.symmetrise(kspace, samples.mask) : kspace,
        real ? Conjugates.close(samples.mask) : samples.mask,
        real,
        fourier,
        workers);
  }

  /** What a problem of this shape needs, without its priors. */
  static Footprint footprint(int width, int height, int coils, int channels) {
    double plane = Planes.bytes(width, height);
    Footprint ofCoils =
        coils == 1
            ? Footprint.NONE
            : new Footprint(
                coils * PLANES_PER_COIL * plane,
                PLANES_PER_COIL_THREAD * plane + Espirit.scratchBytes(width, coils));
    return new Footprint(
            (PLANES_PER_SLICE + channels * PLANES_PER_CHANNEL) * plane,
            Planes.bytes(4 * (width + height), 8))
        .plus(ofCoils);
  }

  boolean isNoiseStated() {
    return !Double.isNaN(samples.noiseLevel);
  }

  /** Zero if none is stated. */
  double statedNoise() {
    return isNoiseStated() ? samples.noiseLevel / unit : 0;
  }

  double estimatedNoise() {
    if (Double.isNaN(estimate)) {
      estimate = NoiseEstimate.of(Planes.scaled(samples.coils, 1 / unit), samples.mask);
    }
    return estimate;
  }

  /** The stated level, or else the estimated one. */
  double noise() {
    return isNoiseStated() ? statedNoise() : estimatedNoise();
  }

  /** The number of real measurements for each unknown of one image, at most 1. */
  double coverage() {
    double unknowns = (double) start[0].width() * start[0].height() * (samples.real ? 1 : 2);
    return (double) fit.measurements() / coils / unknowns;
  }
}
