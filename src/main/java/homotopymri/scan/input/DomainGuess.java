package homotopymri.scan.input;

import homotopymri.array.ComplexPlane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.Role;
import homotopymri.kernel.Planes;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import homotopymri.scan.detect.ReadOptions;
import java.util.Optional;

/**
 * The guess whether an array holds images or k-space. A file may declare it. Otherwise k-space is
 * recognised by its sharp peak at DC, which is higher than any pixel of its inverse FFT.
 */
public final class DomainGuess {
  /**
   * The peak of k-space is at least this many times its mean magnitude. An image with negative
   * values, such as a difference image, stays well below that.
   */
  private static final double MIN_PEAK_OVER_MEAN = 60;

  private DomainGuess() {}

  /** The role that the user has given, or else the guessed one. */
  public static Role role(Source source, Optional<Role> given, String axes, Notes notes) {
    return given.orElseGet(() -> of(source, axes, OptionRef.AS.with("kspace"), notes).role());
  }

  /** The domain of one of many scans. The user may have said that all of them are k-space. */
  public static Domain of(Source source, boolean givenAsKspace, ReadOptions options, Notes notes) {
    return givenAsKspace ? Domain.KSPACE : of(source, options.axes, OptionRef.KSPACE, notes);
  }

  /**
   * Guesses the domain.
   *
   * @param remedy what to use if the array is k-space after all: an {@link OptionRef}, or any other
   *     part of a message
   */
  public static Domain of(Source source, String axes, Object remedy, Notes notes) {
    if (source.declaresKspace()) {
      return Domain.KSPACE;
    }
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      Dataset data = inputs.open(source, ArrayRequest.as(Role.IMAGE).withAxes(axes));
      if (!data.isComplex()) {
        return Domain.IMAGE;
      }
      ComplexPlane plane = data.read(data.slices() / 2, 0);
      String name = source.label;
      if (hasSharpPeak(plane)) {
        notes.guess(name, " is read as k-space, because it is complex and has a sharp peak.");
        return Domain.KSPACE;
      }
      if (Planes.peak(plane.imaginary()) > 0) {
        notes.guess(name, " is taken as a complex image. If it is k-space, use ", remedy, ".");
      }
      return Domain.IMAGE;
    }
  }

  /** Whether a plane has the peak of k-space. */
  public static boolean hasSharpPeak(ComplexPlane plane) {
    return Planes.peak(plane.magnitude()) > Planes.peak(CentredFft.inverse(plane).magnitude());
  }

  /** Warns of a real array that looks like k-space: it has many negative values, and one peak. */
  static void checkImage(Dataset data, Notes notes) {
    if (data.isComplex()) {
      return;
    }
    ComplexPlane plane = data.read(data.slices() / 2, 0);
    float[] values = plane.real().toArray();
    int negatives = 0;
    double sum = 0;
    for (float value : values) {
      negatives += value < 0 ? 1 : 0;
      sum += Math.abs(value);
    }
    if (negatives > values.length / 3
        && Planes.peak(plane.real()) > MIN_PEAK_OVER_MEAN * sum / values.length) {
      notes.warn(
          data.name() + " is taken as an image, but looks like k-space in real numbers.",
          " If it holds real and imaginary parts, on an axis or interleaved, name them p with ",
          Text.of(OptionRef.AXES, ", and give it as k-space."));
    }
  }
}
