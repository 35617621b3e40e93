package homotopymri.job;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The peak of PSNR and SSIM in a stack. On real scans the two differ by several decibels. */
public enum Peak {
  /** The largest value of the whole reference. */
  VOLUME,
  /** The largest value of each slice of the reference. */
  SLICE;

  /**
   * A stack's PSNR from its slices'. With one peak it is that of the mean squared error over them.
   */
  public double psnrOfStack(double[] slices) {
    return this == SLICE
        ? mean(Arrays.stream(slices))
        : -10
            * Math.log10(mean(Arrays.stream(slices).map(decibels -> Math.pow(10, -decibels / 10))));
  }

  /** Over the slices that have a figure, which an empty one lacks. */
  public static double mean(DoubleStream slices) {
    return slices.filter(value -> !Double.isNaN(value)).average().orElse(Double.NaN);
  }
}
