package homotopymri.job;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;

/** The true image of one slice, with the peak that it is scored by. */
public final class Reference {
  public final Plane image;

  private final double peak;

  Reference(Plane image, double peak) {
    this.image = image;
    this.peak = peak;
  }

  public Quality quality(Plane result) {
    return Quality.of(result, image, peak);
  }

  public double psnr(Plane result) {
    return Quality.psnr(result, image, peak);
  }

  public Plane errorMap(Plane result) {
    return Planes.magnitudeError(result, image);
  }
}
