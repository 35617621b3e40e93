package homotopymri.prior;

import homotopymri.kernel.Planes;

/**
 * Where the reference patches lie in a flat copy of the image that has a wrapped margin.
 *
 * <p>The references are split into strips of whole rows, and each strip is one batch.
 */
final class PatchGrid {
  static final int SIDE = 5;
  static final int AREA = SIDE * SIDE;
  static final int STRIDE = 4;

  /** How far from its reference a similar patch may lie, along each axis. */
  static final int REACH = 15;

  static final int MEMBERS = 25;

  /** Long enough to repay a vectorised loop, short enough for the cache. */
  private static final int GROUPS_PER_STRIP = 520;

  final int across;
  final int rowsPerStrip;
  final int strips;
  final int paddedWidth;
  final int paddedHeight;

  /** The rows of the padded image that one strip's groups can touch. */
  final int stripSpan;

  PatchGrid(int width, int height) {
    across = Planes.pieces(width, STRIDE);
    int down = Planes.pieces(height, STRIDE);
    int pairs = Planes.pieces(down, 2 * Math.max(2, GROUPS_PER_STRIP / across));
    rowsPerStrip = Planes.pieces(down, 2 * pairs);
    strips = Planes.pieces(down, rowsPerStrip);
    int border = 2 * REACH + SIDE + STRIDE;
    paddedWidth = across * STRIDE + border;
    paddedHeight = strips * rowsPerStrip * STRIDE + border;
    stripSpan = rowsPerStrip * STRIDE + border;
  }

  int groupsPerStrip() {
    return across * rowsPerStrip;
  }

  /** The index of the first pixel of the rows that a strip can touch. */
  int stripStart(int strip) {
    return strip * rowsPerStrip * STRIDE * paddedWidth;
  }
}
