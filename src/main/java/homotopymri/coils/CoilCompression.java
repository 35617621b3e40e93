package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.Rows;
import homotopymri.linalg.ComplexMatrix;
import homotopymri.linalg.HermitianEigen;
import java.util.List;

/**
 * Coil compression by principal components. It finds the few virtual coils that hold nearly all of
 * the signal.
 */
final class CoilCompression {
  /** The fewest virtual coils. So few cost little time, and each helps to undo aliasing. */
  private static final int MIN_COILS = 8;

  /** The fraction of the signal's energy that may be left out. */
  private static final double LOST_FRACTION = 2e-4;

  /** The side of the central block of k-space that is analysed. Beyond it there is mostly noise. */
  static final int SIDE = 48;

  /** The matrix that takes coils to their principal components, the strongest first. */
  final ComplexMatrix analysis;

  final int kept;

  /** {@code wanted} is a number of coils, or 0 for as many as the data need. */
  CoilCompression(List<ComplexPlane> kspace, int wanted) {
    HermitianEigen eigen = new HermitianEigen(ComplexMatrix.covariance(kspace));
    analysis = eigen.analysis;
    kept =
        wanted > 0
            ? Math.min(wanted, kspace.size())
            : needed(eigen.values, MIN_COILS, LOST_FRACTION);
  }

  static boolean mayDrop(int coils, int wanted) {
    return coils > (wanted > 0 ? wanted : MIN_COILS);
  }

  /**
   * The number of components, {@code least} or more, that leave out under this fraction of the
   * signal.
   */
  static int needed(double[] energies, int least, double fraction) {
    // The weakest component has at least the noise that each of the others has.
    double noise = energies[energies.length - 1];
    double allowed = fraction * Rows.sum(energies);
    int count = energies.length;
    for (double lost = 0; count > least && lost + energies[count - 1] - noise < allowed; count--) {
      lost += energies[count - 1] - noise;
    }
    return count;
  }
}
