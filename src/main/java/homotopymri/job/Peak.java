package homotopymri.job;

/** The peak of PSNR and SSIM in a stack. On real scans the two differ by several decibels. */
public enum Peak {
  /** The largest value of the whole reference. */
  VOLUME,
  /** The largest value of each slice of the reference. */
  SLICE
}
