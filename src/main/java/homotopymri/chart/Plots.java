package homotopymri.chart;

import ij.gui.Plot;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A renderer of charts as ImageJ's plots, which can also be drawn without a screen. */
public final class Plots {
  private static final int MAX_MARKED_POINTS = 30;

  /** The fraction of the x axis that is added on the right, so that the legend covers no curve. */
  private static final double LEGEND_ROOM = 0.36;

  /** About the number of letters across a plot in its window. Long labels need more room. */
  private static final double LETTERS_ACROSS = 54;

  private Plots() {}

  public static Plot of(Chart chart) {
    // ImageJ labels an axis with words only at 0, 1, 2 and so on, and takes them from its label.
    boolean labelled = !chart.ticks.isEmpty();
    String xLabel = labelled ? "{" + String.join(",", chart.ticks.values()) + "}" : chart.xLabel;
    Plot plot = new Plot(chart.title, xLabel, chart.yLabel);
    plot.setFrameSize(560, 320);
    double[] x = labelled ? new double[] {-0.3, chart.ticks.size() - 0.7} : chart.xRange();
    StringJoiner legend = new StringJoiner("\n");
    for (int i = 0; i < chart.curves.size(); i++) {
      Chart.Curve curve = chart.curves.get(i);
      Color colour = new Color(curve.colour);
      plot.setColor(colour, colour);
      plot.setLineWidth(2);
      boolean hasBars = Arrays.stream(curve.margins).anyMatch(margin -> margin > 0);
      int shape = curve.x.length > MAX_MARKED_POINTS ? Plot.LINE : Plot.CONNECTED_CIRCLES;
      double[] shownX =
          labelled
              ? Arrays.stream(curve.x).map(at -> chart.ticks.headMap(at).size()).toArray()
              : chart.shownX(i);
      plot.addPoints(shownX, curve.y, hasBars ? curve.margins : null, shape);
      legend.add(curve.label);
    }
    plot.setLineWidth(1);
    for (double level : chart.targets) {
      plot.setColor(new Color(Chart.TARGET_COLOUR));
      plot.addPoints(x, new double[] {level, level}, Plot.LINE);
      legend.add(Chart.targetLabel(level));
    }
    plot.setColor(Color.BLACK);
    plot.addLabel(0, 0, chart.title);
    plot.setLegend(legend.toString(), Plot.TOP_RIGHT);
    double[] y = chart.yRange();
    int letters = chart.curves.stream().mapToInt(curve -> curve.label.length()).max().orElse(0);
    double legendWidth = Math.min(0.7, (letters + 5) / LETTERS_ACROSS);
    double room = Math.max(LEGEND_ROOM, legendWidth / (1 - legendWidth));
    plot.setLimits(x[0], x[1] + room * (x[1] - x[0]), y[0], y[1]);
    return plot;
  }

  /** Draws the charts one above the other, in one picture. */
  public static BufferedImage picture(List<Chart> charts) {
    List<BufferedImage> parts =
        charts.stream()
            .map(chart -> of(chart).getProcessor().getBufferedImage())
            .collect(Collectors.toList());
    int height = parts.get(0).getHeight();
    BufferedImage all =
        new BufferedImage(
            parts.get(0).getWidth(), height * parts.size(), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = all.createGraphics();
    for (int i = 0; i < parts.size(); i++) {
      pen.drawImage(parts.get(i), 0, i * height, null);
    }
    pen.dispose();
    return all;
  }
}
