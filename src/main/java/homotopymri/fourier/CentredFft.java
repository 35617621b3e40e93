package homotopymri.fourier;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.Rows;

/**
 * The unitary 2-D DFT with DC, and the image's origin, at (width / 2, height / 2), rounded down.
 */
public final class CentredFft {
  private CentredFft() {}

  /** Image to k-space, in a new plane. */
  public static ComplexPlane forward(ComplexPlane image) {
    return transform(image, false);
  }

  /** k-space to image, in a new plane. */
  public static ComplexPlane inverse(ComplexPlane kspace) {
    return transform(kspace, true);
  }

  /** The k-space of the middle {@code width} columns of the image of {@code kspace}. */
  public static ComplexPlane cropAlongRows(ComplexPlane kspace, int width) {
    ComplexPlane cropped = new ComplexPlane(width, kspace.height());
    Axis wide = new Axis(kspace.width());
    Axis narrow = new Axis(width);
    for (int y = 0; y < kspace.height(); y++) {
      LineFft.interleave(kspace.real().row(y), kspace.imaginary().row(y), wide.line);
      wide.transform(true);
      Rows.shift(wide.line, 2 * (kspace.width() / 2 - width / 2), narrow.line);
      narrow.transform(false);
      LineFft.deinterleave(narrow.line, cropped.real().row(y), cropped.imaginary().row(y));
    }
    return cropped;
  }

  private static ComplexPlane transform(ComplexPlane plane, boolean inverse) {
    Axis across = new Axis(plane.width());
    float[][] lines = new float[plane.height()][];
    for (int y = 0; y < lines.length; y++) {
      LineFft.interleave(plane.real().row(y), plane.imaginary().row(y), across.line);
      across.transform(inverse);
      lines[y] = across.line.clone();
    }
    Axis down = new Axis(plane.height());
    for (int x = 0; x < plane.width(); x++) {
      LineFft.readColumn(lines, x, down.line);
      down.transform(inverse);
      LineFft.writeColumn(down.line, x, lines);
    }
    ComplexPlane result = new ComplexPlane(plane.width(), plane.height());
    for (int y = 0; y < lines.length; y++) {
      LineFft.deinterleave(lines[y], result.real().row(y), result.imaginary().row(y));
    }
    return result;
  }

  /** The centred, unitary transform of one interleaved line, in place. */
  private static final class Axis {
    final float[] line;
    private final float[] rotated;
    private final LineFft fft;
    private final int length;

    Axis(int length) {
      this.length = length;
      line = new float[2 * length];
      rotated = new float[2 * length];
      fft = new LineFft(length);
    }

    void transform(boolean inverse) {
      Rows.shift(line, 2 * (length / 2), rotated);
      if (inverse) {
        fft.inverse(rotated);
      } else {
        fft.forward(rotated);
      }
      Rows.shift(rotated, -2 * (length / 2), line);
      Rows.scale((float) (1 / Math.sqrt(length)), line, line);
    }
  }
}
