package homotopymri.prior;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.solver.loop.Shrinkage;

/**
 * Shrinks each channel's stack by its own prior, with λ as the cutoff. The unknowns hold the
 * channels of the first plane, then those of the next; odd channels are imaginary parts.
 */
public final class Channels implements Shrinkage<Plane[]> {
  /** With the phase taken out, an imaginary part holds weak detail, which a lower cutoff keeps. */
  private static final double IMAGINARY_WEIGHT = 0.85;

  private final Prior[] priors;
  private final boolean nonNegative;

  public Channels(Prior[] priors, boolean nonNegative) {
    this.priors = priors.clone();
    this.nonNegative = nonNegative;
  }

  @Override
  public int apply(Plane[] from, double lambda, Plane[] into) {
    double support = 0;
    for (int channel = 0; channel < priors.length; channel++) {
      double cutoff = channel % 2 == 0 ? lambda : IMAGINARY_WEIGHT * lambda;
      support += priors[channel].shrink(stack(from, channel), (float) cutoff, stack(into, channel));
    }
    for (int plane = 0; nonNegative && plane < into.length; plane++) {
      Planes.clipNegatives(into[plane]);
    }
    return (int) Math.round(support);
  }

  private Plane[] stack(Plane[] unknowns, int channel) {
    Plane[] stack = new Plane[unknowns.length / priors.length];
    for (int plane = 0; plane < stack.length; plane++) {
      stack[plane] = unknowns[plane * priors.length + channel];
    }
    return stack;
  }
}
