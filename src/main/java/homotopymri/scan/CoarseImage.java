package homotopymri.scan;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Planes;
import java.util.List;
import java.util.stream.Collectors;

/** Where the object of centred k-space lies. An object leaves the corners of its image dark. */
final class CoarseImage {
  private static final int SIDE = 32;

  /** A part of the image is dark beside another if it has less than this share of its signal. */
  private static final double DARK = 0.35;

  private static final double EMPTY = DARK * DARK;

  private final double middle;
  private final double corner;
  private final double side;
  private final double top;

  CoarseImage(List<ComplexPlane> coils) {
    Plane image =
        Planes.rootSumOfSquares(
            coils.stream().map(CoarseImage::ofCoil).collect(Collectors.toList()));
    middle = brightness(image, 1, 1);
    corner = brightness(image, 0, 0);
    side = brightness(image, 0, 1);
    top = brightness(image, 1, 0);
  }

  boolean hasObjectInCorners() {
    return !hasEmptyCorners() && middle < DARK * corner;
  }

  boolean hasObjectAcrossOneEdge() {
    return !hasEmptyCorners() && Math.min(side, top) < EMPTY * corner;
  }

  private boolean hasEmptyCorners() {
    return corner <= EMPTY * Math.max(middle, Math.max(side, top));
  }

  /** The image of the samples around DC, tapered so that it does not ring. */
  private static ComplexPlane ofCoil(ComplexPlane kspace) {
    ComplexPlane small =
        new ComplexPlane(Math.min(SIDE, kspace.width()), Math.min(SIDE, kspace.height()));
    for (int y = 0; y < small.height(); y++) {
      for (int x = 0; x < small.width(); x++) {
        int right = x - small.width() / 2;
        int below = y - small.height() / 2;
        float taper = (float) (Math.cos(Math.PI * right / SIDE) * Math.cos(Math.PI * below / SIDE));
        int column = kspace.width() / 2 + right;
        int row = kspace.height() / 2 + below;
        small.real().set(x, y, taper * kspace.real().get(column, row));
        small.imaginary().set(x, y, taper * kspace.imaginary().get(column, row));
      }
    }
    return CentredFft.inverse(small);
  }

  /** The sum over a window a quarter wide, around a point given in halves of the sides. */
  private static double brightness(Plane image, int halvesAcross, int halvesDown) {
    double sum = 0;
    for (int y = -(image.height() / 8); y <= image.height() / 8; y++) {
      for (int x = -(image.width() / 8); x <= image.width() / 8; x++) {
        sum +=
            image.get(
                Math.floorMod(halvesAcross * image.width() / 2 + x, image.width()),
                Math.floorMod(halvesDown * image.height() / 2 + y, image.height()));
      }
    }
    return sum;
  }
}
