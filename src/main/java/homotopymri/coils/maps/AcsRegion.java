package homotopymri.coils.maps;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.kernel.MeasuredPoints;
import homotopymri.kernel.Planes;
import homotopymri.sampling.Mask;
import homotopymri.text.Numbers;
import java.util.Collections;
import java.util.List;

/**
 * The calibration region (ACS): the fully sampled block at the centre of k-space, from which coil
 * maps are estimated.
 */
public final class AcsRegion {
  private static final int MAX_SIDE = 32;
  private static final int MAX_KERNEL = 6;

  /** In a narrower region ESPIRiT finds too few kernels, and its maps are poor. */
  private static final int SUFFICIENT_SIDE = 16;

  /**
   * The side of a region that JSENSE has completed. Further out its estimate is too poor to use.
   */
  private static final int COMPLETED_SIDE = 24;

  final int left;
  final int top;
  final int width;
  final int height;

  /** The size of the window that slides over the block. */
  final int kernelWidth;

  final int kernelHeight;

  private AcsRegion(int left, int top, int width, int height) {
    this.left = left;
    this.top = top;
    this.width = width;
    this.height = height;
    kernelWidth = Math.min(MAX_KERNEL, (width + 1) / 2);
    kernelHeight = Math.min(MAX_KERNEL, (height + 1) / 2);
  }

  /** Grows a block from DC, one side at a time, for as long as every point in it is sampled. */
  public static AcsRegion find(Mask mask) {
    return find(mask, MAX_SIDE);
  }

  private static AcsRegion find(Mask mask, int maxSide) {
    int left = mask.width() / 2;
    int top = mask.height() / 2;
    if (!mask.isSampled(left, top)) {
      return new AcsRegion(left, top, 0, 0);
    }
    int right = left + 1;
    int bottom = top + 1;
    for (int round = 0; round < maxSide; round++) {
      left -= isFull(mask, maxSide, left - 1, top, right, bottom) ? 1 : 0;
      top -= isFull(mask, maxSide, left, top - 1, right, bottom) ? 1 : 0;
      right += isFull(mask, maxSide, left, top, right + 1, bottom) ? 1 : 0;
      bottom += isFull(mask, maxSide, left, top, right, bottom + 1) ? 1 : 0;
    }
    return new AcsRegion(left, top, right - left, bottom - top);
  }

  /** The region of k-space in which a zero means that the point was not measured. */
  public static AcsRegion of(List<ComplexPlane> kspace) {
    return of(kspace, MAX_SIDE);
  }

  private static AcsRegion of(List<ComplexPlane> kspace, int maxSide) {
    return MeasuredPoints.existIn(kspace)
        ? find(Mask.of(MeasuredPoints.of(kspace)), maxSide)
        : new AcsRegion(0, 0, 0, 0);
  }

  /** Each coil's samples in that region, up to {@code maxSide} each way. Empty if there is none. */
  public static List<ComplexPlane> cut(List<ComplexPlane> kspace, int maxSide) {
    AcsRegion region = of(kspace, maxSide);
    return region.width == 0
        ? Collections.emptyList()
        : Planes.map(
            kspace,
            coil -> new ComplexPlane(region.cut(coil.real()), region.cut(coil.imaginary())));
  }

  /**
   * Each coil's image of this region alone, on a grid of this size. A sine window stops ringing.
   */
  List<ComplexPlane> images(List<ComplexPlane> kspace, int columns, int rows) {
    ComplexPlane window = ComplexPlane.of(Planes.sineWindow(width, height));
    List<ComplexPlane> tapered =
        Planes.map(
            kspace,
            coil ->
                Planes.product(
                    new ComplexPlane(cut(coil.real()), cut(coil.imaginary())), false, window));
    return Planes.map(Planes.centres(tapered, columns, rows), CentredFft::inverse);
  }

  private Plane cut(Plane plane) {
    return Planes.moved(plane, width, height, -left, -top);
  }

  /** The region of k-space whose gaps {@link Jsense} has filled. */
  public static AcsRegion ofCompleted(List<ComplexPlane> completed) {
    ComplexPlane shape = completed.get(0);
    int width = Math.min(COMPLETED_SIDE, shape.width());
    int height = Math.min(COMPLETED_SIDE, shape.height());
    return new AcsRegion(
        shape.width() / 2 - width / 2, shape.height() / 2 - height / 2, width, height);
  }

  private static boolean isFull(Mask mask, int maxSide, int left, int top, int right, int bottom) {
    if (left < 0 || top < 0 || right > mask.width() || bottom > mask.height()) {
      return false;
    }
    boolean full = right - left <= maxSide && bottom - top <= maxSide;
    for (int y = top; full && y < bottom; y++) {
      for (int x = left; x < right; x++) {
        full &= mask.isSampled(x, y);
      }
    }
    return full;
  }

  /** Whether ESPIRiT can work from it alone, for k-space of this mask's size. */
  public boolean suffices(Mask mask) {
    return width >= Math.min(SUFFICIENT_SIDE, mask.width())
        && height >= Math.min(SUFFICIENT_SIDE, mask.height());
  }

  public boolean contains(int x, int y) {
    return x >= left && x < left + width && y >= top && y < top + height;
  }

  public int narrowest() {
    return Math.min(width, height);
  }

  public String describe() {
    return width == 0 ? "empty" : Numbers.size(width, height);
  }
}
