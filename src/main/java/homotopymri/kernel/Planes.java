package homotopymri.kernel;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Small operations on whole planes. */
public final class Planes {
  private Planes() {}

  public static Plane[] zeros(int count, int width, int height) {
    Plane[] planes = new Plane[count];
    Arrays.setAll(planes, i -> new Plane(width, height));
    return planes;
  }

  public static Plane[] zerosLike(Plane[] planes) {
    return zeros(planes.length, planes[0].width(), planes[0].height());
  }

  /** The real and the imaginary part, as two components. */
  public static Plane[] parts(ComplexPlane plane) {
    return new Plane[] {plane.real(), plane.imaginary()};
  }

  /** The parts of each plane in turn. */
  public static Plane[] parts(List<ComplexPlane> planes) {
    Plane[] parts = new Plane[2 * planes.size()];
    for (int i = 0; i < planes.size(); i++) {
      parts[2 * i] = planes.get(i).real();
      parts[2 * i + 1] = planes.get(i).imaginary();
    }
    return parts;
  }

  /** The first two components as one plane, without a copy; a lone component is real. */
  public static ComplexPlane complex(Plane[] components) {
    return components.length == 1
        ? ComplexPlane.of(components[0])
        : new ComplexPlane(components[0], components[1]);
  }

  /** The heap that a plane takes. Each row is an array of its own, with a header. */
  public static double bytes(int width, int height) {
    return (Float.BYTES * width + 24.0) * height;
  }

  public static void clear(Plane... planes) {
    for (Plane plane : planes) {
      for (int y = 0; y < plane.height(); y++) {
        Arrays.fill(plane.row(y), 0);
      }
    }
  }

  /**
   * The power of two nearest below the largest part, which scales without rounding; 1 for zeros.
   */
  public static double unit(List<ComplexPlane> planes) {
    float largest = 0;
    for (Plane part : parts(planes)) {
      largest = Math.max(largest, peak(part));
    }
    return largest > 0 ? Math.scalb(1.0, Math.getExponent(largest)) : 1;
  }

  /** What {@code function} makes of each plane. */
  public static List<ComplexPlane> map(
      List<ComplexPlane> planes, UnaryOperator<ComplexPlane> function) {
    List<ComplexPlane> results = new ArrayList<>(planes);
    results.replaceAll(function);
    return results;
  }

  /** Copies, multiplied by {@code factor}. */
  public static List<ComplexPlane> scaled(List<ComplexPlane> planes, double factor) {
    List<ComplexPlane> copies = map(planes, ComplexPlane::copy);
    scale(factor, parts(copies));
    return copies;
  }

  /**
   * Each two planes as one complex plane, without a copy. This is the inverse of {@link #parts}.
   */
  public static List<ComplexPlane> paired(Plane[] parts) {
    List<ComplexPlane> planes = new ArrayList<>();
    for (int i = 0; i < parts.length; i += 2) {
      planes.add(new ComplexPlane(parts[i], parts[i + 1]));
    }
    return planes;
  }

  public static void copy(Plane[] from, Plane[] into) {
    for (int component = 0; component < from.length; component++) {
      for (int y = 0; y < from[component].height(); y++) {
        Rows.copy(from[component].row(y), into[component].row(y));
      }
    }
  }

  /** Multiplies in place. */
  public static void scale(double factor, Plane... planes) {
    for (Plane plane : planes) {
      for (int y = 0; y < plane.height(); y++) {
        Rows.scale((float) factor, plane.row(y), plane.row(y));
      }
    }
  }

  public static void clipNegatives(Plane plane) {
    for (int y = 0; y < plane.height(); y++) {
      Rows.clipNegatives(plane.row(y));
    }
  }

  /** The largest absolute value, or NaN if the plane holds one. */
  public static float peak(Plane plane) {
    int peak = 0;
    for (int y = 0; y < plane.height(); y++) {
      peak = Math.max(peak, peakBits(plane.row(y)));
    }
    return Float.intBitsToFloat(peak);
  }

  /** Magnitudes are ordered as their bits are, with NaN above infinity. */
  private static int peakBits(float[] row) {
    int peak = 0;
    for (float value : row) {
      peak = Math.max(peak, Float.floatToRawIntBits(value) & Integer.MAX_VALUE);
    }
    return peak;
  }

  public static boolean isFinite(Plane plane) {
    return Float.isFinite(peak(plane));
  }

  public static boolean hasNegatives(Plane plane) {
    for (int y = 0; y < plane.height(); y++) {
      for (float value : plane.row(y)) {
        if (value < 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** a · b, or with the conjugate of a. */
  public static ComplexPlane product(ComplexPlane a, boolean conjugate, ComplexPlane b) {
    ComplexPlane product = new ComplexPlane(a.width(), a.height());
    for (int y = 0; y < a.height(); y++) {
      ComplexRows.multiply(
          ComplexRows.of(a, y), conjugate, ComplexRows.of(b, y), ComplexRows.of(product, y));
    }
    return product;
  }

  /** The root sum of squares over coils. */
  public static Plane rootSumOfSquares(List<ComplexPlane> coils) {
    Plane root = coils.get(0).magnitude();
    for (ComplexPlane coil : coils.subList(1, coils.size())) {
      root = new ComplexPlane(root, coil.magnitude()).magnitude();
    }
    return root;
  }

  /** The absolute difference between two images' magnitudes. */
  public static Plane magnitudeError(Plane image, Plane reference) {
    Plane error = new Plane(image.width(), image.height());
    for (int y = 0; y < error.height(); y++) {
      for (int x = 0; x < error.width(); x++) {
        error.set(x, y, Math.abs(Math.abs(image.get(x, y)) - Math.abs(reference.get(x, y))));
      }
    }
    return error;
  }

  /** A copy in which pixel (x, y) has moved to (x + right, y + down), wrapping around. */
  public static Plane roll(Plane plane, int right, int down) {
    Plane rolled = new Plane(plane.width(), plane.height());
    roll(plane, right, down, rolled);
    return rolled;
  }

  public static void roll(Plane plane, int right, int down, Plane rolled) {
    for (int y = 0; y < plane.height(); y++) {
      Rows.shift(plane.row(Math.floorMod(y - down, plane.height())), -right, rolled.row(y));
    }
  }

  /** A copy of another size with the same centre: cropped, or padded with zeros. */
  public static Plane centre(Plane plane, int width, int height) {
    return moved(
        plane, width, height, width / 2 - plane.width() / 2, height / 2 - plane.height() / 2);
  }

  /** A plane of this size in which the first pixel of {@code plane} lies at (left, top). */
  public static Plane moved(Plane plane, int width, int height, int left, int top) {
    Plane sized = new Plane(width, height);
    int first = Math.max(0, left);
    for (int y = Math.max(0, top); y < Math.min(height, top + plane.height()); y++) {
      System.arraycopy(
          plane.row(y - top),
          first - left,
          sized.row(y),
          first,
          Math.min(width, left + plane.width()) - first);
    }
    return sized;
  }

  public static List<ComplexPlane> centres(List<ComplexPlane> planes, int width, int height) {
    return map(
        planes,
        plane ->
            new ComplexPlane(
                centre(plane.real(), width, height), centre(plane.imaginary(), width, height)));
  }

  /** Copies of their centres, cropped to at most {@code side} each way and never padded. */
  public static List<ComplexPlane> centresWithin(List<ComplexPlane> planes, int side) {
    return centres(
        planes, Math.min(side, planes.get(0).width()), Math.min(side, planes.get(0).height()));
  }

  public static Plane transposed(Plane plane) {
    Plane transposed = new Plane(plane.height(), plane.width());
    transpose(plane, transposed);
    return transposed;
  }

  public static ComplexPlane transposed(ComplexPlane plane) {
    return new ComplexPlane(transposed(plane.real()), transposed(plane.imaginary()));
  }

  public static void transpose(Plane from, Plane into) {
    float[][][] rows = rows(from, into);
    Transposition.copy(rows[0], rows[1]);
  }

  /** Views of the rows, indexed [plane][y][x]. */
  public static float[][][] rows(Plane... planes) {
    float[][][] rows = new float[planes.length][][];
    for (int plane = 0; plane < planes.length; plane++) {
      rows[plane] = new float[planes[plane].height()][];
      for (int y = 0; y < rows[plane].length; y++) {
        rows[plane][y] = planes[plane].row(y);
      }
    }
    return rows;
  }

  /** The number of pieces of at most {@code size} that cover {@code length}. */
  public static int pieces(int length, int size) {
    return (length + size - 1) / size;
  }

  /** into += from. */
  public static void add(Plane[] from, Plane[] into) {
    addScaled(1, from, into);
  }

  /** into += factor · from. */
  public static void addScaled(double factor, Plane[] from, Plane[] into) {
    for (int plane = 0; plane < from.length; plane++) {
      for (int y = 0; y < from[plane].height(); y++) {
        Rows.mix((float) factor, from[plane].row(y), 1, into[plane].row(y), into[plane].row(y));
      }
    }
  }

  /** The sum of squares. */
  public static double energy(Plane... planes) {
    return dot(planes, planes);
  }

  public static double dot(Plane[] a, Plane[] b) {
    float[] sums = new float[a[0].width()];
    for (int plane = 0; plane < a.length; plane++) {
      for (int y = 0; y < a[plane].height(); y++) {
        Rows.addProduct(a[plane].row(y), b[plane].row(y), sums);
      }
    }
    return Rows.sum(sums);
  }

  /** Copies of these rows. */
  public static Plane ofRows(List<float[]> rows) {
    Plane plane = new Plane(rows.get(0).length, rows.size());
    for (int y = 0; y < rows.size(); y++) {
      Rows.copy(rows.get(y), plane.row(y));
    }
    return plane;
  }

  /** Planes of one width, one under the other. */
  public static Plane joinedRows(List<Plane> planes) {
    return ofRows(
        planes.stream()
            .flatMap(plane -> Arrays.stream(rows(plane)[0]))
            .collect(Collectors.toList()));
  }

  /** One component of each image, where the images' {@code components} follow each other. */
  public static Plane[] component(Plane[] images, int component, int components) {
    Plane[] stack = new Plane[images.length / components];
    Arrays.setAll(stack, plane -> images[plane * components + component]);
    return stack;
  }

  /** Copies of these rows of a plane. */
  public static Plane pickRows(Plane plane, int[] rows) {
    return ofRows(Arrays.stream(rows).mapToObj(plane::row).collect(Collectors.toList()));
  }

  public static double sum(Plane plane) {
    return Arrays.stream(rows(plane)[0]).mapToDouble(Rows::sum).sum();
  }

  /** Half a period of a sine along each axis. It stops the ringing of a block of k-space. */
  public static Plane sineWindow(int width, int height) {
    Plane window = new Plane(width, height);
    for (int y = 0; y < height; y++) {
      double down = Math.sin(Math.PI * (y + 0.5) / height);
      for (int x = 0; x < width; x++) {
        window.set(x, y, (float) (down * Math.sin(Math.PI * (x + 0.5) / width)));
      }
    }
    return window;
  }
}
