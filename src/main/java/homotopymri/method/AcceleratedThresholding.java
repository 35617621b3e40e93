package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.optim.Momentum;
import homotopymri.optim.ProximalOperator;
import homotopymri.optim.Schedule;
import homotopymri.preprocess.PreparedData;
import homotopymri.prox.PerComponent;
import homotopymri.prox.PhaseRemoval;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The iteration of {@code fast}, {@code balanced} and {@code best}. With g = x + Aᴴ(y − Ax) it is
 *
 * <pre>x ← prox(g + momentum · (g − previous g) + b · r, λ),  r ← b · r + g − x</pre>
 *
 * <p>once at each λ. That is Algorithm 1 of Jiao, Jin and Lu with {@link Momentum}, and with any
 * proximal operator in place of the Haar thresholding. A complex image is thresholded with its
 * smooth phase removed.
 */
final class AcceleratedThresholding {
  /** The given noise, as a fraction of the peak, at which the data consistency is one half. */
  private static final double HALF_CONSISTENCY_NOISE = 0.003;

  /**
   * The factor on λ for imaginary parts. With the phase removed they hold only weak detail, which a
   * lower threshold keeps. This does not hold for the frames of a series.
   */
  private static final double IMAGINARY_WEIGHT = 0.85;

  private AcceleratedThresholding() {}

  /** How far the samples are trusted: 1 if no noise is given, and towards 0 as that noise rises. */
  static double consistency(PreparedData data) {
    double relativeNoise =
        data.givenNoise() == 0 ? 0 : data.givenNoise() / (HALF_CONSISTENCY_NOISE * data.peak);
    return 1 / (1 + relativeNoise * relativeNoise);
  }

  /** {@code prior} makes the proximal operator of each component. */
  static ContinuationPath path(
      PreparedData data,
      Schedule schedule,
      float momentum,
      double bregmanWeight,
      IntFunction<ProximalOperator<Plane[]>> prior) {
    ProximalOperator<Plane[]> prox =
        new PerComponent(
            IntStream.range(0, data.start.length / data.planes.size())
                .mapToObj(prior)
                .collect(Collectors.toList()),
            data.isSeries ? 1 : IMAGINARY_WEIGHT,
            data.nonNegative);
    return new ContinuationPath(
        data,
        new Momentum(data, () -> momentum, (float) (bregmanWeight * consistency(data)), data.start),
        data.real ? prox : new PhaseRemoval(data.start, data.isSeries, prox),
        schedule);
  }

  /** Follows a {@link #path}. Its λ is a threshold, and so has the units of the data. */
  static MethodResult reconstruct(ReconstructionRun run, PreparedData data, ContinuationPath path) {
    return path.reconstruct(run, data.unit, consistency(data));
  }
}
