package homotopymri.io.read;

import homotopymri.kernel.Limits;

/** The Cartesian grid that a raw data file's header gives. */
final class RawGrid {
  final int encodedWidth;
  final int encodedHeight;

  /** The width once readout oversampling is removed. */
  final int width;

  RawGrid(int encodedWidth, int encodedHeight, int width) {
    Limits.checkPlane(encodedWidth, encodedHeight);
    this.encodedWidth = encodedWidth;
    this.encodedHeight = encodedHeight;
    this.width = width;
  }
}
