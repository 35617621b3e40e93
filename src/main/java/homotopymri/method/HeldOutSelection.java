package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.preprocess.HeldOutSamples;
import homotopymri.preprocess.PreparedData;
import homotopymri.runtime.Workers;
import homotopymri.solver.SolutionPath;
import java.util.List;

/**
 * The choice of λ by cross-validation (Ward, 2009). A method solves the {@link #training} data for
 * one λ after another, and the solution of least error wins. The error is a weighted sum of two
 * means:
 *
 * <ul>
 *   <li>The squared residual on the held-out samples stands for all that was not measured. Too
 *       large a λ misses its detail, and too small a one fills it with noise and aliasing.
 *   <li>{@link HeldOutSamples#errorAtKept} stands for the measured samples.
 * </ul>
 */
final class HeldOutSelection {
  /**
   * The search ends when the squared residual is this fraction of that on the held-out samples. The
   * samples are then fitted, and a smaller λ changes nothing.
   */
  private static final double FITTED = 3e-4;

  /** It ends already at this fraction if the error has risen by the factor {@link #RISE}. */
  private static final double OVERFITTED = 0.5;

  private static final double RISE = 1.1;

  /** The weight of the first mean. Most of k-space was not measured, but that part is weak. */
  private static final double HELD_OUT_WEIGHT = 2;

  final PreparedData training;
  private final PreparedData heldOut;
  private final Plane[] scratch;
  private final double consistency;

  private final double variance;

  /** The divisors that turn a squared residual into a mean, in the units of that variance. */
  private final double trainingGain;

  private final double heldOutGain;

  private final Workers workers;
  private double leastError = Double.POSITIVE_INFINITY;
  private double lambda;

  /** The method moves its image towards the samples by the fraction {@code consistency}. */
  HeldOutSelection(PreparedData data, double consistency, Workers workers) {
    this.consistency = consistency;
    this.workers = workers;
    List<HeldOutSamples> splits =
        workers.map(data.planes, plane -> HeldOutSamples.of(plane.encoding, data.real));
    training = data.restrictedTo(plane -> splits.get(plane).kept);
    heldOut = data.restrictedTo(plane -> splits.get(plane).heldOut);
    scratch = data.newUnknowns();
    // Coils amplify noise, so theirs always counts. That of one coil is kept, unless it is given.
    double level = data.coils > 1 ? data.noise() : data.givenNoise();
    variance = level * level;
    trainingGain = training.noiseGain();
    heldOutGain = heldOut.noiseGain();
  }

  /** Follows a path of the training data as far as is needed. */
  SolutionPath follow(ContinuationPath path) {
    return path.followWhile((step, x) -> offer(step.lambda(), x));
  }

  /** Scores the solution x at the next smaller λ, and returns whether to go on. */
  boolean offer(double next, Plane[] x) {
    workers.checkpoint(0);
    double missed = heldOut.step(x, scratch) / heldOutGain;
    double residual = training.step(x, scratch) / trainingGain;
    double left = Math.pow(1 - consistency, 2) * residual;
    double error = HELD_OUT_WEIGHT * missed + HeldOutSamples.errorAtKept(left, missed, variance);
    if (error <= leastError) {
      leastError = error;
      lambda = next;
    }
    return residual > missed * (error > RISE * leastError ? OVERFITTED : FITTED);
  }

  /** The best λ so far. */
  double lambda() {
    return lambda;
  }
}
