package homotopymri.linop;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.optim.GradientStep;
import java.util.Collections;
import java.util.List;

/**
 * A replacement for the gradient step of ½‖y − Ax‖² where samples crowd together: the primal-dual
 * iteration of Chambolle and Pock (2011), with the preconditioner in k-space of Ong, Uecker and
 * Lustig (2020). With the residual r = y − Ax and the density weights W, it sets
 *
 * <pre>u ← (u + σW(2r − previous r)) / (1 + σW), and returns x + τAᴴu</pre>
 *
 * <p>The proximal operator must then take τλ. The weights change only the speed, and not the
 * objective, because u = r at the solution. Not thread-safe.
 */
public final class PrimalDualStep implements GradientStep<Plane[]> {
  private final Sense model;
  private final List<ComplexPlane> samples;
  private final float length;

  /** σW / (1 + σW). */
  private final Plane gains;

  private final List<ComplexPlane> dual;
  private List<ComplexPlane> previous;

  /** The {@code model} is not preconditioned. The {@code length} is τ, and σ is 1 / τ. */
  public PrimalDualStep(Sense model, List<ComplexPlane> kspace, float length) {
    this.length = length;
    this.model = model;
    samples = Planes.map(kspace, model.encoding.used()::apply);
    dual = Planes.scaled(samples, 0);
    previous = Collections.emptyList();
    gains = model.encoding.weights();
    float[] reciprocals = new float[gains.width()];
    for (int y = 0; y < gains.height(); y++) {
      Rows.reciprocal(gains.row(y), length, reciprocals);
      Rows.multiplyBy(reciprocals, gains.row(y));
    }
  }

  @Override
  public long measurements() {
    return model.measurements();
  }

  @Override
  public double step(Plane[] x, Plane[] into) {
    List<ComplexPlane> residual = Planes.scaled(model.forward(model.images(x)), -1);
    Plane[] r = Planes.parts(residual);
    Planes.add(Planes.parts(samples), r);
    Plane[] before = previous.isEmpty() ? r : Planes.parts(previous);
    Plane[] u = Planes.parts(dual);
    float[] change = new float[gains.width()];
    for (int i = 0; i < u.length; i++) {
      for (int y = 0; y < gains.height(); y++) {
        Rows.mix(2, r[i].row(y), -1, before[i].row(y), change);
        Rows.subtract(change, u[i].row(y), change);
        Rows.addProduct(gains.row(y), change, u[i].row(y));
      }
    }
    previous = residual;
    Planes.copy(x, into);
    Planes.addScaled(length, model.unknowns(model.adjoint(dual)), into);
    return Planes.energy(r);
  }
}
