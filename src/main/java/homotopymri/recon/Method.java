package homotopymri.recon;

import homotopymri.method.Methods;
import homotopymri.text.Labels;

/** A method of reconstruction. */
public enum Method {
  /** Undecimated Haar wavelets and shifted DCT blocks. The default. */
  BALANCED,
  /** Undecimated Haar wavelets alone. */
  FAST,
  /** Low-rank groups of similar patches, after a start like {@link #BALANCED}. */
  BEST,
  /** The paper's hard thresholding of Haar coefficients. */
  IHTC,
  /** The paper's soft thresholding of Haar coefficients. */
  ISTC,
  /** The paper's algorithm with the MCP threshold. */
  MCP,
  /** The paper's algorithm with the SCAD threshold. */
  SCAD,
  /** The inverse FFT, with zeros where nothing was measured. */
  ZERO_FILLED,
  /** SENSE by conjugate gradients, which minimises ½‖Ax − y‖² + ½λ‖x‖². */
  CG_SENSE,
  /** The usual compressed sensing, which minimises ½‖Ax − y‖² + λ‖Wx‖₁ for a wavelet W. */
  L1_WAVELET,
  /** Total variation, which minimises ½‖Ax − y‖² + λ Σ |∇x|. */
  TV,
  /** GRAPPA, for whole lines from several coils, with a calibration region or a reference scan. */
  GRAPPA;

  /** The method that {@link #toString()} calls {@code label}, in any letter case. */
  public static Method of(String label) {
    return Labels.parse(Method.class, "method", label);
  }

  /** Whether this is Algorithm 1 on the paper's Fourier–Haar operator, and takes its parameters. */
  public boolean followsPaper() {
    return Methods.followsPaper(toString());
  }

  /** The name on the command line and in macros, such as {@code zero-filled}. */
  @Override
  public String toString() {
    return Labels.of(this);
  }
}
