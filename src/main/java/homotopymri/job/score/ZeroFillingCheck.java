package homotopymri.job.score;

import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import homotopymri.recon.Method;

/** The check that a method does better than zero filling, and the likely cause if it does not. */
public final class ZeroFillingCheck {
  /** A loss below this many decibels cannot be seen. */
  private static final double MARGIN = 0.1;

  /** Above this PSNR, zero filling had all the samples that matter, and its error is rounding. */
  private static final double EXACT = 80;

  private ZeroFillingCheck() {}

  /** Whether a result with this PSNR is clearly worse than zero filling. */
  public static boolean isWorse(double psnr, double zeroFilledPsnr) {
    return zeroFilledPsnr < EXACT && psnr < zeroFilledPsnr - MARGIN;
  }

  /** The likely cause and its remedy, as sentences. */
  public static Text advice(Method method, boolean givenMaps, boolean nonCartesian) {
    if (givenMaps) {
      return Text.of(
          "The given coil maps may not fit the data. Leave ",
          OptionRef.MAPS,
          " out, so that they are estimated.");
    }
    switch (method) {
      case CG_SENSE:
      case GRAPPA:
        return Text.of(
            "Parallel imaging amplifies the noise if the acceleration is too high for the coils."
                + " Use a lower acceleration, or the method balanced.");
      case L1_WAVELET:
      case TV:
        return Text.of(
            "Its lambda probably does not suit these data. Try other values, or the method"
                + " balanced.");
      case IHTC:
      case ISTC:
      case MCP:
      case SCAD:
        return Text.of(
            "The method needs an image with few wavelet coefficients, and real anatomy has many."
                + " Use the method balanced, or make sure that cycle spinning is on.");
      default:
        return Text.of(
            nonCartesian ? "The trajectory may not fit the samples, or the" : "The",
            " method may have removed detail as noise. Check any lambda or noise level that you"
                + " gave, and that the reference is of the same scan. Otherwise sample more of the"
                + " centre of k-space.");
    }
  }
}
