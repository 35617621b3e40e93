package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The span of the calibration windows, less its noise: ESPIRiT's kernels.
 *
 * <p>With many coils a window has over a thousand entries, but the span has about a hundred
 * dimensions. So pivoted Gram–Schmidt first finds a basis of that size, and only the small matrix
 * in that basis goes to the eigensolver.
 */
final class SignalSubspace {

  private static final int LARGEST_BASIS = 128;

  /** With few coils and much noise, kernels would fill the window, and single out no map. */
  private static final double MOST_SHARE = 0.6;

  /** Complex vectors, indexed [vector][real or imaginary][(coil, row, column) of the window]. */
  private final float[][][] windows;

  private final List<float[][]> basis = new ArrayList<>();

  /** For each basis vector, the coordinate of every window along it. */
  private final List<float[][]> coordinates = new ArrayList<>();

  private SignalSubspace(List<ComplexPlane> coils, Calibration block) {
    int across = block.width - block.kernelWidth + 1;
    int down = block.height - block.kernelHeight + 1;
    windows = new float[across * down][2][coils.size() * block.kernelWidth * block.kernelHeight];
    for (int i = 0; i < windows.length; i++) {
      int x = block.left + i % across;
      for (int line = 0; line < coils.size() * block.kernelHeight; line++) {
        ComplexPlane coil = coils.get(line / block.kernelHeight);
        int y = block.top + i / across + line % block.kernelHeight;
        int at = line * block.kernelWidth;
        System.arraycopy(coil.real().row(y), x, windows[i][0], at, block.kernelWidth);
        System.arraycopy(coil.imaginary().row(y), x, windows[i][1], at, block.kernelWidth);
      }
    }
  }

  /** An orthonormal basis of the span, down to {@code cutoff} times the largest singular value. */
  static List<float[][]> kernels(
      List<ComplexPlane> coils, Calibration block, double cutoff, Workers workers) {
    SignalSubspace subspace = new SignalSubspace(coils, block);
    subspace.findBasis(cutoff, workers);
    return subspace.basis.isEmpty() ? subspace.basis : subspace.principalVectors(cutoff);
  }

  private void findBasis(double cutoff, Workers workers) {
    double[] energies = new double[windows.length];
    Arrays.setAll(energies, i -> ComplexRows.dot(windows[i], windows[i])[0]);
    double floor = Arrays.stream(energies).max().orElse(0) * cutoff * cutoff / 16;
    while (basis.size() < LARGEST_BASIS) {
      workers.checkpoint(0);
      int pivot = 0;
      for (int i = 0; i < windows.length; i++) {
        pivot = energies[i] > energies[pivot] ? i : pivot;
      }
      if (energies[pivot] <= floor) {
        return;
      }
      float[][] unit = new float[2][windows[0][0].length];
      double norm = Math.sqrt(ComplexRows.dot(windows[pivot], windows[pivot])[0]);
      ComplexRows.addScaled(1 / norm, 0, windows[pivot], unit);
      float[][] along = new float[2][windows.length];
      for (int i = 0; i < windows.length; i++) {
        double[] coordinate = ComplexRows.dot(unit, windows[i]);
        ComplexRows.addScaled(-coordinate[0], -coordinate[1], unit, windows[i]);
        energies[i] -= coordinate[0] * coordinate[0] + coordinate[1] * coordinate[1];
        along[0][i] = (float) coordinate[0];
        along[1][i] = (float) coordinate[1];
      }
      basis.add(unit);
      coordinates.add(along);
    }
  }

  private List<float[][]> principalVectors(double cutoff) {
    int rank = basis.size();
    float[][][] covariance = new float[rank][2][rank];
    for (int i = 0; i < rank; i++) {
      for (int j = 0; j <= i; j++) {
        double[] entry = ComplexRows.dot(coordinates.get(j), coordinates.get(i));
        covariance[i][0][j] = (float) entry[0];
        covariance[j][0][i] = (float) entry[0];
        covariance[i][1][j] = (float) entry[1];
        covariance[j][1][i] = (float) -entry[1];
      }
    }
    Spectrum spectrum = new Spectrum(new CoilMatrix(covariance));
    double least = spectrum.values[0] * cutoff * cutoff;
    List<float[][]> kernels = new ArrayList<>();
    for (int i = 0;
        i < Math.min(rank, MOST_SHARE * windows[0][0].length) && spectrum.values[i] >= least;
        i++) {
      float[][] conjugate = spectrum.analysis.rows[i];
      float[][] kernel = new float[2][windows[0][0].length];
      for (int j = 0; j < rank; j++) {
        ComplexRows.addScaled(conjugate[0][j], -conjugate[1][j], basis.get(j), kernel);
      }
      kernels.add(kernel);
    }
    return kernels;
  }
}
