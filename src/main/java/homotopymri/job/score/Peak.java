package homotopymri.job.score;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The value that PSNR and SSIM use as the peak in a stack. On real scans, the two choices differ by
 * several decibels.
 */
public enum Peak {
  /** The largest value of the whole reference. */
  VOLUME,
  /** The largest value of each slice of the reference. */
  SLICE;

  /**
   * The PSNR of a stack, from the PSNR and the number of scored {@code pixels} of each slice. For
   * {@link #VOLUME} it comes from the mean squared error of all pixels. For {@link #SLICE} it is
   * the mean of the slices.
   */
  public double psnrOfStack(double[] slices, double[] pixels) {
    if (this == SLICE) {
      return mean(slices, Arrays.stream(pixels).map(Math::signum).toArray());
    }
    double[] errors = Arrays.stream(slices).map(decibels -> Math.pow(10, -decibels / 10)).toArray();
    return -10 * Math.log10(mean(errors, pixels));
  }

  /** The mean of a metric over the slices where it is not NaN. */
  public static double mean(double[] slices) {
    return Arrays.stream(slices).filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }

  /**
   * The mean of a metric over the slices, weighted by {@code pixels}. An empty slice has the value
   * NaN, and is left out.
   */
  public static double mean(double[] slices, double[] pixels) {
    int[] scored =
        IntStream.range(0, slices.length).filter(i -> !Double.isNaN(slices[i])).toArray();
    double all = Arrays.stream(scored).mapToDouble(i -> pixels[i]).sum();
    return scored.length == 0
        ? Double.NaN
        : Arrays.stream(scored).mapToDouble(i -> pixels[i] / all * slices[i]).sum();
  }
}
