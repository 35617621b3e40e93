package homotopymri.job.score;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.io.array.Crop;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.Role;
import homotopymri.kernel.Planes;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.scan.Scan;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.text.Numbers;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rules by which images are scored: the reference, the peak and the region. There may be no
 * reference. Immutable.
 */
public final class Scoring {
  public final Peak peak;

  /** The ground truth; null if nothing is scored. */
  public final @Nullable Scan truth;

  public final @Nullable Region region;

  private Scoring(@Nullable Scan truth, Peak peak, @Nullable Region region) {
    this.region = region;
    this.truth = truth;
    this.peak = peak;
  }

  /**
   * Scores the images of {@code scan} against the user's reference, which may be a central crop.
   */
  public static Scoring against(Dataset reference, Scan scan, Peak peak, Notes notes) {
    if (!new Crop(reference.width(), reference.height()).fitsIn(scan.width, scan.height)
        || reference.slices() != scan.slices) {
      throw new BadInputException(
          String.format(
              "The reference %s is %sx%s, but the scan is %sx%s (width x height x slices). Use a"
                  + " reference of the same size, or a central crop.",
              reference.name(), reference.size(), reference.slices(), scan.size(), scan.slices));
    }
    if (reference.width() != scan.fieldOfView().width
        || reference.height() != scan.fieldOfView().height) {
      notes.guess(
          String.format(
              "The reference %s is taken as the central %s of the %s image, and the scores are of"
                  + " that part, as in fastMRI.",
              reference.name(), reference.size(), scan.size()));
    }
    return against(Scan.ofImages(reference), peak);
  }

  /** Scores against the images of {@code truth}. If that is null, nothing is scored. */
  public static Scoring against(@Nullable Scan truth, Peak peak) {
    return new Scoring(truth, peak, null);
  }

  /** The same scoring inside a {@link Region}, if {@code source} names one. */
  public Scoring within(@Nullable Source source, Inputs inputs) {
    if (source != null && truth == null) {
      inputs.notes.warn(
          "The region ", source.label, " is not used, as there is no reference to score against.");
    }
    return source == null || truth == null ? this : within(Region.of(source, truth, inputs));
  }

  public Scoring within(@Nullable Region inside) {
    return new Scoring(truth, peak, inside);
  }

  /**
   * The part of an error message that compares the size of {@code data} with that of the reference.
   */
  static String sizesOf(Dataset data, Scan reference) {
    Crop size = reference.fieldOfView();
    return String.format(
        " is %sx%s, but the reference is %sx%sx%s (width x height x slices). ",
        data.size(), data.slices(), size.width, size.height, reference.slices);
  }

  /**
   * Opens images that another program made. Refuses them if their size does not fit the reference.
   */
  public Scan open(Source source, Inputs inputs) {
    Scan scan = Objects.requireNonNull(truth);
    Crop size = scan.fieldOfView();
    Dataset data = inputs.openMatching(scan, source, Role.IMAGE);
    boolean sameSlices = data.slices() == scan.slices;
    if (!size.fitsIn(data.width(), data.height()) || !sameSlices) {
      boolean transposed = data.width() == size.height && data.height() == size.width && sameSlices;
      String remedy =
          transposed
              ? "It seems to be transposed: swap its rows and columns."
              : "Give one image of that size for each slice.";
      throw new BadInputException(source.label + sizesOf(data, scan) + remedy);
    }
    if (data.width() != size.width || data.height() != size.height) {
      inputs.notes.guess(
          String.format(
              "The central %s of %s is scored, which is the size of the reference.",
              Numbers.size(size.width, size.height), source.label));
    }
    return Scan.ofImages(data);
  }

  /**
   * The warning of {@link ConventionMismatch}, if any. It tests a bright slice away from the
   * middle, so that a reversed stack is noticed.
   */
  public Optional<String> mismatch(String name, Scan images) {
    Scan scan = Objects.requireNonNull(truth);
    int slice =
        IntStream.of(scan.slices / 3, 2 * scan.slices / 3, scan.slices / 2)
            .boxed()
            .min(
                Comparator.<Integer, Boolean>comparing(
                        index -> Planes.peak(scan.image(index)) < scan.peak() / 10)
                    .thenComparing(index -> 2 * index + 1 == scan.slices))
            .orElse(0);
    return of(slice)
        .flatMap(
            reference -> ConventionMismatch.of(name, scan.slices, images::image, reference, slice));
  }

  /** The reference of one slice; empty if nothing is scored. */
  public Optional<Reference> of(int slice) {
    if (truth == null) {
      return Optional.empty();
    }
    Plane image = truth.image(slice);
    double peakValue = peak == Peak.SLICE || truth.slices == 1 ? Planes.peak(image) : truth.peak();
    return Optional.of(new Reference(image, peakValue, region == null ? null : region.of(slice)));
  }

  /** The part of an image of {@code scan} that is scored, or would be with a reference. */
  public Crop crop(Scan scan) {
    return (truth == null ? scan : truth).fieldOfView();
  }

  /** Throws if there is no reference. {@code what} names the output that needs one. */
  public void requireReference(String what) {
    if (truth == null) {
      throw new InputError(
          what, " needs a reference. Give one (", OptionRef.REFERENCE, "), or leave it out.");
    }
  }
}
