package homotopymri.recon;

import homotopymri.array.Plane;
import homotopymri.kernel.Workers;
import homotopymri.prior.Blend;
import homotopymri.prior.Frame;
import homotopymri.prior.FrameShrinkage;
import homotopymri.prior.PatchGroups;
import homotopymri.prior.PhaseRemoval;
import homotopymri.prior.RowRule;
import homotopymri.prior.ShiftedBlocks;
import homotopymri.prior.UndecimatedHaar;
import homotopymri.solver.loop.Descent;
import homotopymri.solver.loop.Schedule;
import homotopymri.solver.loop.Shrinkage;
import java.util.Arrays;

/**
 * The parts of the methods that shrink in redundant frames, with one iteration at each λ.
 *
 * <p>λ is a cutoff on atoms of unit norm. It falls from a share of the zero-filled image's peak to
 * a level set by the noise, so the result scales with the data.
 */
enum FrameRecipe {
  FAST(14, 0.014, 0.0024, 0.84f, 0.6, 1.15, 0.15) {
    @Override
    Frame frame(Plane shape, int steps, double consistency, Workers workers) {
      // The soft rule fades what it keeps; unless the samples restore that, coarse levels are
      // spared.
      float coarse = (float) (0.3 + 0.7 * consistency);
      return new UndecimatedHaar(shape, RowRule.SOFT, new float[] {0.45f, coarse, coarse}, workers);
    }
  },
  /** Without conjugate samples to help, the path is longer; with coils, more memory would ring. */
  FAST_COMPLEX(18, 0.03, 0.001, 0.86f, 0.35, 1.15, 0.35) {
    @Override
    Frame frame(Plane shape, int steps, double consistency, Workers workers) {
      return FAST.frame(shape, steps, consistency, workers);
    }
  },
  BALANCED(48, 0.12, 0.001, 0.8f, 0.45, 1.05, 0.85) {
    @Override
    Frame frame(Plane shape, int steps, double consistency, Workers workers) {
      Frame haar = new UndecimatedHaar(shape, RowRule.GARROTE, new float[] {0.65f, 0.5f}, workers);
      return new Blend(shape, haar, new ShiftedBlocks(shape, workers), 0.6f);
    }
  },
  BEST(72, 0.1, 0.002, 0.8f, 0.45, 0.62, 0.5) {
    @Override
    Frame frame(Plane shape, int steps, double consistency, Workers workers) {
      // Patches match only once the worst aliasing is gone, and the cheaper frames remove that.
      Frame early = BALANCED.frame(shape, steps, consistency, workers);
      Frame late = new PatchGroups(shape, workers);
      int[] calls = {0};
      return (from, cutoff, into) ->
          (calls[0]++ < steps / 3 ? early : late).shrink(from, cutoff, into);
    }
  };

  /** The coverage of k-space at which the noise weights hold. Aliased noise grows as its root. */
  private static final double USUAL_COVERAGE = 0.25;

  /** The share of the peak from which stated noise makes the samples less sure than the frame. */
  private static final double DOUBTFUL_NOISE = 0.003;

  /** The share of the peak at which stated noise counts double, as little detail outlasts it. */
  private static final double HEAVY_NOISE = 0.08;

  private final int usualSteps;
  private final double firstShare;
  private final double leastShare;
  private final float momentum;

  /** The share of past residuals that is added back where the samples are trusted. */
  private final double memory;

  private final double statedNoiseWeight;
  private final double estimatedNoiseWeight;

  FrameRecipe(
      int usualSteps,
      double firstShare,
      double leastShare,
      float momentum,
      double memory,
      double statedNoiseWeight,
      double estimatedNoiseWeight) {
    this.usualSteps = usualSteps;
    this.firstShare = firstShare;
    this.leastShare = leastShare;
    this.momentum = momentum;
    this.memory = memory;
    this.statedNoiseWeight = statedNoiseWeight;
    this.estimatedNoiseWeight = estimatedNoiseWeight;
  }

  static FrameRecipe of(Method method, Problem problem) {
    return method == Method.FAST && !problem.isReal() ? FAST_COMPLEX : valueOf(method.name());
  }

  /** The frame of one channel, for a path of so many steps; see {@link Parts#consistency}. */
  abstract Frame frame(Plane shape, int steps, double consistency, Workers workers);

  Parts parts(Problem problem, Settings settings, Workers workers) {
    int steps = settings.steps > 0 ? settings.steps : usualSteps;
    double last =
        settings.finalLambda > 0 ? settings.finalLambda / problem.unit : lastLambda(problem);
    double first = problem.peak == 0 ? 0 : Math.max(2 * last, firstShare * problem.peak);
    Schedule schedule = Schedule.downTo(0, first, Math.pow(last / first, 1.0 / steps), steps, 1);
    double doubt =
        problem.statedNoise() == 0 ? 0 : problem.statedNoise() / (DOUBTFUL_NOISE * problem.peak);
    double consistency = 1 / (1 + doubt * doubt);
    Descent<Plane[]> descent =
        new Momentum(problem.encoding, momentum, (float) (memory * consistency), problem.start);
    return new Parts(
        descent,
        shrinkage(problem, steps, consistency, workers),
        schedule,
        problem.unit,
        consistency);
  }

  private double lastLambda(Problem problem) {
    double stated = problem.statedNoise();
    // An image has noise of its own beside any that was added. It matters little to a soft rule.
    double found = this == FAST && problem.isNoiseStated() ? 0 : problem.estimatedNoise();
    double unstated = Math.sqrt(Math.max(0, found * found - stated * stated));
    double heavy = 1 + stated / (HEAVY_NOISE * problem.peak + Double.MIN_NORMAL);
    double noise =
        Math.hypot(
            statedNoiseWeight * Math.min(2, heavy) * stated, estimatedNoiseWeight * unstated);
    return Math.hypot(
        leastShare * problem.peak, noise * Math.sqrt(problem.coverage() / USUAL_COVERAGE));
  }

  private Shrinkage<Plane[]> shrinkage(
      Problem problem, int steps, double consistency, Workers workers) {
    Frame[] frames = new Frame[problem.start.length];
    // A second set of coil maps holds little, and does not repay patch groups.
    Arrays.setAll(
        frames,
        channel ->
            (this == BEST && channel > 1 ? BALANCED : this)
                .frame(problem.start[0], steps, consistency, workers));
    Shrinkage<Plane[]> plain =
        new FrameShrinkage(frames, problem.acquisition.model == ImageModel.NON_NEGATIVE);
    return problem.isReal() ? plain : new PhaseRemoval(problem.start, plain);
  }
}
