package homotopymri.encoding;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import java.util.Arrays;

/** The image that the user sees of an iterate. */
public final class Rendering {
  private Rendering() {}

  /**
   * The image of {@code x}, moved by a share from 0 to 1 of the way to the measured samples. With
   * coils it is the root sum of squares of theirs, with the phase of the first set of maps.
   */
  public static ComplexPlane of(LeastSquares fit, Plane[] x, double consistency) {
    Sensitivities coils = fit.encoding.coils;
    Plane[] consistent = fit.newUnknowns();
    if (consistency > 0) {
      fit.step(x, consistent);
    }
    if (coils == null) {
      for (int part = 0; part < x.length; part++) {
        for (int y = 0; y < x[0].height(); y++) {
          float[] row = consistent[part].row(y);
          Rows.mix((float) consistency, row, (float) (1 - consistency), x[part].row(y), row);
        }
      }
      return Planes.complex(consistent);
    }
    Plane[] coilImages = fit.residuals;
    coils.mixForward(x, (float) consistency, coilImages);
    ComplexPlane image = Planes.complex(consistency > 0 ? consistent : x).copy();
    float[] energy = new float[image.width()];
    for (int y = 0; y < image.height(); y++) {
      Arrays.fill(energy, 0);
      for (int coil = 0; coil < coilImages.length / 2; coil++) {
        ComplexRows.addEnergy(ComplexRows.of(coilImages, coil, y), energy);
      }
      ComplexRows.setEnergy(energy, ComplexRows.of(image, y));
    }
    return image;
  }
}
