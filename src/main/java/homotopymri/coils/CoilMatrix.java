package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A small complex matrix that mixes coils. Each row is held as {real parts, imaginary parts}. */
public final class CoilMatrix {
  final float[][][] rows;

  CoilMatrix(float[][][] rows) {
    this.rows = rows;
  }

  /** The mean of y yᴴ over the points where any coil is not zero. */
  public static CoilMatrix covariance(List<ComplexPlane> coils) {
    int count = coils.size();
    double unit = Planes.unit(coils);
    double[][][] sums = new double[count][2][count];
    float[][] sample = new float[2][count];
    long points = 0;
    for (int y = 0; y < coils.get(0).height(); y++) {
      for (int x = 0; x < coils.get(0).width(); x++) {
        boolean any = false;
        for (int coil = 0; coil < count; coil++) {
          sample[0][coil] = (float) (coils.get(coil).real().get(x, y) / unit);
          sample[1][coil] = (float) (coils.get(coil).imaginary().get(x, y) / unit);
          any |= sample[0][coil] != 0 || sample[1][coil] != 0;
        }
        if (any) {
          points++;
          addOuterProduct(sample[0], sample[1], sums);
        }
      }
    }
    float[][][] rows = new float[count][2][count];
    for (int i = 0; i < 2 * count * count; i++) {
      rows[i / 2 / count][i % 2][i / 2 % count] =
          (float) (sums[i / 2 / count][i % 2][i / 2 % count] / Math.max(1, points));
    }
    return new CoilMatrix(rows);
  }

  private static void addOuterProduct(float[] re, float[] im, double[][][] sums) {
    for (int i = 0; i < re.length; i++) {
      for (int j = 0; j < re.length; j++) {
        sums[i][0][j] += re[i] * re[j] + im[i] * im[j];
        sums[i][1][j] += im[i] * re[j] - re[i] * im[j];
      }
    }
  }

  /** New planes: row i of the matrix gives plane i. */
  List<ComplexPlane> mix(List<ComplexPlane> coils) {
    List<ComplexPlane> mixed = new ArrayList<>();
    ComplexPlane shape = coils.get(0);
    Arrays.stream(rows).forEach(row -> mixed.add(new ComplexPlane(shape.width(), shape.height())));
    for (int y = 0; y < shape.height(); y++) {
      for (int coil = 0; coil < coils.size(); coil++) {
        float[][] from = ComplexRows.of(coils.get(coil), y);
        // Most lines of undersampled k-space are empty.
        for (int i = ComplexRows.isZero(from) ? rows.length : 0; i < rows.length; i++) {
          ComplexRows.addScaled(
              rows[i][0][coil], rows[i][1][coil], from, ComplexRows.of(mixed.get(i), y));
        }
      }
    }
    return mixed;
  }

  CoilMatrix adjoint() {
    float[][][] flipped = new float[rows[0][0].length][2][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < flipped.length; j++) {
        flipped[j][0][i] = rows[i][0][j];
        flipped[j][1][i] = -rows[i][1][j];
      }
    }
    return new CoilMatrix(flipped);
  }

  CoilMatrix times(CoilMatrix other) {
    float[][][] product = new float[rows.length][2][other.rows[0][0].length];
    for (int i = 0; i < rows.length; i++) {
      for (int k = 0; k < other.rows.length; k++) {
        ComplexRows.addScaled(rows[i][0][k], rows[i][1][k], other.rows[k], product[i]);
      }
    }
    return new CoilMatrix(product);
  }

  CoilMatrix rows(int from, int to) {
    return new CoilMatrix(Arrays.copyOfRange(rows, from, to));
  }

  /** With row i multiplied by {@code factor(i)}. */
  CoilMatrix scaled(IntToDoubleFunction factor) {
    float[][][] scaled = new float[rows.length][2][rows[0][0].length];
    for (int i = 0; i < rows.length; i++) {
      ComplexRows.addScaled(factor.applyAsDouble(i), 0, rows[i], scaled[i]);
    }
    return new CoilMatrix(scaled);
  }
}
