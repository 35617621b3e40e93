package homotopymri.job;

import homotopymri.array.Plane;
import homotopymri.io.Crop;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;

/** The true image of one slice, or of its middle, with the peak that it is scored by. */
public final class Reference {
  public final Plane image;

  private final double peak;
  private final Crop crop;

  Reference(Plane image, double peak) {
    this.image = image;
    this.peak = peak;
    crop = new Crop(image.width(), image.height());
  }

  public Quality quality(Plane result) {
    return Quality.of(crop.of(result), image, peak);
  }

  public double psnr(Plane result) {
    return Quality.psnr(crop.of(result), image, peak);
  }

  public Plane errorMap(Plane result) {
    return crop.within(
        Planes.magnitudeError(crop.of(result), image), result.width(), result.height());
  }
}
