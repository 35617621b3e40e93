package homotopymri.scan;

import homotopymri.array.Plane;
import homotopymri.kernel.Limits;
import homotopymri.text.Notes;
import homotopymri.text.Numbers;

/**
 * Finds DC at the peak of k-space: at the centre, in the corner, or off centre by partial Fourier.
 */
final class DcPosition {
  /** DC counts as being at a place when the peak is within this share of the side from it. */
  private static final double NEAR = 0.1;

  /** Noise alone has a largest magnitude of about four times its mean. */
  private static final double CLEAR_PEAK = 10;

  /** The peak may be a sample or two from DC. */
  private static final int SLACK = 4;

  private DcPosition() {}

  static Placement of(String name, Plane magnitude, boolean mayPad, Notes notes) {
    int width = magnitude.width();
    int height = magnitude.height();
    int peakX = 0;
    int peakY = 0;
    double sum = 0;
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        sum += magnitude.get(x, y);
        if (magnitude.get(x, y) > magnitude.get(peakX, peakY)) {
          peakX = x;
          peakY = y;
        }
      }
    }
    Side across = new Side(width, peakX);
    Side down = new Side(height, peakY);
    boolean clear = magnitude.get(peakX, peakY) > CLEAR_PEAK * sum / width / height;
    if (!clear || (across.isCentred() && down.isCentred())) {
      return Placement.of(Layout.CENTRED, width, height);
    }
    if (across.isAtEnd() && down.isAtEnd()) {
      notes.note(
          name + ": DC is taken to be in the corner. To override that, use --kspace-layout.");
      return Placement.of(Layout.CORNER, width, height);
    }
    String where = name + " has its peak in column " + peakX + " of row " + peakY;
    if (mayPad
        && (across.isCentred() || down.isCentred())
        && !across.isFirst()
        && !down.isFirst()) {
      int fullWidth = across.padded(height);
      int fullHeight = down.padded(width);
      Limits.checkPlane(fullWidth, fullHeight);
      notes.note(
          where
              + ", so it is taken as partial Fourier data of a "
              + Numbers.size(fullWidth, fullHeight)
              + " image. --kspace-layout centred keeps its size.");
      return new Placement(
          fullWidth, fullHeight, across.offset(fullWidth), down.offset(fullHeight));
    }
    notes.warn(
        where
            + ", far from the centre, where DC is taken to be. Check that it is k-space, and"
            + " centred.");
    return Placement.of(Layout.CENTRED, width, height);
  }

  /** One side of the stored array, and the peak's place along it. */
  private static final class Side {
    final int length;
    final int peak;

    Side(int length, int peak) {
      this.length = length;
      this.peak = peak;
    }

    boolean isCentred() {
      return Math.abs(peak - length / 2) <= Math.max(1, NEAR * length);
    }

    boolean isAtEnd() {
      return Math.min(peak, length - peak) <= Math.max(1, NEAR * length);
    }

    /** DC at the very start of one axis is a missing shift, not partial Fourier. */
    boolean isFirst() {
      return !isCentred() && Math.min(peak, length - peak) <= 1;
    }

    int padded(int otherLength) {
      int full = 2 * Math.max(peak, length - peak);
      return isCentred()
          ? length
          : Math.abs(full - otherLength) <= SLACK ? Math.max(length, otherLength) : full;
    }

    int offset(int full) {
      return peak < length / 2 ? full - length : 0;
    }
  }
}
