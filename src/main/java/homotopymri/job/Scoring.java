package homotopymri.job;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.io.Crop;
import homotopymri.io.read.Dataset;
import homotopymri.kernel.Planes;
import homotopymri.scan.Scan;
import homotopymri.text.Notes;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What reconstructions are scored against, if anything. Immutable. */
public final class Scoring {
  public final Peak peak;

  final @Nullable Scan truth;

  private Scoring(@Nullable Scan truth, Peak peak) {
    this.truth = truth;
    this.peak = peak;
  }

  /**
   * Against the user's {@code reference}, which may be a central crop; or else the scan itself, if
   * that is fully sampled.
   */
  public static Scoring of(Sampler sampler, @Nullable Dataset reference, Peak peak, Notes notes) {
    Scan scan = sampler.scan;
    if (reference == null) {
      boolean wanted = sampler.altersItsScan();
      if (wanted && !scan.isFullySampled()) {
        notes.note(
            "There are no scores, as not every slice of "
                + scan.name
                + " is fully sampled. --reference gives an image to score against.");
      }
      return new Scoring(wanted && scan.isFullySampled() ? scan : null, peak);
    }
    if (!new Crop(reference.width(), reference.height()).fitsIn(scan.width, scan.height)
        || reference.slices() != scan.slices) {
      throw new BadInputException(
          "The reference "
              + reference.name()
              + " is "
              + reference.size()
              + "x"
              + reference.slices()
              + ", but the scan is "
              + scan.size()
              + "x"
              + scan.slices
              + " (width x height x slices). Use a reference of the same size, or a central crop.");
    }
    if (reference.width() != scan.field().width || reference.height() != scan.field().height) {
      notes.guess(
          "The reference "
              + reference.name()
              + " is taken as the central "
              + reference.size()
              + " of the "
              + scan.size()
              + " image, and the scores are of that part, as in fastMRI.");
    }
    return new Scoring(Scan.ofImages(reference), peak);
  }

  Optional<Reference> of(int slice) {
    return Optional.ofNullable(truth)
        .map(
            scan -> {
              Plane image = scan.image(slice);
              return new Reference(
                  image, peak == Peak.SLICE || scan.slices == 1 ? Planes.peak(image) : scan.peak());
            });
  }
}
