package homotopymri.recon;

/** An orthonormal wavelet, under the name that PyWavelets and MATLAB give it. */
public enum WaveletFamily {
  /** Haar's wavelet of 2 taps, which the paper uses. It suits piecewise constant images. */
  HAAR,
  /** The Daubechies wavelet of 4 taps. */
  DB2,
  /** The Daubechies wavelet of 8 taps. */
  DB4,
  /** The Daubechies wavelet of 16 taps. */
  DB8,
  /** The symlet, or least asymmetric Daubechies wavelet, of 8 taps. */
  SYM4,
  /** The symlet of 16 taps. */
  SYM8
}
