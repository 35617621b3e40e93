package homotopymri.linop;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.runtime.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * The discrete gradient ∇: forward differences that wrap around, down the columns, along the rows
 * and, for several planes, along the stack. The result holds all differences of one direction, and
 * then those of the next.
 */
public final class Gradient implements Operator {
  public final int directions;
  private final int planes;
  private final Workers workers;

  /** An argument holds the images of the first of the {@code planes}, then those of the next. */
  public Gradient(int planes, Workers workers) {
    this.planes = planes;
    this.workers = workers;
    directions = planes > 1 ? 3 : 2;
  }

  @Override
  public List<ComplexPlane> forward(List<ComplexPlane> images) {
    Plane[] x = Planes.parts(images);
    Plane[] differences = Planes.zeros(directions * x.length, x[0].width(), x[0].height());
    addForward(1, x, differences);
    return Planes.paired(differences);
  }

  @Override
  public List<ComplexPlane> adjoint(List<ComplexPlane> differences) {
    List<ComplexPlane> sum =
        Planes.scaled(differences.subList(0, differences.size() / directions), 0);
    addAdjoint(1, Planes.parts(differences), Planes.parts(sum));
    return sum;
  }

  /** Adds factor · ∇x to {@code into}. A loop calls this, as it allocates no plane. */
  public void addForward(float factor, Plane[] x, Plane[] into) {
    workers.run(
        into.length,
        (i, worker) -> addDifference(factor, x, i % x.length, i / x.length, 1, into[i]));
  }

  /** Adds factor · ∇ᴴp to {@code into}. */
  public void addAdjoint(float factor, Plane[] p, Plane[] into) {
    workers.run(
        into.length,
        (i, worker) -> {
          for (int direction = 0; direction < directions; direction++) {
            Plane[] part =
                Arrays.copyOfRange(p, direction * into.length, (direction + 1) * into.length);
            addDifference(factor, part, i, direction, -1, into[i]);
          }
        });
  }

  /** Adds factor · (x(r + offset) − x(r)). An offset of −1 gives the adjoint of an offset of 1. */
  private void addDifference(
      float factor, Plane[] x, int i, int direction, int offset, Plane into) {
    Plane other =
        direction == 2 ? x[Math.floorMod(i + offset * x.length / planes, x.length)] : x[i];
    float[] shifted = new float[into.width()];
    for (int y = 0; y < into.height(); y++) {
      float[] next = other.row(direction == 0 ? Math.floorMod(y + offset, into.height()) : y);
      if (direction == 1) {
        Rows.shift(next, offset, shifted);
        next = shifted;
      }
      Rows.addMix(factor, next, -factor, x[i].row(y), into.row(y));
    }
  }
}
