package homotopymri.study.store;

import homotopymri.study.plan.Case;
import java.util.Comparator;

/** A row of results.csv: the metrics that one method reached on one {@link Case}. */
public final class Row {
  /** The order of the rows in the file. */
  static final Comparator<Row> ORDER =
      Comparator.<Row>comparingInt(row -> row.input.scan)
          .thenComparingInt(row -> row.input.slice)
          .thenComparingInt(row -> row.input.sampling)
          .thenComparingInt(row -> row.input.seed)
          .thenComparingInt(row -> row.method);

  public final Case input;

  /** An index into the plan's methods. */
  public final int method;

  /** The measured values, in the order of {@link Column}. */
  final double[] metrics;

  /** The checksum of the scan and the masks. It shows if a file is replaced between two runs. */
  public final long checksum;

  /** The revision of the method that made the row. */
  public final int revision;

  /** The slice's weight in its scan: the number of pixels in its region, or 1 without a region. */
  public final long pixels;

  public Row(Case input, int method, double[] metrics, long checksum, int revision, long pixels) {
    this.input = input;
    this.method = method;
    this.metrics = metrics;
    this.checksum = checksum;
    this.revision = revision;
    this.pixels = pixels;
  }

  /** Returns NaN for a value that was not measured. */
  public double get(Column column) {
    return column.index < metrics.length ? metrics[column.index] : Double.NaN;
  }

  /** The columns that hold measured values. */
  public enum Column {
    PSNR(0),
    SSIM(1),
    NRMSE(2),
    ACCELERATION(3),
    SECONDS(4),
    DETAIL_KEPT(5);

    public final int index;

    Column(int index) {
      this.index = index;
    }
  }
}
