package homotopymri.job;

import homotopymri.array.Plane;
import homotopymri.chart.ComparisonPanel;
import homotopymri.io.array.Crop;
import homotopymri.job.score.Reference;
import homotopymri.job.score.Scoring;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.sampling.Mask;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The undersampled k-space of one slice, with its reference. It is sampled once, so that all
 * methods get the same samples. Not thread-safe.
 */
public final class SampledSlice {
  /** The position of the slice in the scan, from 0. */
  public final int index;

  /** The true image. It is used only for scoring: no reconstruction sees it. */
  public final Optional<Reference> reference;

  public final Acquisition acquisition;

  /**
   * The messages about the coils' maps and noise. They are passed on only if a method uses those.
   */
  final DeduplicatingLog coilNotes = new DeduplicatingLog(Notes.NONE);

  private @Nullable Plane zeroFilled;

  public SampledSlice(Sampler sampler, Scoring scoring, int index, Notes notes) {
    this.index = index;
    acquisition = sampler.acquire(index, notes, coilNotes);
    reference = scoring.of(index);
  }

  public Mask mask() {
    return acquisition.mask();
  }

  /** The number of samples of each coil. */
  public long samples() {
    return acquisition
        .trajectory()
        .map(trajectory -> (long) trajectory.readouts() * trajectory.samplesPerReadout())
        .orElse((long) mask().samples());
  }

  /** The acceleration R: the number of pixels divided by the number of samples. */
  public double acceleration() {
    return 1 / (samples() / ((double) mask().width() * mask().height()));
  }

  void keepZeroFilled(Plane image) {
    zeroFilled = image;
  }

  public Plane zeroFilled() {
    if (zeroFilled == null) {
      zeroFilled = acquisition.zeroFilled();
    }
    return zeroFilled;
  }

  /**
   * A picture of a method's result beside zero filling, and beside the reference and the mask if
   * there is a reference.
   */
  ComparisonPanel panel(Method method, SliceResult result, Crop crop) {
    if (!reference.isPresent()) {
      return ComparisonPanel.withoutReference(
          crop.of(zeroFilled()),
          method.toString(),
          crop.of(result.image),
          result.result().estimatedError().map(crop::of).orElse(null));
    }
    Map<String, Plane> shown = new LinkedHashMap<>();
    shown.put(Method.ZERO_FILLED.toString(), zeroFilled());
    shown.put(method.toString(), result.image);
    return reference.get().panel(shown).withMask(mask().toPlane());
  }
}
