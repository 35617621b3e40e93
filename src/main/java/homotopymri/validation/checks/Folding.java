package homotopymri.validation.checks;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.maps.AcsRegion;
import homotopymri.fft.CentredFft;
import homotopymri.kernel.Planes;
import homotopymri.preprocess.MeasuredData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The check for coherent aliasing that the coils cannot unfold. A folded image fits the samples as
 * well as the true one, so only the mask and the coils' sensitivities can show it.
 */
final class Folding {
  /** The side of the low-resolution coil images. */
  private static final int SIDE = 32;

  /** A narrower calibration region makes coils look more alike than they are. */
  private static final int MIN_CALIBRATION = 10;

  /** The object is where the low-resolution image is above this fraction of its peak. */
  private static final double OBJECT = 0.1;

  /** Tikhonov's weight in the unfolding. A pixel with a g-factor of 10 stays half folded. */
  private static final double WEIGHT = 0.01;

  /**
   * From here on, about a quarter of the error of zero filling stays. Usable scans give up to 0.1.
   */
  private static final double MAX_FOLDED = 0.2;

  private Folding() {}

  /** For the samples of one plane, or the mean of a series. */
  static Optional<Finding> find(MeasuredData data, SideLobes lobes) {
    if (lobes.count() == 1 || (data.kspace.size() > 1 && folded(data, lobes) <= MAX_FOLDED)) {
      return Optional.empty();
    }
    boolean coils = data.kspace.size() > 1;
    return Optional.of(
        new Finding(
            "the mask aliases coherently",
            SampleChecks.ALIASES,
            ": its samples are evenly spaced, and ",
            coils ? "these coils are too few or too alike to" : "one coil cannot",
            " unfold the copies of the image. A folded edge can look like a vessel or a lesion.",
            coils ? " Use a lower acceleration, or" : " Use several coils, or",
            " a random mask, such as variable-lines."));
  }

  /**
   * The fraction of a pixel that SENSE leaves folded, as a mean over the object. For a g-factor g
   * it is about g² / (g² + 1 / WEIGHT).
   */
  private static double folded(MeasuredData data, SideLobes lobes) {
    Optional<List<ComplexPlane>> images = coilImages(data);
    if (!images.isPresent()) {
      return Math.max(0, 1 - (double) data.kspace.size() / lobes.count());
    }
    Plane size = Planes.rootSumOfSquares(images.get());
    double floor = OBJECT * Planes.peak(size);
    double sum = 0;
    int pixels = 0;
    for (int y = 0; y < SIDE; y += 2) {
      for (int x = y / 2 % 2; x < SIDE; x += 2) {
        if (size.get(x, y) > floor) {
          List<int[]> group = new ArrayList<>();
          for (int lobe = 0; lobe < lobes.count(); lobe++) {
            int column = Math.floorMod(x + (int) Math.round(lobes.across(lobe) * SIDE), SIDE);
            int row = Math.floorMod(y + (int) Math.round(lobes.down(lobe) * SIDE), SIDE);
            if (size.get(column, row) > floor) {
              group.add(new int[] {column, row, lobe});
            }
          }
          sum += foldedOfFirst(group, images.get(), size, lobes);
          pixels++;
        }
      }
    }
    return sum / Math.max(1, pixels);
  }

  /** w (AᴴA + wI)⁻¹ at the first pixel of a group. Each is {column, row, lobe}. */
  private static double foldedOfFirst(
      List<int[]> group, List<ComplexPlane> images, Plane size, SideLobes lobes) {
    int n = group.size();
    DMatrixRMaj normal = new DMatrixRMaj(2 * n, 2 * n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        int[] a = group.get(i);
        int[] b = group.get(j);
        double re = 0;
        double im = 0;
        for (ComplexPlane image : images) {
          double ar = image.real().get(a[0], a[1]);
          double ai = image.imaginary().get(a[0], a[1]);
          double br = image.real().get(b[0], b[1]);
          double bi = image.imaginary().get(b[0], b[1]);
          re += ar * br + ai * bi;
          im += ar * bi - ai * br;
        }
        double[] psf = lobes.between(a[2], b[2]);
        double norm = (double) size.get(a[0], a[1]) * size.get(b[0], b[1]);
        double real = (re * psf[0] - im * psf[1]) / norm + (i == j ? WEIGHT : 0);
        double imaginary = (re * psf[1] + im * psf[0]) / norm;
        normal.set(i, j, real);
        normal.set(n + i, n + j, real);
        normal.set(n + i, j, imaginary);
        normal.set(i, n + j, -imaginary);
      }
    }
    DMatrixRMaj first = new DMatrixRMaj(2 * n, 1);
    first.set(0, 1);
    DMatrixRMaj solution = first.createLike();
    return CommonOps_DDRM.solve(normal, first, solution) ? WEIGHT * solution.get(0) : 1;
  }

  /** From the calibration region, the reference scan or the given maps, if any of them serves. */
  private static Optional<List<ComplexPlane>> coilImages(MeasuredData data) {
    Optional<List<ComplexPlane>> images =
        data.calibration.isEmpty() ? Optional.empty() : lowResolution(data.calibration);
    if (!images.isPresent() && !data.encoding.trajectory().isPresent()) {
      images = lowResolution(data.kspace);
    }
    if (!data.maps.isEmpty()) {
      Optional<Plane> object = images.map(Planes::rootSumOfSquares);
      List<ComplexPlane> maps =
          Planes.map(data.maps.subList(0, data.kspace.size()), Folding::shrunk);
      Planes.scale(1 / Planes.unit(maps), Planes.parts(maps));
      object.ifPresent(
          size -> maps.replaceAll(map -> Planes.product(map, false, ComplexPlane.of(size))));
      images = Optional.of(maps);
    }
    return images.map(coils -> data.whitening == null ? coils : data.whitening.apply(coils));
  }

  private static Optional<List<ComplexPlane>> lowResolution(List<ComplexPlane> kspace) {
    List<ComplexPlane> centre = AcsRegion.cut(Planes.centresWithin(kspace, SIDE), SIDE);
    if (centre.isEmpty()
        || Math.min(centre.get(0).width(), centre.get(0).height()) < MIN_CALIBRATION) {
      return Optional.empty();
    }
    Plane window = Planes.sineWindow(centre.get(0).width(), centre.get(0).height());
    Planes.scale(1 / Planes.unit(centre), Planes.parts(centre));
    List<ComplexPlane> tapered =
        Planes.map(centre, coil -> Planes.product(coil, false, ComplexPlane.of(window)));
    return Optional.of(Planes.map(Planes.centres(tapered, SIDE, SIDE), CentredFft::inverse));
  }

  private static ComplexPlane shrunk(ComplexPlane map) {
    ComplexPlane small = new ComplexPlane(SIDE, SIDE);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        int column = x * map.width() / SIDE;
        int row = y * map.height() / SIDE;
        small.real().set(x, y, map.real().get(column, row));
        small.imaginary().set(x, y, map.imaginary().get(column, row));
      }
    }
    return small;
  }
}
