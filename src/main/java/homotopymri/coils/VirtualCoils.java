package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.linalg.ComplexMatrix;
import homotopymri.linop.FourierEncoding;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The virtual coils that a reconstruction works with: the real coils, whitened and then compressed.
 */
public final class VirtualCoils {
  public final List<ComplexPlane> kspace;

  /** The matrix from the real coils to these; null if the coils stay as they are. */
  private final @Nullable ComplexMatrix mixing;

  /** The matrix back to the real coils; null without whitening. */
  private final @Nullable ComplexMatrix unwhitening;

  /** The matrix from the real coils to the components that are left out, if there are any. */
  private final @Nullable ComplexMatrix weak;

  /** The root sum of squares of their zero-filled images. */
  private final @Nullable Plane leftOut;

  private VirtualCoils(
      List<ComplexPlane> real,
      FourierEncoding encoding,
      @Nullable ComplexMatrix mixing,
      @Nullable ComplexMatrix unwhitening,
      @Nullable ComplexMatrix weak) {
    this.mixing = mixing;
    this.unwhitening = unwhitening;
    this.weak = weak;
    kspace = mixing == null ? real : mixing.mix(real);
    leftOut =
        weak == null
            ? null
            : Planes.rootSumOfSquares(Planes.map(weak.mix(real), encoding::zeroFilled));
  }

  private VirtualCoils(
      @Nullable ComplexMatrix mixing,
      @Nullable ComplexMatrix unwhitening,
      @Nullable ComplexMatrix weak) {
    this.mixing = mixing;
    this.unwhitening = unwhitening;
    this.weak = weak;
    kspace = Collections.emptyList();
    leftOut = null;
  }

  /**
   * Whitened if the noise is known. {@code wanted} is a number of coils, or 0 for as many as the
   * data need.
   */
  public static VirtualCoils of(
      List<ComplexPlane> coils,
      FourierEncoding encoding,
      @Nullable Whitening whitening,
      int wanted) {
    ComplexMatrix[] white = whitening == null ? null : whitening.matrices();
    if (CoilCompression.mayDrop(coils.size(), wanted)) {
      List<ComplexPlane> centre = encoding.centreOf(coils, CoilCompression.SIDE);
      CoilCompression compression =
          new CoilCompression(white == null ? centre : white[0].mix(centre), wanted);
      if (compression.kept < coils.size()) {
        ComplexMatrix all =
            white == null ? compression.analysis : compression.analysis.times(white[0]);
        return new VirtualCoils(
            coils,
            encoding,
            all.rows(0, compression.kept),
            white == null
                ? null
                : white[1].times(compression.analysis.rows(0, compression.kept).adjoint()),
            all.rows(compression.kept, coils.size()));
      }
    }
    return new VirtualCoils(
        coils, encoding, white == null ? null : white[0], white == null ? null : white[1], null);
  }

  /** The same virtual coils, for other samples of the real coils. */
  public VirtualCoils applyTo(List<ComplexPlane> real, FourierEncoding encoding) {
    return new VirtualCoils(real, encoding, mixing, unwhitening, weak);
  }

  /**
   * The function that takes planes of the real coils, such as their maps or calibration data, to
   * these coils. It does not keep the k-space in memory.
   */
  public UnaryOperator<List<ComplexPlane>> mixer() {
    return mixing == null ? UnaryOperator.identity() : mixing::mix;
  }

  /** These coils without their k-space, to keep for {@link #applyTo} and {@link #unmix}. */
  public VirtualCoils withoutSamples() {
    return new VirtualCoils(mixing, unwhitening, weak);
  }

  /** Takes planes of these coils back to the real coils. What compression left out is zero. */
  public List<ComplexPlane> unmix(List<ComplexPlane> planes) {
    return unwhitening != null
        ? unwhitening.mix(planes)
        : mixing != null ? mixing.adjoint().mix(planes) : planes;
  }

  /** The correction of an image of these coils, for {@code maps} indexed [set][coil]. */
  public IntensityCorrection intensityCorrection(ComplexPlane[][] maps) {
    return new IntensityCorrection(maps, unwhitening, leftOut);
  }

  /** The same, for the maps of {@code other}. */
  public IntensityCorrection intensityCorrection(IntensityCorrection other) {
    return new IntensityCorrection(other, leftOut);
  }
}
