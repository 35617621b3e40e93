package homotopymri.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues and eigenvectors of a Hermitian matrix, the largest first. */
public final class HermitianEigen {
  public final double[] values;

  /** Row i is the conjugate of vector i, so the matrix takes coils to their components. */
  public final ComplexMatrix analysis;

  /**
   * EJML's eigensolver is real, so it gets the real form of the matrix, which has each value twice.
   */
  public HermitianEigen(ComplexMatrix hermitian) {
    int size = hermitian.rows.length;
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(2 * size, true, true);
    if (!eigen.decompose(hermitian.asReal())) {
      throw new IllegalStateException("The eigenvalues of the coils' data did not converge.");
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int i = 0; i < 2 * size; i++) {
      candidates.add(new Candidate(eigen.getEigenvalue(i).real, eigen.getEigenVector(i)));
    }
    List<Candidate> chosen = independent(candidates, size);
    values = chosen.stream().mapToDouble(candidate -> Math.max(0, candidate.value)).toArray();
    analysis =
        new ComplexMatrix(
            chosen.stream().map(candidate -> candidate.conjugate).toArray(float[][][]::new));
  }

  /** Pivoted Gram–Schmidt keeps one of v and iv, also where eigenvalues coincide. */
  private static List<Candidate> independent(List<Candidate> candidates, int count) {
    List<Candidate> chosen = new ArrayList<>();
    while (chosen.size() < count) {
      Candidate next =
          Collections.max(candidates, Comparator.comparingDouble(candidate -> candidate.left));
      candidates.remove(next);
      GramSchmidt.normalise(next.conjugate);
      for (Candidate other : candidates) {
        other.left -= GramSchmidt.removeComponent(next.conjugate, other.conjugate);
      }
      chosen.add(next);
    }
    chosen.sort(Comparator.comparingDouble(candidate -> -candidate.value));
    return chosen;
  }

  /** An eigenvector, and the energy that it has left outside those already chosen. */
  private static final class Candidate {
    final double value;
    final float[][] conjugate;
    double left = 1;

    Candidate(double value, DMatrixRMaj vector) {
      this.value = value;
      int size = vector.getNumElements() / 2;
      conjugate = new float[2][size];
      for (int j = 0; j < size; j++) {
        conjugate[0][j] = (float) vector.get(j);
        conjugate[1][j] = (float) -vector.get(size + j);
      }
    }
  }
}
