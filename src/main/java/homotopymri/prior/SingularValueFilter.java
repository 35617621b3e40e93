package homotopymri.prior;

import homotopymri.kernel.Rows;
import java.util.Arrays;

/**
 * Shrinks the singular values of many small matrices at once, without an SVD.
 *
 * <p>With G = AAᵗ, the matrix S = G (G + τ²I)⁻¹ scales a singular value s by s² / (s² + τ²), a
 * smooth threshold. It takes a Cholesky factor and a few products, with no pivots and no branches,
 * so every loop runs across the matrices.
 */
final class SingularValueFilter {
  /** Keeps G + τ²I positive definite in single precision. */
  private static final float RIDGE_PER_TRACE = 2e-6f;

  private final int size;
  private final float[][][] factor;
  private final float[][][] inverseColumns;

  private final float[][] column;
  private final float[][] filtered;
  private final float[] ridge;
  private final float[] sum;
  private final float[] ones;

  SingularValueFilter(int size, int lanes) {
    this.size = size;
    factor = symmetric(size, lanes);
    inverseColumns = symmetric(size, lanes);
    column = new float[size][];
    filtered = new float[size][lanes];
    ridge = new float[lanes];
    sum = new float[lanes];
    ones = new float[lanes];
    Arrays.fill(ones, 1);
  }

  /** Entries (i, j) and (j, i) are one array. */
  private static float[][][] symmetric(int size, int lanes) {
    float[][][] matrix = new float[size][size][];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = new float[lanes];
        matrix[j][i] = matrix[i][j];
      }
    }
    return matrix;
  }

  /** Filters {@code a[row][column][lane]}, and writes the sum of the gains to {@code rank}. */
  void apply(float[][][] a, float cutoff, float[] rank) {
    gram(a, factor);
    trace(factor, ridge);
    Rows.mix(RIDGE_PER_TRACE, ridge, cutoff * cutoff, ones, ridge);
    factorise();
    invertFactor();
    // The factor is spent, so the gain takes its place.
    float[][][] gain = factor;
    wienerGain(gain);
    trace(gain, rank);
    for (int c = 0; c < a[0].length; c++) {
      filterColumn(gain, a, c);
    }
  }

  /** The Cholesky factor L of G + ridge · I, in place, with its diagonal inverted. */
  private void factorise() {
    for (int i = 0; i < size; i++) {
      Rows.add(factor[i][i], ridge, factor[i][i]);
      for (int j = 0; j <= i; j++) {
        float[] entry = factor[i][j];
        dot(factor[i], factor[j], 0, j, sum);
        Rows.subtract(entry, sum, entry);
        if (j < i) {
          Rows.multiplyBy(factor[j][j], entry);
        } else {
          Rows.root(entry, entry);
          Rows.reciprocal(entry, 0, entry);
        }
      }
    }
  }

  /** Column j of √ridge · L⁻¹, from its diagonal down, by forward substitution. */
  private void invertFactor() {
    Rows.root(ridge, ridge);
    for (int j = 0; j < size; j++) {
      Rows.multiply(factor[j][j], ridge, inverseColumns[j][j]);
      for (int i = j + 1; i < size; i++) {
        dot(factor[i], inverseColumns[j], j, i, sum);
        Rows.scale(-1, sum, sum);
        Rows.multiply(sum, factor[i][i], inverseColumns[j][i]);
      }
    }
  }

  /** S = I − ridge · (G + ridge · I)⁻¹. */
  private void wienerGain(float[][][] into) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        dot(inverseColumns[i], inverseColumns[j], i, size, sum);
        Rows.mix(i == j ? 1 : 0, ones, -1, sum, into[i][j]);
      }
    }
  }

  private void filterColumn(float[][][] gain, float[][][] a, int c) {
    for (int i = 0; i < size; i++) {
      column[i] = a[i][c];
    }
    for (int i = 0; i < size; i++) {
      dot(gain[i], column, 0, size, filtered[i]);
    }
    for (int i = 0; i < size; i++) {
      a[i][c] = filtered[i];
      filtered[i] = column[i];
    }
  }

  private void gram(float[][][] a, float[][][] into) {
    for (int i = 0; i < size; i++) {
      for (int j = 0; j <= i; j++) {
        dot(a[i], a[j], 0, a[i].length, into[i][j]);
      }
    }
  }

  private void trace(float[][][] matrix, float[] into) {
    Arrays.fill(into, 0);
    for (int i = 0; i < size; i++) {
      Rows.add(matrix[i][i], into, into);
    }
  }

  private static void dot(float[][] a, float[][] b, int from, int to, float[] into) {
    Arrays.fill(into, 0);
    Rows.addDot(a, b, from, to, into);
  }
}
