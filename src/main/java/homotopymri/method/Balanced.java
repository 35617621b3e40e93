package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.kernel.Workers;
import homotopymri.prior.Blend;
import homotopymri.prior.Prior;
import homotopymri.prior.RowRule;
import homotopymri.prior.ShiftedBlocks;
import homotopymri.prior.UndecimatedHaar;
import java.util.function.IntUnaryOperator;

/**
 * {@code balanced}: x ← 0.4 Wᵗ T(Wg) + 0.6 Dᵗ T(Dg) on a {@link FramePath}. W is the undecimated
 * Haar frame, D the DCT of shifted 8×8 blocks, and T(t) = t · max(0, 1 − λ² / t²) the non-negative
 * garrote (Breiman, 1995). The constants were chosen on real slices.
 */
final class Balanced implements Recipe {
  /** Further steps add time, and little quality. */
  private static final int STEPS = 42;

  /** Coils undo aliasing by iterating. */
  private static final int COIL_STEPS = 48;

  /** Above the aliasing of ordinary masks: the garrote never removes what it once keeps whole. */
  private static final double FIRST_SHARE = 0.12;

  /** The end for data without noise, 60 dB under the peak. */
  private static final double LEAST_SHARE = 0.001;

  /** Stated noise is to be removed, so the last λ lies at about its level. */
  private static final double STATED_NOISE_WEIGHT = 1.05;

  /** Less, as an estimate takes some fine detail for noise. */
  private static final double FOUND_NOISE_WEIGHT = 0.85;

  /** Momentum and memory both speed the path up, and together can make it ring. */
  static final float MOMENTUM = 0.8f;

  private static final double MEMORY = 0.55;
  private static final double COIL_MEMORY = 0.45;

  /** The blocks lie on 2 grids, and from these shares of the path on, on 4 and on 8. */
  private static final double FINER_FROM = 0.5;

  private static final double FINEST_FROM = 0.7;

  /** Haar keeps edges and the DCT texture, of which anatomy has somewhat more. */
  private static final float BLOCK_SHARE = 0.6f;

  /** A complex image ends with a few steps of patch groups, which bring much of best's gain. */
  private static final int GROUPED_STEPS = 8;

  /** A group averages 25 patches, and so needs a lower cutoff. */
  private static final float GROUP_WEIGHT = 0.8f;

  /** Finest first. Larger structure is left to the blocks. */
  private static final float[] HAAR_WEIGHTS = {0.65f, 0.55f};

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public Parts parts(Problem problem, Tuning tuning, Workers workers) {
    FramePath path = new FramePath(problem, tuning);
    Sweep sweep = sweep(problem);
    int steps = sweep.steps(tuning);
    return path.parts(
        sweep,
        MOMENTUM,
        memory(problem),
        channel -> {
          Prior frames =
              prior(path.shape, call -> grids(problem, channel, (double) call / steps), workers);
          return problem.samples.real || channel >= Best.GROUPED_CHANNELS
              ? frames
              : frames.thenAfter(
                  steps - Math.min(GROUPED_STEPS, steps / 5),
                  Best.groups(path.shape, workers).weighted(GROUP_WEIGHT));
        });
  }

  /** Without the patch groups, for a rough image. */
  static Parts framesAlone(Problem problem, Tuning tuning, Workers workers) {
    FramePath path = new FramePath(problem, tuning);
    return path.parts(
        sweep(problem), MOMENTUM, COIL_MEMORY, channel -> prior(path.shape, call -> 8, workers));
  }

  static double memory(Problem problem) {
    return problem.coils > 1 ? COIL_MEMORY : MEMORY;
  }

  /** Few grids leave a pattern, but they move, and later steps remove it. With coils it lingers. */
  static int grids(Problem problem, int channel, double progress) {
    if (problem.coils > 1) {
      return channel < Best.GROUPED_CHANNELS ? 4 : 2;
    }
    return progress < FINER_FROM ? 2 : progress < FINEST_FROM ? 4 : 8;
  }

  private static Sweep sweep(Problem problem) {
    return new Sweep(
        problem.coils > 1 ? COIL_STEPS : STEPS,
        FIRST_SHARE,
        LEAST_SHARE,
        STATED_NOISE_WEIGHT,
        FOUND_NOISE_WEIGHT);
  }

  static Prior prior(Plane[] shape, IntUnaryOperator grids, Workers workers) {
    return new Blend(
        shape,
        Prior.planeByPlane(
            shape, plane -> new UndecimatedHaar(plane, RowRule.GARROTE, HAAR_WEIGHTS, workers)),
        Prior.planeByPlane(shape, plane -> new ShiftedBlocks(plane, grids, workers)),
        BLOCK_SHARE);
  }

  @Override
  public Footprint footprint(int width, int height, int channels) {
    Footprint frames = framesFootprint(width, height).times(channels);
    return channels == 1 ? frames : frames.plus(Best.groupsFootprint(width, height, channels));
  }

  static Footprint framesFootprint(int width, int height) {
    return new Footprint(
        0,
        UndecimatedHaar.scratchBytes(width, HAAR_WEIGHTS.length)
            + ShiftedBlocks.scratchBytes(width, height));
  }
}
