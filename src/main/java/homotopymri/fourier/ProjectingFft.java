package homotopymri.fourier;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Arrays;

/**
 * The partial FFT by JTransforms. It takes the residual between images, as Fᴴy − FᴴMFx, so that an
 * awkward side can be traded for a friendly one.
 */
final class ProjectingFft implements PartialFft {
  private final Mask mask;
  private final SampledProjection projection;
  private final Plane[] planes;
  private final float[][][] image;
  private final float[] squares;

  ProjectingFft(Mask mask, boolean real, Workers workers) {
    this.mask = mask;
    projection = new SampledProjection(mask, real, workers);
    planes = Planes.zeros(real ? 1 : 2, mask.width(), mask.height());
    image = Planes.rows(planes);
    squares = new float[mask.width()];
  }

  @Override
  public float[][][] image() {
    return image;
  }

  @Override
  public float[][][] arrange(ComplexPlane kspace) {
    Plane[] zeroFilled = Planes.parts(CentredFft.inverse(mask.apply(kspace)));
    return Planes.rows(Arrays.copyOf(zeroFilled, planes.length));
  }

  @Override
  public double toResidual(float[][][] zeroFilled) {
    projection.apply(planes, planes);
    Arrays.fill(squares, 0);
    for (int part = 0; part < image.length; part++) {
      for (int y = 0; y < image[part].length; y++) {
        Rows.subtract(zeroFilled[part][y], image[part][y], image[part][y]);
        Rows.addProduct(image[part][y], image[part][y], squares);
      }
    }
    return Rows.sum(squares);
  }
}
