package homotopymri.prior;

import homotopymri.array.Plane;
import homotopymri.kernel.Rows;

/** The weighted mean of two frames' results. Their errors differ, so it beats either. */
public final class Blend implements Frame {
  private final Frame first;
  private final Frame second;
  private final float secondShare;
  private final Plane other;

  public Blend(Plane shape, Frame first, Frame second, float secondShare) {
    this.first = first;
    this.second = second;
    this.secondShare = secondShare;
    other = new Plane(shape.width(), shape.height());
  }

  @Override
  public double shrink(Plane from, float cutoff, Plane into) {
    double firstSupport = first.shrink(from, cutoff, into);
    double secondSupport = second.shrink(from, cutoff, other);
    for (int y = 0; y < into.height(); y++) {
      Rows.mix(1 - secondShare, into.row(y), secondShare, other.row(y), into.row(y));
    }
    return (1 - secondShare) * firstSupport + secondShare * secondSupport;
  }
}
