package homotopymri.job.score;

import homotopymri.array.Plane;
import homotopymri.chart.ComparisonPanel;
import homotopymri.io.array.Crop;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.text.Numbers;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The ground truth of one slice, with the peak and the region for its scores. It may be a central
 * crop of the slice.
 */
public final class Reference {
  public final Plane image;

  /** Not zero at the pixels that are scored; null if all are. */
  final @Nullable Plane region;

  public final double peak;

  private final Crop crop;

  Reference(Plane image, double peak, @Nullable Plane region) {
    this.image = image;
    this.peak = peak;
    this.region = region;
    crop = new Crop(image.width(), image.height());
  }

  /** Not zero at the pixels that are scored; empty if all are. */
  public Optional<Plane> region() {
    return Optional.ofNullable(region);
  }

  /** The central part of {@code result} that has the size of the reference. */
  Plane cropToMatch(Plane result) {
    return crop.of(result);
  }

  public Quality quality(Plane result) {
    return region == null
        ? Quality.of(crop.of(result), image, peak)
        : Quality.within(region, crop.of(result), image, peak);
  }

  public double psnr(Plane result) {
    return region == null ? Quality.psnr(crop.of(result), image, peak) : quality(result).psnr();
  }

  public Plane errorMap(Plane result) {
    return crop.within(
        Planes.magnitudeError(crop.of(result), image), result.width(), result.height());
  }

  /** A picture of the named {@code results} beside the reference, with their scores. */
  public ComparisonPanel panel(Map<String, Plane> results) {
    ComparisonPanel panel = new ComparisonPanel(image, region);
    for (Map.Entry<String, Plane> result : results.entrySet()) {
      Quality quality = quality(result.getValue());
      String scores =
          Numbers.fixed(quality.psnr(), 2) + " dB, SSIM " + Numbers.fixed(quality.ssim(), 3);
      panel.add(result.getKey(), scores, crop.of(result.getValue()));
    }
    return panel;
  }
}
