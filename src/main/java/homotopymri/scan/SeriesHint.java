package homotopymri.scan;

import homotopymri.array.Plane;
import homotopymri.io.array.StackAxes;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Vectors;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import homotopymri.scan.detect.LowResolutionImages;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A hint to reconstruct a stack as a series, given where its images look like frames in time. */
public final class SeriesHint {
  private static final int MIN_FRAMES = 4;

  /** The side of the low-resolution images that are compared. */
  private static final int SIDE = 32;

  /**
   * Frames of one slice correlate better than this. In a stack of slices, the ends show other
   * anatomy than the middle, and stay below it.
   */
  private static final double MIN_CORRELATION = 0.9;

  private SeriesHint() {}

  /** Adds the hint to {@code notes} if it applies. */
  public static void offer(Scan scan, Notes notes) {
    if (applies(scan)) {
      notes.note(
          Text.of(scan.name, " looks like a series. ", OptionRef.STACK.with("series")),
          " reconstructs its frames jointly, which is often several decibels better.",
          Text.of(" For neighbouring slices there is ", OptionRef.STACK.with("volume"), "."));
    }
  }

  /** Whether the scan declares several frames, or its images look like frames of one slice. */
  public static boolean applies(Scan scan) {
    int frames = scan.stack.imagesMatching(0, StackAxes.SLICE).size();
    boolean undeclared = frames == 1 && !scan.data.metadata().isPresent() && !scan.isResliced();
    return frames >= MIN_FRAMES || (undeclared && scan.slices >= MIN_FRAMES && showsOneSlice(scan));
  }

  private static boolean showsOneSlice(Scan scan) {
    double[] middle = normalisedImage(scan, scan.slices / 2);
    return Vectors.dot(middle, normalisedImage(scan, 0)) > MIN_CORRELATION
        && Vectors.dot(middle, normalisedImage(scan, scan.slices - 1)) > MIN_CORRELATION;
  }

  /** A low-resolution image with a mean of 0 and a norm of 1, so a dot product is a correlation. */
  private static double[] normalisedImage(Scan scan, int slice) {
    Plane image = Planes.rootSumOfSquares(LowResolutionImages.of(scan.previewKspace(slice), SIDE));
    float[] pixels = image.toArray();
    double mean = Rows.sum(pixels) / pixels.length;
    double[] values =
        IntStream.range(0, pixels.length).mapToDouble(i -> pixels[i] - mean).toArray();
    double norm = Vectors.norm(values);
    return Arrays.stream(values).map(value -> value / norm).toArray();
  }
}
