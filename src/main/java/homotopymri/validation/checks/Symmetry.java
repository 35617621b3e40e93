package homotopymri.validation.checks;

import homotopymri.array.ComplexPlane;
import homotopymri.fft.Conjugates;
import homotopymri.message.OptionRef;
import homotopymri.preprocess.MeasuredData;
import homotopymri.sampling.Mask;
import java.util.Optional;

/** The check that an image is real, if it is said to be. Then y(−k) is the conjugate of y(k). */
final class Symmetry {
  static final Finding NOT_REAL =
      new Finding(
          "the image is not real",
          "The image is taken to be real, but the samples at k and −k do not agree, so parts of it"
              + " may be dark or lost. Measured images have a phase, and motion adds to it. Use ",
          OptionRef.inJava("assume", "Acquisition.withModel").with("complex"),
          ".");

  /** The largest imaginary part, as a fraction of the image's norm. */
  private static final double MAX_IMAGINARY = 0.1;

  /** The samples up to so far from DC hold most of the energy. */
  private static final int REACH = 16;

  /** The factor on the noise, which few samples may exceed by chance. */
  private static final double NOISE_MARGIN = 2;

  private Symmetry() {}

  /** For Cartesian samples of one coil. */
  static Optional<Finding> find(MeasuredData data) {
    Mask mask = data.encoding.mask;
    ComplexPlane k = data.kspace.get(0);
    double imaginary = 0;
    double all = 0;
    int count = 0;
    for (int y = Math.max(0, k.height() / 2 - REACH);
        y < Math.min(k.height(), k.height() / 2 + REACH + 1);
        y++) {
      for (int x = Math.max(0, k.width() / 2 - REACH);
          x < Math.min(k.width(), k.width() / 2 + REACH + 1);
          x++) {
        int u = Conjugates.mirror(x, k.width());
        int v = Conjugates.mirror(y, k.height());
        if (mask.isSampled(x, y) && mask.isSampled(u, v)) {
          double re = (k.real().get(x, y) - (double) k.real().get(u, v)) / 2;
          double im = (k.imaginary().get(x, y) + (double) k.imaginary().get(u, v)) / 2;
          imaginary += re * re + im * im;
          all += SampleEnergy.at(data.kspace, x, y);
          count++;
        }
      }
    }
    double excess = imaginary - MAX_IMAGINARY * MAX_IMAGINARY * all;
    return excess > 0 && excess > NOISE_MARGIN * count * SampleEnergy.ofNoise(data) / 2
        ? Optional.of(NOT_REAL)
        : Optional.empty();
  }
}
