package homotopymri.prior;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.solver.loop.Shrinkage;

/** Shrinks each channel in its own frame, with λ as the cutoff. */
public final class FrameShrinkage implements Shrinkage<Plane[]> {
  /** With the phase taken out, an imaginary part holds weak detail, which a lower cutoff keeps. */
  private static final double IMAGINARY_WEIGHT = 0.85;

  private final Frame[] frames;
  private final boolean nonNegative;

  public FrameShrinkage(Frame[] frames, boolean nonNegative) {
    this.frames = frames.clone();
    this.nonNegative = nonNegative;
  }

  @Override
  public int apply(Plane[] from, double lambda, Plane[] into) {
    double support = 0;
    for (int channel = 0; channel < frames.length; channel++) {
      double cutoff = channel % 2 == 0 ? lambda : IMAGINARY_WEIGHT * lambda;
      support += frames[channel].shrink(from[channel], (float) cutoff, into[channel]);
    }
    if (nonNegative) {
      Planes.clipNegatives(into[0]);
    }
    return (int) Math.round(support);
  }
}
