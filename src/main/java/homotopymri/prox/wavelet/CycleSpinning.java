package homotopymri.prox.wavelet;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.optim.ProximalOperator;
import java.util.SplittableRandom;

/**
 * Cycle spinning with one random shift in each iteration (Coifman and Donoho, 1995; Figueiredo and
 * Nowak, 2003): x = S⁻¹ prox(Sv), for a circular shift S within the planes and along the stack.
 *
 * <p>A decimated wavelet leaves blocks and ringing at the places of its grid. Here the grid moves,
 * so each iteration removes what the one before it left. The shifts are the same in every run.
 */
public final class CycleSpinning implements ProximalOperator<Plane[]> {
  /** Shifts stay below this. That moves the grids of the four finest levels to every place. */
  private static final int RANGE = 16;

  private final ProximalOperator<Plane[]> prox;
  private final int planes;
  private final Plane[] shifted;

  /** {@code shape} holds so many {@code planes} of a stack. */
  public CycleSpinning(ProximalOperator<Plane[]> prox, Plane[] shape, int planes) {
    this.prox = prox;
    this.planes = planes;
    shifted = Planes.zerosLike(shape);
  }

  @Override
  public double apply(Plane[] from, double lambda, int iteration, Plane[] into) {
    SplittableRandom random = new SplittableRandom(iteration);
    // Any four iterations in a row put the finest grid, which matters most, in all four places.
    int right = 2 * random.nextInt(RANGE / 2) + iteration % 2;
    int down = 2 * random.nextInt(RANGE / 2) + (iteration + 1) / 2 % 2;
    int along = random.nextInt(planes) * (from.length / planes);
    roll(from, right, down, along, into);
    double support = prox.apply(into, lambda, iteration, shifted);
    roll(shifted, -right, -down, -along, into);
    return support;
  }

  private static void roll(Plane[] from, int right, int down, int along, Plane[] into) {
    for (int i = 0; i < from.length; i++) {
      Planes.roll(from[i], right, down, into[Math.floorMod(i + along, from.length)]);
    }
  }
}
