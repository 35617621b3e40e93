package homotopymri.kernel;

import homotopymri.array.Plane;

/** Gaussian smoothing of a plane. Near the edges the weights that are left are scaled up. */
public final class Smoothing {
  private Smoothing() {}

  /** Returns a new plane. The {@code width} is the Gaussian's standard deviation, in pixels. */
  public static Plane gaussian(Plane plane, double width) {
    return Planes.transposed(down(Planes.transposed(down(plane, width)), width));
  }

  private static Plane down(Plane plane, double width) {
    int reach = (int) Math.ceil(3 * width);
    float[] weights = new float[reach + 1];
    for (int i = 0; i <= reach; i++) {
      weights[i] = (float) Math.exp(-0.5 * i * i / (width * width));
    }
    Plane smooth = new Plane(plane.width(), plane.height());
    for (int y = 0; y < plane.height(); y++) {
      float total = 0;
      for (int from = Math.max(0, y - reach);
          from <= Math.min(plane.height() - 1, y + reach);
          from++) {
        Rows.mix(1, smooth.row(y), weights[Math.abs(from - y)], plane.row(from), smooth.row(y));
        total += weights[Math.abs(from - y)];
      }
      Rows.scale(1 / total, smooth.row(y), smooth.row(y));
    }
    return smooth;
  }
}
