package homotopymri.linop;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Transposition;
import homotopymri.recon.WaveletFamily;
import java.util.Arrays;
import java.util.function.BiConsumer;

/**
 * The periodic wavelet transform with the filters of Daubechies (1992), for any size.
 *
 * <p>Each level puts its low band in the top left corner. The last sample of an odd length is
 * carried up a level unchanged, which keeps the transform orthonormal. Filters run down the columns
 * only, on whole rows at a time, because such loops are vectorised.
 */
final class Daubechies implements PlaneWavelet {
  private final float[] low;
  private final float[] high;

  /** For each level, the rows of one plane of its size, and of two transposed ones. */
  private final float[][][][] scratch;

  /** Uses {@code levels} levels, or as many as fit. */
  Daubechies(WaveletFamily family, int width, int height, int levels) {
    double[] taps = scalingFilter(family);
    low = new float[taps.length];
    high = new float[taps.length];
    for (int i = 0; i < taps.length; i++) {
      low[i] = (float) taps[i];
      high[i] = (float) ((i % 2 == 0 ? 1 : -1) * taps[taps.length - 1 - i]);
    }
    scratch =
        new float[Math.min(levels, PlaneWavelet.fittingLevels(Math.max(width, height)))][][][];
    for (int level = 0; level < scratch.length; level++) {
      int across = Planes.pieces(width, 1 << level);
      int down = Planes.pieces(height, 1 << level);
      scratch[level] =
          new float[][][] {
            new float[down][across], new float[across][down], new float[across][down]
          };
    }
  }

  /** The low-pass filter h. Its sum is √2, and a filter of 2N taps has N vanishing moments. */
  static double[] scalingFilter(WaveletFamily family) {
    switch (family) {
      case DB2:
        return new double[] {0.4829629131, 0.8365163037, 0.2241438680, -0.1294095226};
      case DB4:
        return new double[] {
          0.2303778133,
          0.7148465706,
          0.6308807679,
          -0.0279837694,
          -0.1870348117,
          0.0308413818,
          0.0328830117,
          -0.0105974018
        };
      case DB8:
        return new double[] {
          0.0544158422,
          0.3128715909,
          0.6756307363,
          0.5853546837,
          -0.0158291053,
          -0.2840155430,
          0.0004724846,
          0.1287474266,
          -0.0173693010,
          -0.0440882539,
          0.0139810279,
          0.0087460940,
          -0.0048703530,
          -0.0003917404,
          0.0006754494,
          -0.0001174768
        };
      case SYM4:
        return new double[] {
          0.0322231006,
          -0.0126039673,
          -0.0992195436,
          0.2978577956,
          0.8037387518,
          0.4976186676,
          -0.0296355276,
          -0.0757657148
        };
      case SYM8:
        return new double[] {
          0.0018899503,
          -0.0003029205,
          -0.0149522583,
          0.0038087520,
          0.0491371797,
          -0.0272190299,
          -0.0519458381,
          0.3644418948,
          0.7771857517,
          0.4813596513,
          -0.0612733591,
          -0.1432942384,
          0.0076074873,
          0.0316950878,
          -0.0005421323,
          -0.0033824160
        };
      default:
        return new double[] {Math.sqrt(0.5), Math.sqrt(0.5)};
    }
  }

  @Override
  public void forward(Plane image, Plane into) {
    Planes.copy(new Plane[] {image}, new Plane[] {into});
    for (float[][][] level : scratch) {
      transformCorner(into, level, this::analyseColumns);
    }
  }

  @Override
  public void inverse(Plane from, Plane image) {
    Planes.copy(new Plane[] {from}, new Plane[] {image});
    for (int level = scratch.length - 1; level >= 0; level--) {
      transformCorner(image, scratch[level], this::synthesiseColumns);
    }
  }

  /** One level, in place. */
  private static void transformCorner(
      Plane plane, float[][][] level, BiConsumer<float[][], float[][]> filter) {
    float[][] corner = Arrays.copyOf(Planes.rows(plane)[0], level[0].length);
    filter.accept(corner, cleared(level[0]));
    Transposition.copy(level[0], level[1]);
    filter.accept(level[1], cleared(level[2]));
    Transposition.copy(level[2], corner);
  }

  private static float[][] cleared(float[][] rows) {
    for (float[] row : rows) {
      Arrays.fill(row, 0);
    }
    return rows;
  }

  private void analyseColumns(float[][] signal, float[][] bands) {
    int pairs = signal.length / 2;
    int firstHigh = signal.length - pairs;
    for (int i = 0; i < pairs; i++) {
      for (int tap = 0; tap < low.length; tap += 2) {
        float[] first = signal[position(i, tap, pairs)];
        float[] second = signal[position(i, tap + 1, pairs)];
        Rows.addMix(low[tap], first, low[tap + 1], second, bands[i]);
        Rows.addMix(high[tap], first, high[tap + 1], second, bands[firstHigh + i]);
      }
    }
    if (firstHigh > pairs) {
      Rows.copy(signal[2 * pairs], bands[pairs]);
    }
  }

  private void synthesiseColumns(float[][] bands, float[][] signal) {
    int pairs = signal.length / 2;
    int firstHigh = signal.length - pairs;
    for (int i = 0; i < pairs; i++) {
      for (int tap = 0; tap < low.length; tap++) {
        Rows.addMix(
            low[tap], bands[i], high[tap], bands[firstHigh + i], signal[position(i, tap, pairs)]);
      }
    }
    if (firstHigh > pairs) {
      Rows.copy(bands[pairs], signal[2 * pairs]);
    }
  }

  /** The sample under a tap of the filter for coefficient i. The filter is centred on its pair. */
  private int position(int i, int tap, int pairs) {
    return Math.floorMod(2 * i + tap + 1 - low.length / 2, 2 * pairs);
  }
}
