package homotopymri.scan;

/** Where an array has its zero: DC for k-space and masks, the origin for an image. */
public enum Layout {
  /** Told from the data. */
  AUTO,
  /** At (width / 2, height / 2), rounded down. */
  CENTRED,
  /** At the first pixel, as a bare FFT leaves it. */
  CORNER
}
