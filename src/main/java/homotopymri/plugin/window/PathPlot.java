package homotopymri.plugin.window;

import homotopymri.chart.Chart;
import homotopymri.chart.Plots;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import ij.ImageListener;
import ij.ImagePlus;
import ij.gui.Plot;
import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * A plot of one metric along the solution path. It marks the step that the path stack is showing.
 */
final class PathPlot implements ImageListener {
  /** The index of the marker among the plot's curves, after the path and the chosen step. */
  private static final int MARKER = 2;

  private final Table table;
  private final String column;
  private final String axis;
  private final Plot plot;
  private @Nullable ImagePlus stack;

  /** The plot's own image. Asking the plot for it draws it again, which fails once it is closed. */
  private @Nullable ImagePlus shown;

  private int marked;

  /** Plots {@code column} of the path table, with {@code axis} as the label of the y axis. */
  PathPlot(String title, Table table, String column, String axis) {
    this.table = table;
    this.column = column;
    this.axis = axis;
    Table chosen = table.where("chosen", 1);
    plot =
        Plots.of(
            new Chart(title + " " + axis, "step", axis)
                .add("path", table.numbers("step"), table.numbers(column))
                .add("chosen", chosen.numbers("step"), chosen.numbers(column)));
    plot.setFrameSize(340, 160);
  }

  ImagePlus show() {
    plot.show();
    shown = plot.getImagePlus();
    return shown;
  }

  /** Moves the marker with the slice of {@code path}, until either window is closed. */
  void follow(ImagePlus path) {
    stack = path;
    plot.setColor(Color.RED);
    plot.addPoints(new double[0], new double[0], Plot.LINE);
    mark(path.getCurrentSlice());
    ImagePlus.addImageListener(this);
  }

  private void mark(int slice) {
    double[] steps = table.numbers("step");
    if (slice == marked || slice > steps.length) {
      return;
    }
    marked = slice;
    double step = steps[slice - 1];
    double psnr = table.numbers("psnr_db")[slice - 1];
    DoubleSummaryStatistics range =
        Arrays.stream(table.numbers(column)).filter(Double::isFinite).summaryStatistics();
    double margin = Math.max(range.getMax() - range.getMin(), 1 + Math.abs(range.getMax()));
    plot.setColor(Color.RED);
    double[] ends = {range.getMin() - margin, range.getMax() + margin};
    plot.replace(MARKER, "line", new double[] {step, step}, ends);
    plot.setColor(Color.BLACK);
    String lambda = Numbers.significant(table.numbers("lambda")[slice - 1], 4);
    String score = Double.isNaN(psnr) ? "" : ", PSNR " + Numbers.fixed(psnr, 2) + " dB";
    plot.setXYLabels("step " + (int) step + ": λ = " + lambda + score, axis);
    plot.updateImage();
  }

  @Override
  public void imageUpdated(ImagePlus image) {
    // A stack that has lost or gained slices no longer matches the table.
    if (image.equals(stack) && image.getStackSize() == table.numbers("step").length) {
      mark(image.getCurrentSlice());
    }
  }

  @Override
  public void imageClosed(ImagePlus image) {
    if (image.equals(stack) || image.equals(shown)) {
      ImagePlus.removeImageListener(this);
    }
  }

  @Override
  public void imageOpened(ImagePlus image) {}
}
