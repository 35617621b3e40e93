package homotopymri.coils.grappa;

import homotopymri.array.ComplexPlane;
import homotopymri.coils.maps.AcsRegion;
import homotopymri.kernel.Planes;
import homotopymri.linalg.ComplexMatrix;
import homotopymri.message.OptionRef;
import homotopymri.message.UnsuitableData;
import homotopymri.runtime.Workers;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The filling of a plane's missing lines by GRAPPA (Griswold et al., 2002). A missing sample of a
 * coil is a weighted sum of its measured neighbours in all coils. The weights are the same all over
 * k-space, so they can be fitted in a calibration region, where the missing samples are known.
 *
 * <p>The kernels read virtual coils, which are few and have white noise. They fill the real coils,
 * so the measured samples stay as they are.
 */
public final class LineFilling {
  /** The largest side of the calibration region. Further out its samples are mostly noise. */
  private static final int MAX_SIDE = 64;

  /** Coil sensitivities are smooth, so lines that are further apart say little about each other. */
  private static final int MAX_REACH = 8;

  /** A kernel must fit into the calibration region with so many lines to spare. */
  private static final int SPARE_LINES = 2;

  private static final int MIN_LINES = 4;

  private final Lines lines;

  /** The calibration region of each real coil, with the lines as rows. */
  private final List<ComplexPlane> region;

  /**
   * Takes the calibration region of {@code reference}, or that of {@code kspace} if it has more
   * lines. The reference may be empty, and may have any size and scale.
   */
  public LineFilling(Lines lines, List<ComplexPlane> kspace, List<ComplexPlane> reference) {
    this.lines = lines;
    List<ComplexPlane> own = regionOf(kspace);
    List<ComplexPlane> given = reference.isEmpty() ? reference : regionOf(reference);
    List<ComplexPlane> chosen = usableLines(given) >= usableLines(own) ? given : own;
    if (usableLines(chosen) < MIN_LINES) {
      throw new UnsuitableData(
          "GRAPPA needs a calibration region of at least "
              + MIN_LINES
              + " neighbouring lines at the centre of k-space, and there is none. Use a mask with a"
              + " fully sampled centre, or give a reference scan (",
          OptionRef.CALIBRATION,
          ").");
    }
    region = Planes.scaled(chosen, 1 / Planes.unit(chosen));
  }

  private List<ComplexPlane> regionOf(List<ComplexPlane> kspace) {
    return lines.turned(AcsRegion.cut(kspace, MAX_SIDE));
  }

  private static int usableLines(List<ComplexPlane> region) {
    return region.isEmpty() || region.get(0).width() < Kernel.POINTS ? 0 : region.get(0).height();
  }

  /**
   * Returns each coil's k-space with the lines filled.
   *
   * <p>A kernel is fitted at the centre, where the signal is strong, but it is used further out,
   * where it would amplify the noise. So its Tikhonov weight is σ² over the mean power of the
   * samples that it reads there. The fit then sees about the noise that its use will meet.
   *
   * @param toVirtual the mixing that takes the real coils to the virtual ones
   * @param noise σ, the noise level of the virtual coils
   */
  public List<ComplexPlane> fill(
      List<ComplexPlane> kspace,
      UnaryOperator<List<ComplexPlane>> toVirtual,
      double noise,
      Workers workers) {
    List<ComplexPlane> filled = lines.cropped(kspace);
    List<ComplexPlane> sources = toVirtual.apply(filled);
    List<ComplexPlane> virtualRegion = toVirtual.apply(region);
    List<Kernel> kernels = lines.kernels(Math.min(MAX_REACH, usableLines(region) - SPARE_LINES));
    List<ComplexMatrix> weights =
        workers.map(
            kernels,
            kernel -> {
              double power = kernel.sourcePower(sources) + Float.MIN_NORMAL;
              return kernel.fit(virtualRegion, region, noise * noise / power);
            });
    for (int i = 0; i < kernels.size(); i++) {
      Kernel kernel = kernels.get(i);
      ComplexMatrix matrix = weights.get(i);
      workers.run(
          kernel.places.size(),
          (place, worker) -> {
            workers.checkpoint(worker);
            kernel.apply(matrix, kernel.places.get(place), sources, filled);
          });
    }
    return lines.restored(filled);
  }

  /** The memory that the fit of one kernel needs: its equations, and its matrix in three forms. */
  public static double scratchBytes(int coils) {
    double sources = 2 * Kernel.POINTS * coils;
    return Planes.bytes(MAX_SIDE * MAX_SIDE, 2) * (sources + MAX_REACH * coils)
        + 3 * Double.BYTES * Math.pow(2 * sources, 2);
  }
}
