package homotopymri.job.score;

import homotopymri.array.Plane;
import homotopymri.io.array.Crop;
import homotopymri.kernel.Planes;
import homotopymri.scan.Scan;
import homotopymri.text.Numbers;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.concurrent.ConcurrentSkipListMap;

/**
 * The PSNR of a stack as it is estimated without a reference. It is taken over the same pixels and
 * pooled in the same way as the true PSNR, but the peak is that of the result. Slices may be added
 * from different threads; read the scores after the last one.
 */
public final class EstimatedScores {
  private final Scoring scoring;
  private final Crop crop;
  private final NavigableMap<Integer, Slice> slices = new ConcurrentSkipListMap<>();

  public EstimatedScores(Scoring scoring, Scan scan) {
    this.scoring = scoring;
    crop = scoring.crop(scan);
  }

  /** Adds a slice with its estimated {@code error}, which is empty if it has no estimate. */
  public void add(int slice, Plane image, Optional<Plane> error) {
    Plane region = scoring.region == null ? null : scoring.region.of(slice);
    // An empty slice has no estimate, but must not cost the stack its own.
    Plane map = Planes.peak(image) == 0 ? crop.of(image) : error.map(crop::of).orElse(null);
    double sum = 0;
    int pixels = 0;
    for (int y = 0; y < crop.height; y++) {
      for (int x = 0; x < crop.width; x++) {
        if (region == null || region.get(x, y) != 0) {
          double value = map == null ? Double.NaN : map.get(x, y);
          sum += value * value;
          pixels++;
        }
      }
    }
    slices.put(slice, new Slice(sum / pixels, pixels, Planes.peak(crop.of(image)), map != null));
  }

  /** The slices that have no estimate although they are not empty, from 0. */
  public BitSet missing() {
    BitSet missing = new BitSet();
    slices.forEach((index, slice) -> missing.set(index, !slice.estimated));
    return missing;
  }

  /**
   * The estimated PSNR of the whole stack, in decibels. It is NaN if any slice has no estimate,
   * because that slice may be the worst.
   */
  public double psnr() {
    double[] pixels = slices.values().stream().mapToDouble(slice -> slice.pixels).toArray();
    return missing().isEmpty() ? scoring.peak.psnrOfStack(slicePsnr(), pixels) : Double.NaN;
  }

  /** The estimated PSNR of each slice, in decibels; NaN where there is no estimate. */
  public double[] slicePsnr() {
    double highest = slices.values().stream().mapToDouble(slice -> slice.peak).max().orElse(0);
    return slices.values().stream()
        .mapToDouble(slice -> slice.psnr(scoring.peak == Peak.SLICE ? slice.peak : highest))
        .toArray();
  }

  /** The estimate in words, for a summary or a caption. */
  public String describe() {
    return describe(psnr());
  }

  /** The same for one slice, by its position in the scan. */
  public String describe(int slice) {
    return describe(slicePsnr()[slices.headMap(slice).size()]);
  }

  private static String describe(double psnr) {
    return Double.isFinite(psnr)
        ? "estimated PSNR " + Numbers.fixed(psnr, 1) + " dB"
        : "no estimated PSNR";
  }

  /** What the PSNR of one slice is computed from. */
  private static final class Slice {
    final double meanSquare;
    final int pixels;
    final double peak;
    final boolean estimated;

    Slice(double meanSquare, int pixels, double peak, boolean estimated) {
      this.meanSquare = meanSquare;
      this.pixels = pixels;
      this.peak = peak;
      this.estimated = estimated;
    }

    double psnr(double top) {
      return top > 0 ? 10 * Math.log10(top * top / meanSquare) : Double.NaN;
    }
  }
}
