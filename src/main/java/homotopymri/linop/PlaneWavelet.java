package homotopymri.linop;

import homotopymri.array.Plane;

/** An orthonormal, decimated 2-D wavelet transform of real planes of one size. Not thread-safe. */
interface PlaneWavelet {
  /** Image to coefficients, which must be another plane. */
  void forward(Plane image, Plane into);

  /** Coefficients to image, which must be another plane. */
  void inverse(Plane from, Plane image);

  /** The number of levels after which a length has shrunk to 1. */
  static int fittingLevels(int length) {
    return 32 - Integer.numberOfLeadingZeros(length - 1);
  }
}
