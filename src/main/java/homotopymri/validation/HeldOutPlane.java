package homotopymri.validation;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.linop.FourierEncoding;
import homotopymri.method.MethodResult;
import homotopymri.preprocess.MeasuredData;
import java.util.List;

/**
 * What one plane shows when it is reconstructed with and without its held-out samples. All powers
 * are summed over the coils, and are relative to the square of the images' peak.
 */
final class HeldOutPlane {
  /** At each sample: its power, and the squared residual of either reconstruction's model. */
  final Plane power;

  final Plane residual;
  final Plane residualWithout;

  /** At each pixel: ‖h‖², Re hᴴd and ‖d‖², for the coil images h without, and h + d with them. */
  final Plane image;

  final Plane overlap;
  final Plane change;

  /** At each pixel: the power of what the method has added to zero filling. */
  final Plane added;

  HeldOutPlane(
      MeasuredData data,
      FourierEncoding fewer,
      int plane,
      MethodResult with,
      MethodResult without,
      double peak) {
    int width = data.encoding.mask.width();
    int height = data.encoding.mask.height();
    power = new Plane(data.kspace.get(0).width(), data.kspace.get(0).height());
    residual = power.copy();
    residualWithout = power.copy();
    image = new Plane(width, height);
    overlap = image.copy();
    change = image.copy();
    added = image.copy();
    List<ComplexPlane> whole = with.coilImages.apply(plane);
    List<ComplexPlane> part = without.coilImages.apply(plane);
    FourierEncoding encoding = data.encoding;

    for (int coil = 0; coil < whole.size(); coil++) {
      ComplexPlane y = scaled(data.kspace.get(coil), 1 / peak);
      ComplexPlane d = scaled(whole.get(coil), 1 / peak);
      ComplexPlane h = scaled(part.get(coil), 1 / peak);
      addProduct(y, y, power);
      ComplexPlane missed = minus(y, encoding.forward(d));
      addProduct(missed, missed, residual);
      moveBy(with, encoding, missed, d);
      missed = minus(y, encoding.forward(h));
      addProduct(missed, missed, residualWithout);
      moveBy(without, fewer, missed, h);
      ComplexPlane filled = minus(d, encoding.zeroFilled(y));
      addProduct(filled, filled, added);
      d = minus(d, h);
      addProduct(h, h, image);
      addProduct(h, d, overlap);
      addProduct(d, d, change);
    }
  }

  /** Applies the method's data consistency to a coil's image. */
  private static void moveBy(
      MethodResult result, FourierEncoding encoding, ComplexPlane residual, ComplexPlane image) {
    if (result.consistency > 0) {
      // A real image also gets each sample at the opposite point.
      ComplexPlane step =
          result.real
              ? ComplexPlane.of(
                  encoding
                      .withConjugates()
                      .preconditioned()
                      .backProject(encoding.withConjugates(encoding.used().apply(residual)))
                      .real())
              : encoding.preconditioned().backProject(residual);
      Planes.addScaled(result.consistency, Planes.parts(step), Planes.parts(image));
    }
  }

  private static ComplexPlane scaled(ComplexPlane plane, double factor) {
    ComplexPlane copy = plane.copy();
    Planes.scale(factor, Planes.parts(copy));
    return copy;
  }

  private static ComplexPlane minus(ComplexPlane a, ComplexPlane b) {
    ComplexPlane difference = a.copy();
    Planes.addScaled(-1, Planes.parts(b), Planes.parts(difference));
    return difference;
  }

  /** Adds the real part of āb. */
  private static void addProduct(ComplexPlane a, ComplexPlane b, Plane into) {
    for (int y = 0; y < into.height(); y++) {
      Rows.addProducts(
          a.real().row(y),
          b.real().row(y),
          a.imaginary().row(y),
          b.imaginary().row(y),
          into.row(y));
    }
  }
}
