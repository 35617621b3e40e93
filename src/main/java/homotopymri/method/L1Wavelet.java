package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.method.parameter.Parameter;
import homotopymri.optim.ProximalOperator;
import homotopymri.preprocess.PreparedData;
import homotopymri.prox.wavelet.CycleSpinning;
import homotopymri.recon.WaveletFamily;
import homotopymri.solver.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * {@code l1-wavelet}: compressed sensing as in Lustig, Donoho and Pauly (2007). It minimises
 *
 * <pre>½‖Ax − y‖² + λ‖Wx‖₁</pre>
 *
 * <p>where W is an orthonormal wavelet transform. W is shifted at random in each iteration, as in
 * BART's {@code pics}.
 */
final class L1Wavelet extends PenalisedLeastSquares {
  @Override
  ProximalOperator<Plane[]> prox(PreparedData data, ReconstructionRun run) {
    // The Daubechies wavelet of 4 taps is also BART's default.
    return new CycleSpinning(
        PaperMethod.thresholding(run, data, Threshold.SOFT, WaveletFamily.DB2),
        data.start,
        data.planes.size());
  }

  @Override
  boolean hasExactProx() {
    return true;
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public String describe() {
    return "an ℓ1 penalty on randomly shifted db2 wavelet coefficients, whose weight was chosen on"
        + " held-out samples";
  }

  @Override
  public Optional<String> source() {
    return Optional.of(
        "M. Lustig, D. Donoho and J. M. Pauly, “Sparse MRI: the application of compressed sensing"
            + " for rapid MR imaging”, Magnetic Resonance in Medicine 58(6), 1182–1195, 2007.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Arrays.asList(
        Parameter.FINAL_LAMBDA, Parameter.ITERATIONS, Parameter.WAVELET, Parameter.LEVELS);
  }
}
