package homotopymri.io.read;

import homotopymri.kernel.Limits;

/** The Cartesian grid that a raw data file's header gives. */
final class RawGrid {
  /** Sizes that differ by less than this share are one size, rounded twice. */
  private static final double ROUNDING = 0.015;

  final int encodedWidth;
  final int encodedHeight;

  /** The width once readout oversampling is removed. */
  final int width;

  /** The height with the zeros that give the pixels their true proportions. */
  final int height;

  /** The rows of the image that are left once phase oversampling is removed. */
  final int shownHeight;

  /** {@code shownShare} is that of the encoded field of view along phase encode. */
  RawGrid(
      int encodedWidth,
      int encodedHeight,
      int width,
      double proportionalHeight,
      double shownShare) {
    this.encodedWidth = encodedWidth;
    this.encodedHeight = encodedHeight;
    this.width = width;
    height =
        proportionalHeight > (1 + ROUNDING) * encodedHeight
            ? (int) Math.round(proportionalHeight)
            : encodedHeight;
    Limits.checkPlane(encodedWidth, encodedHeight);
    Limits.checkPlane(encodedWidth, height);
    shownHeight =
        shownShare > 0 && shownShare < 1 - ROUNDING
            ? (int) Math.max(1, Math.round(height * shownShare))
            : height;
  }

  /** Whether a line, counted from DC, is inside the encoded matrix. */
  boolean holds(int line) {
    return line >= -(encodedHeight / 2) && line < encodedHeight - encodedHeight / 2;
  }
}
