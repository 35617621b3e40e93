package homotopymri.job.score;

import homotopymri.message.InputError;
import homotopymri.message.OptionRef;
import homotopymri.text.Labels;
import homotopymri.text.Numbers;
import java.util.Locale;

/**
 * The lowest PSNR, SSIM or kept detail that the user accepts. A study reports the highest
 * acceleration that still reaches it.
 */
public final class QualityTarget {
  public final Metric metric;
  public final double minimum;

  /** Reads psnr=35, ssim=0.95 or detail=0.8. The last may be spelt detail_kept. */
  public QualityTarget(String text) {
    String[] parts = text.trim().toLowerCase(Locale.ROOT).split("\\s*>?=\\s*", -1);
    boolean readable =
        parts.length == 2
            && parts[0].matches("psnr|ssim|detail([_-]kept)?")
            && parts[1].matches("\\d+\\.?\\d*|\\.\\d+");
    metric =
        parts[0].equals("ssim")
            ? Metric.SSIM
            : parts[0].startsWith("detail") ? Metric.DETAIL_KEPT : Metric.PSNR;
    minimum = readable ? Double.parseDouble(parts[1]) : 0;
    if (minimum == 0 || (metric != Metric.PSNR && minimum > 1)) {
      throw new InputError(
          OptionRef.TARGET,
          " is '"
              + text
              + "'. Write it as psnr=35, in decibels, or as ssim=0.95 or detail=0.8, up to 1.");
    }
  }

  @Override
  public String toString() {
    return Labels.of(metric).replace('-', '_') + "=" + Numbers.precise(minimum);
  }
}
