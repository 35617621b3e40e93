package homotopymri.job;

import homotopymri.array.Plane;
import homotopymri.recon.Reconstruction;
import homotopymri.solver.StopReason;

/** What one method made of one slice. */
public final class Attempt {
  public final Plane image;
  public final double seconds;

  final Reconstruction result;

  Attempt(Reconstruction result, double seconds) {
    this.result = result;
    this.seconds = seconds;
    image = result.image();
  }

  public boolean diverged() {
    return result.path().stopReason() == StopReason.DIVERGED;
  }

  /** The warning for attempts that {@link #diverged}. */
  public static String divergence(String where) {
    return "The iteration diverged on "
        + where
        + ", so the path ended early. The result there is from the steps before that, and may be"
        + " far off.";
  }
}
