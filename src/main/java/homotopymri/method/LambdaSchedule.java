package homotopymri.method;

import homotopymri.method.parameter.Parameter;
import homotopymri.method.parameter.Parameters;
import homotopymri.optim.Schedule;
import homotopymri.preprocess.PreparedData;

/**
 * The values of λ for {@link AcceleratedThresholding}. λ is a threshold on coefficients of unit
 * norm. It falls geometrically from a fraction of the zero-filled image's peak P to
 *
 * <pre>λ* = √((min fraction · P)² + (f / ¼) · ((given weight · σ)² + (estimated weight · σ′)²))
 * </pre>
 *
 * <p>where f is the sampled fraction, σ the given noise level, and σ′ the noise that is estimated
 * beyond σ. So the result scales with the data, and nothing needs tuning.
 */
final class LambdaSchedule {
  /** The sampled fraction at which the noise weights hold. Aliased noise grows as its root. */
  private static final double USUAL_SAMPLED_FRACTION = 0.25;

  /** The given noise, as a fraction of the peak, that counts double. Little detail survives it. */
  private static final double HEAVY_NOISE = 0.08;

  /**
   * The factor on the estimated noise of a time series. It is below 1 because outer k-space also
   * holds motion, and joint reconstruction averages the noise.
   */
  private static final double SERIES_NOISE_WEIGHT = 0.5;

  /**
   * The same factor for a trajectory with one coil. Readouts that cross differ by more than their
   * noise, and fitting that difference leaves streaks.
   */
  private static final double NON_CARTESIAN_NOISE_WEIGHT = 1.9;

  /** The same factor for a trajectory with several coils, which tell streaks from the object. */
  private static final double NON_CARTESIAN_COIL_NOISE_WEIGHT = 0.8;

  private final double firstFraction;
  private final double minFraction;
  private final double givenWeight;
  private final double estimatedWeight;

  LambdaSchedule(
      double firstFraction, double minFraction, double givenWeight, double estimatedWeight) {
    this.firstFraction = firstFraction;
    this.minFraction = minFraction;
    this.givenWeight = givenWeight;
    this.estimatedWeight = estimatedWeight;
  }

  /** So many steps down to the user's final λ, or else to λ*. */
  Schedule of(PreparedData data, Parameters given, int steps) {
    double last =
        given
            .find(Parameter.FINAL_LAMBDA)
            .map(lambda -> lambda / data.unit)
            .orElseGet(() -> finalLambda(data));
    double first = data.peak == 0 ? 0 : Math.max(2 * last, firstFraction * data.peak);
    return Schedule.downTo(0, first, Math.pow(last / first, 1.0 / steps), steps, 1);
  }

  private double finalLambda(PreparedData data) {
    double given = data.givenNoise();
    // An image has noise of its own, beside any that was added to it.
    double estimated = estimatedWeight == 0 ? 0 : data.estimatedNoise();
    double beyond = Math.sqrt(Math.max(0, estimated * estimated - given * given));
    double heavy = 1 + given / (HEAVY_NOISE * data.peak + Double.MIN_NORMAL);
    double noise =
        Math.hypot(
            givenWeight * Math.min(2, heavy) * given, noiseWeight(data) * estimatedWeight * beyond);
    return Math.hypot(
        minFraction * data.peak,
        noise * Math.sqrt(data.sampledFraction() / USUAL_SAMPLED_FRACTION));
  }

  /** The factor on the estimated noise, which is 1 for a Cartesian slice. */
  private static double noiseWeight(PreparedData data) {
    if (data.isSeries) {
      return SERIES_NOISE_WEIGHT;
    }
    switch (data.kind) {
      case NON_CARTESIAN:
        return data.isNoiseGiven() ? 1 : NON_CARTESIAN_NOISE_WEIGHT;
      case NON_CARTESIAN_COILS:
        return NON_CARTESIAN_COIL_NOISE_WEIGHT;
      default:
        return 1;
    }
  }
}
