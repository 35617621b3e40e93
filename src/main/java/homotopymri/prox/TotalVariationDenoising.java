package homotopymri.prox;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.linop.Gradient;
import homotopymri.optim.ProximalOperator;
import homotopymri.runtime.Workers;
import java.util.Arrays;

/**
 * The proximal operator of the isotropic total variation, λ Σ |∇x|, by projected gradient steps on
 * its dual (Chambolle, 2004; Beck and Teboulle, 2009):
 *
 * <pre>x = v − ∇ᴴp,  p ← p + s∇x for a short step s, cut to a length of λ at each pixel</pre>
 *
 * <p>Each call goes on from the p of the call before. So a few steps are enough, and the result
 * becomes exact as the iteration around it converges.
 */
public final class TotalVariationDenoising implements ProximalOperator<Plane[]> {
  /** The steps in each call. A long step overshoots on fine patterns, and a second undoes that. */
  private static final int STEPS = 2;

  /** The length of a step, times ‖∇‖², which is 4 for each direction. It is stable below 2. */
  private static final float LENGTH = 1.7f;

  private final Gradient gradient;
  private final Workers workers;
  private final Plane[] dual;

  /** The real planes of one image. The length of a gradient covers both parts of a complex one. */
  private final int parts;

  /** {@code shape} holds so many {@code planes} of a stack, along which the gradient runs too. */
  public TotalVariationDenoising(Plane[] shape, int planes, boolean complex, Workers workers) {
    this.workers = workers;
    gradient = new Gradient(planes, workers);
    dual = Planes.zeros(gradient.directions * shape.length, shape[0].width(), shape[0].height());
    parts = complex ? 2 : 1;
  }

  @Override
  public double apply(Plane[] from, double lambda, int iteration, Plane[] into) {
    double[] edges = new double[from.length / parts];
    for (int step = 0; ; step++) {
      Planes.copy(from, into);
      gradient.addAdjoint(-1, dual, into);
      if (step == STEPS) {
        return parts * Rows.sum(edges);
      }
      gradient.addForward(LENGTH / (4 * gradient.directions), into, dual);
      workers.run(edges.length, (image, worker) -> edges[image] = cut(image, (float) lambda));
    }
  }

  /** Cuts one image's p to length λ, and returns at how many pixels. Only there is x not flat. */
  private double cut(int image, float lambda) {
    int stride = dual.length / gradient.directions;
    Plane[] p = new Plane[gradient.directions * parts];
    Arrays.setAll(p, i -> dual[i / parts * stride + image * parts + i % parts]);
    float[] excess = new float[p[0].width()];
    float[] edges = new float[excess.length];
    for (int y = 0; y < p[0].height(); y++) {
      Arrays.fill(excess, 0);
      for (Plane part : p) {
        Rows.addProduct(part.row(y), part.row(y), excess);
      }
      Rows.root(excess, excess);
      ThresholdRule.SOFT.apply(excess, lambda);
      ThresholdRule.count(excess, edges);
      Rows.reciprocal(excess, lambda, excess);
      Rows.scale(lambda, excess, excess);
      for (Plane part : p) {
        Rows.multiplyBy(excess, part.row(y));
      }
    }
    return Rows.sum(edges);
  }
}
