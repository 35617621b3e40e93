package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.linop.CartesianFft;
import homotopymri.linop.PrimalDualStep;
import homotopymri.linop.Wavelet;
import homotopymri.method.parameter.Parameter;
import homotopymri.method.parameter.Parameters;
import homotopymri.optim.GradientStep;
import homotopymri.optim.IterateAverage;
import homotopymri.optim.Momentum;
import homotopymri.optim.ProximalOperator;
import homotopymri.optim.Schedule;
import homotopymri.preprocess.PreparedData;
import homotopymri.preprocess.Preprocessing;
import homotopymri.preprocess.ProblemSize;
import homotopymri.recon.Selection;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.solver.Step;

/**
 * A method that minimises ½‖Ax − y‖² + λR(x), for a convex penalty R. It follows a short path down
 * to λ, because a small λ converges slowly from a cold start. The result is the mean of the last
 * iterates. Without a λ from the user, held-out samples choose it.
 */
abstract class PenalisedLeastSquares implements ReconstructionMethod {
  /** The path starts below this λ, as a fraction of the peak. Above it the image is a blur. */
  private static final double FIRST_FRACTION = 0.1;

  /** With heavy noise it starts higher, at this multiple of the given level. */
  private static final double FIRST_OVER_NOISE = 4;

  /** The least λ that held-out samples can choose. A smaller one no longer changes the image. */
  private static final double MIN_FRACTION = 1e-4;

  private static final double GAMMA = 0.5;
  private static final int INNER_ITERATIONS = 6;
  private static final int LAST_ITERATIONS = 30;

  /**
   * A primal-dual step of length τ thresholds at τλ. It is fastest if that is about this fraction
   * of the peak, up to the longest step that does not ring.
   */
  private static final double THRESHOLD_FRACTION = 0.01;

  private static final double MAX_LENGTH = 5;

  /** FISTA's momentum stops at this value. More would pile up the scatter of random shifts. */
  private static final double MAX_MOMENTUM = 0.95;

  /** The planes that each unknown one needs for the mean, and for the coefficients or the dual. */
  private static final int PLANES = 4;

  /** The proximal operator of λR. */
  abstract ProximalOperator<Plane[]> prox(PreparedData data, ReconstructionRun run);

  /** Whether one call of that operator is exact. FISTA's momentum is unstable if it is not. */
  abstract boolean hasExactProx();

  @Override
  public MethodResult reconstruct(ReconstructionRun run) {
    PreparedData data = run.prepare(Preprocessing.EXACT);
    // Where samples crowd together they pull harder, and the same effect needs a larger λ.
    double first =
        Math.max(FIRST_FRACTION * data.peak, FIRST_OVER_NOISE * data.givenNoise())
            / Planes.peak(data.planes.get(0).encoding.weights());
    double lambda =
        run.parameters
            .find(Parameter.FINAL_LAMBDA)
            .map(given -> given / data.unit)
            .orElseGet(() -> heldOutLambda(run, data, first));
    int iterations = run.parameters.find(Parameter.ITERATIONS).orElse(LAST_ITERATIONS);
    Schedule schedule = Schedule.endingAt(lambda, first, GAMMA, INNER_ITERATIONS, iterations);
    return path(run, data, schedule, lambda).reconstruct(run, data.unit, 0);
  }

  private double heldOutLambda(ReconstructionRun run, PreparedData data, double first) {
    double least = MIN_FRACTION * data.peak;
    Schedule schedule = Schedule.downTo(least, first, GAMMA, 0, INNER_ITERATIONS);
    HeldOutSelection selection = new HeldOutSelection(data, 0, run.workers);
    // The steps are sized for the λ that is likely to win, which noise raises.
    selection.follow(
        path(run, selection.training, schedule, Math.max(least, data.givenNoise() / 2)));
    return selection.lambda();
  }

  private ContinuationPath path(
      ReconstructionRun run, PreparedData data, Schedule schedule, double likelyLambda) {
    boolean cartesian = data.planes.get(0).encoding instanceof CartesianFft;
    boolean fista = cartesian && hasExactProx();
    float length =
        fista
            ? 1
            : (float)
                Math.max(1, Math.min(MAX_LENGTH, THRESHOLD_FRACTION * data.peak / likelyLambda));
    GradientStep<Plane[]> step;
    if (!cartesian) {
      step = data.stepping(plane -> new PrimalDualStep(plane.newModel(), plane.samples(), length));
    } else if (fista) {
      step = Momentum.fista(data, MAX_MOMENTUM, data.start);
    } else {
      // A fading sum of residuals is the dual variable of the data term, with no further FFT.
      step = new Momentum(data, () -> 0, 1 - 1 / length, data.start);
    }
    return new ContinuationPath(
        data, step, new IterateAverage(prox(data, run).weighted(length), data.start), schedule);
  }

  @Override
  public MemoryEstimate memory(ProblemSize size) {
    return new MemoryEstimate(Planes.bytes(size.width, size.height), 0)
        .times(PLANES * size.components * size.planes)
        .plus(Wavelet.memory(size.width, size.height));
  }

  @Override
  public Parameters fixed(Parameters given, Step chosen) {
    return given.with(Parameter.FINAL_LAMBDA, chosen.lambda());
  }

  @Override
  public Selection usualSelection(Parameters given) {
    return Selection.HOLDOUT;
  }
}
