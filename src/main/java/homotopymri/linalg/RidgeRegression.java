package homotopymri.linalg;

import homotopymri.kernel.ComplexRows;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * Complex least squares with Tikhonov's regularisation: the matrix W that minimises ‖WS − T‖² +
 * λ‖W‖². The rows of S are the sources, and those of T are the targets.
 */
public final class RidgeRegression {
  /** SSᴴ has single precision. A smaller weight would not outweigh its rounding errors. */
  private static final double MIN_WEIGHT = 1e-5;

  private RidgeRegression() {}

  /** Solves (SSᴴ + λI) Wᴴ = STᴴ, where λ is {@code weight} times the mean eigenvalue of SSᴴ. */
  public static ComplexMatrix solve(
      List<float[][]> sources, List<float[][]> targets, double weight) {
    int size = sources.size();
    DMatrixRMaj matrix = ComplexMatrix.gram(sources).asReal();
    double lambda = Math.max(MIN_WEIGHT, weight) * CommonOps_DDRM.trace(matrix) / (2 * size);
    DMatrixRMaj right = new DMatrixRMaj(2 * size, targets.size());
    for (int i = 0; i < 2 * size; i++) {
      matrix.add(i, i, lambda + Float.MIN_NORMAL);
    }
    for (int i = 0; i < size; i++) {
      for (int target = 0; target < targets.size(); target++) {
        double[] product = ComplexRows.dot(targets.get(target), sources.get(i));
        right.set(i, target, product[0]);
        right.set(size + i, target, product[1]);
      }
    }
    LinearSolverDense<DMatrixRMaj> cholesky = LinearSolverFactory_DDRM.chol(2 * size);
    if (!cholesky.setA(matrix)) {
      throw new IllegalStateException("The regularised Gram matrix is not positive definite.");
    }
    DMatrixRMaj solution = right.createLike();
    cholesky.solve(right, solution);
    float[][][] rows = new float[targets.size()][2][size];
    for (int target = 0; target < rows.length; target++) {
      for (int i = 0; i < size; i++) {
        rows[target][0][i] = (float) solution.get(i, target);
        rows[target][1][i] = (float) -solution.get(size + i, target);
      }
    }
    return new ComplexMatrix(rows);
  }
}
