package homotopymri.linop;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;

/**
 * The Haar transform, which gives what {@link Daubechies} gives for a filter of 2 taps. It takes
 * 2×2 pixels at a time, and so needs no transposes. A plane of one row gets the 1-D transform.
 */
public final class Haar implements PlaneWavelet {
  private static final float HALF_ROOT = (float) Math.sqrt(0.5);

  /** The input of each level; the first is the caller's image, the last the coarsest band. */
  private final Plane[] bands;

  /** Uses {@code levels} levels, or as many as fit. */
  public Haar(int width, int height, int levels) {
    bands = new Plane[Math.min(levels, PlaneWavelet.fittingLevels(Math.max(width, height))) + 1];
    for (int i = 1; i < bands.length; i++) {
      bands[i] = new Plane(Planes.pieces(width, 1 << i), Planes.pieces(height, 1 << i));
    }
  }

  @Override
  public void forward(Plane image, Plane into) {
    bands[0] = image;
    for (int level = 0; level < bands.length - 1; level++) {
      transformRows(bands[level], bands[level + 1], into, false);
    }
    copyCoarsest(bands[bands.length - 1], into);
  }

  @Override
  public void inverse(Plane from, Plane image) {
    bands[0] = image;
    copyCoarsest(from, bands[bands.length - 1]);
    for (int level = bands.length - 2; level >= 0; level--) {
      transformRows(bands[level], bands[level + 1], from, true);
    }
  }

  private void copyCoarsest(Plane from, Plane into) {
    Plane coarsest = bands[bands.length - 1];
    for (int y = 0; y < coarsest.height(); y++) {
      System.arraycopy(from.row(y), 0, into.row(y), 0, coarsest.width());
    }
  }

  private static void transformRows(Plane fine, Plane low, Plane coefficients, boolean inverse) {
    for (int y = 0; y < low.height(); y++) {
      float[] top = fine.row(2 * y);
      float[] upper = coefficients.row(y);
      if (2 * y + 1 == fine.height()) {
        loneRow(top, low.row(y), upper, inverse);
        continue;
      }
      float[] bottom = fine.row(2 * y + 1);
      float[] lower = coefficients.row(low.height() + y);
      if (inverse) {
        synthesise(top, bottom, low.row(y), upper, lower);
      } else {
        analyse(top, bottom, low.row(y), upper, lower);
      }
    }
  }

  private static void analyse(
      float[] top, float[] bottom, float[] low, float[] upper, float[] lower) {
    int pairs = top.length / 2;
    for (int i = 0; i < pairs; i++) {
      float topSum = top[2 * i] + top[2 * i + 1];
      float topStep = top[2 * i] - top[2 * i + 1];
      float bottomSum = bottom[2 * i] + bottom[2 * i + 1];
      float bottomStep = bottom[2 * i] - bottom[2 * i + 1];
      low[i] = 0.5f * (topSum + bottomSum);
      lower[i] = 0.5f * (topSum - bottomSum);
      upper[low.length + i] = 0.5f * (topStep + bottomStep);
      lower[low.length + i] = 0.5f * (topStep - bottomStep);
    }
    if (pairs < low.length) {
      low[pairs] = HALF_ROOT * (top[2 * pairs] + bottom[2 * pairs]);
      lower[pairs] = HALF_ROOT * (top[2 * pairs] - bottom[2 * pairs]);
    }
  }

  private static void synthesise(
      float[] top, float[] bottom, float[] low, float[] upper, float[] lower) {
    int pairs = top.length / 2;
    for (int i = 0; i < pairs; i++) {
      float topSum = low[i] + lower[i];
      float bottomSum = low[i] - lower[i];
      float topStep = upper[low.length + i] + lower[low.length + i];
      float bottomStep = upper[low.length + i] - lower[low.length + i];
      top[2 * i] = 0.5f * (topSum + topStep);
      top[2 * i + 1] = 0.5f * (topSum - topStep);
      bottom[2 * i] = 0.5f * (bottomSum + bottomStep);
      bottom[2 * i + 1] = 0.5f * (bottomSum - bottomStep);
    }
    if (pairs < low.length) {
      top[2 * pairs] = HALF_ROOT * (low[pairs] + lower[pairs]);
      bottom[2 * pairs] = HALF_ROOT * (low[pairs] - lower[pairs]);
    }
  }

  private static void loneRow(float[] row, float[] low, float[] upper, boolean inverse) {
    int pairs = row.length / 2;
    for (int i = 0; i < pairs; i++) {
      if (inverse) {
        row[2 * i] = HALF_ROOT * (low[i] + upper[low.length + i]);
        row[2 * i + 1] = HALF_ROOT * (low[i] - upper[low.length + i]);
      } else {
        low[i] = HALF_ROOT * (row[2 * i] + row[2 * i + 1]);
        upper[low.length + i] = HALF_ROOT * (row[2 * i] - row[2 * i + 1]);
      }
    }
    if (pairs < low.length && inverse) {
      row[2 * pairs] = low[pairs];
    } else if (pairs < low.length) {
      low[pairs] = row[2 * pairs];
    }
  }
}
