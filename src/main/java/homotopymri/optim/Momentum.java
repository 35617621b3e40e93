package homotopymri.optim;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import java.util.function.DoubleSupplier;

/**
 * A gradient step with Nesterov's momentum and a fading Bregman sum. With g = x + Aᴴ(y − Ax) it
 * returns
 *
 * <pre>g + momentum · (g − previous g) + b · r, and then sets r ← b · r + g − x</pre>
 *
 * <p>where b is the Bregman weight. The sum r of past residuals restores the contrast that
 * thresholding keeps taking away, as in Bregman iteration (Osher et al., 2005).
 */
public final class Momentum implements GradientStep<Plane[]> {
  private final GradientStep<Plane[]> plain;
  private final DoubleSupplier momenta;
  private final float bregmanWeight;
  private final Plane[] pastResiduals;
  private Plane[] previous;
  private Plane[] latest;

  /**
   * {@code start} is the plain step from x = 0. {@code momenta} gives the momentum of each step.
   */
  public Momentum(
      GradientStep<Plane[]> plain, DoubleSupplier momenta, float bregmanWeight, Plane[] start) {
    this.plain = plain;
    this.momenta = momenta;
    this.bregmanWeight = bregmanWeight;
    pastResiduals = Planes.zerosLike(start);
    previous = Planes.zerosLike(start);
    latest = Planes.zerosLike(start);
    Planes.copy(start, latest);
  }

  /** The step of FISTA (Beck and Teboulle, 2009), whose momentum rises from 0 to {@code limit}. */
  public static Momentum fista(GradientStep<Plane[]> plain, double limit, Plane[] start) {
    double[] t = {1};
    DoubleSupplier momenta =
        () -> {
          double before = t[0];
          t[0] = (1 + Math.sqrt(1 + 4 * before * before)) / 2;
          return Math.min(limit, (before - 1) / t[0]);
        };
    return new Momentum(plain, momenta, 0, start);
  }

  @Override
  public long measurements() {
    return plain.measurements();
  }

  @Override
  public double step(Plane[] x, Plane[] into) {
    float momentum = (float) momenta.getAsDouble();
    Plane[] oldest = previous;
    previous = latest;
    latest = oldest;
    double residualSquares = plain.step(x, latest);
    for (int component = 0; component < x.length; component++) {
      for (int y = 0; y < x[0].height(); y++) {
        float[] row = into[component].row(y);
        float[] past = pastResiduals[component].row(y);
        Rows.scale(bregmanWeight, past, row);
        Rows.subtract(row, x[component].row(y), past);
        Rows.add(past, latest[component].row(y), past);
        Rows.addMix(
            1 + momentum, latest[component].row(y), -momentum, previous[component].row(y), row);
      }
    }
    return residualSquares;
  }
}
