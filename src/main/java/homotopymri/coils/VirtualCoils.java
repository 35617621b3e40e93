package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Planes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The coils that a reconstruction works with: whitened, and then compressed. It also brings the
 * result back to the scale and shading of the real coils' root sum of squares.
 */
public final class VirtualCoils {
  public final List<ComplexPlane> kspace;

  /** From the real coils, and back to them; null where the coils stay as they are. */
  private final @Nullable CoilMatrix mixing;

  private final @Nullable CoilMatrix unwhitening;

  /** The root sum of squares of the zero-filled images of the components that were left out. */
  private final @Nullable Plane leftOut;

  private VirtualCoils(
      List<ComplexPlane> kspace,
      @Nullable CoilMatrix mixing,
      @Nullable CoilMatrix unwhitening,
      @Nullable Plane leftOut) {
    this.kspace = kspace;
    this.mixing = mixing;
    this.unwhitening = unwhitening;
    this.leftOut = leftOut;
  }

  /** All of {@code coils}, whitened if the noise is known. */
  public static VirtualCoils of(List<ComplexPlane> coils, @Nullable Whitening whitening) {
    if (whitening == null) {
      return new VirtualCoils(coils, null, null, null);
    }
    CoilMatrix[] matrices = whitening.matrices();
    return new VirtualCoils(matrices[0].mix(coils), matrices[0], matrices[1], null);
  }

  /** {@code wanted} is a number of coils, or 0 for as many as the data need. */
  public VirtualCoils compressed(int wanted) {
    if (!Compression.mayDrop(kspace.size(), wanted)) {
      return this;
    }
    Compression compression = new Compression(kspace, wanted);
    if (compression.kept == kspace.size()) {
      return this;
    }
    CoilMatrix strong = compression.analysis.rows(0, compression.kept);
    List<ComplexPlane> weak =
        compression.analysis.rows(compression.kept, kspace.size()).mix(kspace);
    weak.replaceAll(CentredFft::inverse);
    return new VirtualCoils(
        strong.mix(kspace),
        mixing == null ? strong : strong.times(mixing),
        unwhitening == null ? null : unwhitening.times(strong.adjoint()),
        Planes.rootSumOfSquares(weak));
  }

  /** Planes of the real coils, such as their maps or calibration data, as these coils see them. */
  public List<ComplexPlane> mix(List<ComplexPlane> real) {
    return mixing == null || real.isEmpty() ? real : mixing.mix(real);
  }

  /**
   * What turns an image of these coils, with {@code maps} [set][coil], into one of the real coils.
   */
  public Shading shading(ComplexPlane[][] maps) {
    return new Shading(maps, unwhitening, leftOut);
  }
}
