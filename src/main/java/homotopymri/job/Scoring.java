package homotopymri.job;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.io.read.Dataset;
import homotopymri.kernel.Planes;
import homotopymri.scan.Scan;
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

  /** Against the user's {@code reference}, or else the scan itself if that is fully sampled. */
  public static Scoring of(Sampler sampler, @Nullable Dataset reference, Peak peak) {
    Scan scan = sampler.scan;
    if (reference == null) {
      return new Scoring(sampler.isScoredByItsScan() ? scan : null, peak);
    }
    if (!reference.size().equals(scan.size()) || reference.slices() != scan.slices) {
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
              + " (width x height x slices). Use a reference of the same size.");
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
