package homotopymri.encoding;

import homotopymri.array.Plane;

/**
 * A linear map A between stacks of real planes. A complex plane is its real and its imaginary part,
 * in turn. An operator owns scratch space, so it is not thread-safe.
 */
public interface Operator {
  /** Zeros in the shape of x. */
  Plane[] newInput();

  /** Zeros in the shape of Ax. */
  Plane[] newOutput();

  /** Overwrites {@code into} with Ax. */
  void forward(Plane[] x, Plane[] into);

  /** Overwrites {@code into} with Aᴴy. */
  void adjoint(Plane[] y, Plane[] into);

  /**
   * Overwrites {@code into}, which may be {@code x} itself, with AᴴAx. Iterations need only this.
   */
  default void normal(Plane[] x, Plane[] into) {
    Plane[] y = newOutput();
    forward(x, y);
    adjoint(y, into);
  }
}
