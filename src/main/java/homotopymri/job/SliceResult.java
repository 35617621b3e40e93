package homotopymri.job;

import homotopymri.array.Plane;
import homotopymri.recon.Reconstruction;
import homotopymri.solver.StopReason;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The image that one method made of one slice, and the time that it took. */
public final class SliceResult {
  public final Plane image;
  public final double seconds;

  /** Null if an external program made the image. */
  private final @Nullable Reconstruction result;

  SliceResult(Reconstruction result, double seconds) {
    this.result = result;
    this.seconds = seconds;
    image = result.image();
  }

  public SliceResult(Plane image, double seconds) {
    this.image = image;
    this.seconds = seconds;
    result = null;
  }

  public Reconstruction result() {
    return Objects.requireNonNull(result);
  }

  /** The fraction of a small spot's contrast that is kept; NaN if that was not measured. */
  public double detailKept() {
    return result == null ? Double.NaN : result.detailKept();
  }

  public boolean diverged() {
    return result != null && result.path().stopReason() == StopReason.DIVERGED;
  }

  /** The warning for results that {@link #diverged}. {@code where} names their slices. */
  public static String divergenceWarning(String where) {
    return "The iteration diverged on "
        + where
        + ", so the path ended early. The result there is from the steps before that, and may be"
        + " far off.";
  }
}
