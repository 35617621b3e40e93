package homotopymri.recon;

/**
 * What a reconstruction can find out about its own image, without a reference. Ask for it with
 * {@link Settings#withEvidence}, and read it from the {@link Reconstruction}.
 */
public enum Evidence {
  /** The local error and the PSNR, estimated from held-out samples. It takes one more run. */
  ERROR,
  /** The noise amplification at each pixel. It takes one more run for each replica. */
  G_FACTOR,
  /** The fraction of a small spot's contrast that is kept. It takes two more runs. */
  DETAIL,
  /** The coil maps. A method that uses none gets those of ESPIRiT. */
  COIL_MAPS
}
