package homotopymri.job.score;

/** A metric of a whole scan, by which a study ranks its conditions. */
public enum Metric {
  PSNR("PSNR", " dB", 2),
  SSIM("SSIM", "", 3),
  /** The fraction of a small spot's contrast that is kept. A study measures it only on request. */
  DETAIL_KEPT("detail kept", "", 2);

  /** Its name in a sentence. */
  public final String title;

  /** The unit with a space before it, or empty. */
  public final String unit;

  public final int decimals;

  Metric(String title, String unit, int decimals) {
    this.title = title;
    this.unit = unit;
    this.decimals = decimals;
  }

  /** The heading of an axis or a column. */
  public String heading() {
    return title + (unit.isEmpty() ? "" : " (" + unit.trim() + ")");
  }
}
