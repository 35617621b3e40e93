package homotopymri.plugin.viewer.frame;

import homotopymri.chart.Chart;
import homotopymri.kernel.Planes;
import homotopymri.plugin.viewer.Curves;
import homotopymri.plugin.window.Widgets;
import homotopymri.text.Numbers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** The drawing of {@link Curves} and of x-t pictures, with their axes. */
final class CurvePainter {
  private static final int LEFT = 48;
  private static final int RIGHT = 16;
  private static final int TOP = 20;
  private static final int BOTTOM = 34;
  private static final int TICK_DISTANCE = 70;

  /** Colours that differ with any colour vision (Okabe and Ito). */
  private static final int[] COLOURS = {0x0072b2, 0xe69f00, 0x009e73, 0xcc79a7, 0x000000, 0x56b4e9};

  private static final Color MARK = new Color(0xd55e00);

  private final Graphics2D pen;
  private final Rectangle box;

  CurvePainter(Graphics graphics, Dimension size) {
    pen = Widgets.smooth(graphics);
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, size.width, size.height);
    box = new Rectangle(LEFT, TOP, size.width - LEFT - RIGHT, size.height - TOP - BOTTOM);
  }

  /** The index of the point that is nearest to the pixel column x of a plot. */
  static int indexAt(int x, int width, int points) {
    return (int) Math.round((double) (x - LEFT) / (width - LEFT - RIGHT) * (points - 1));
  }

  void paint(String message) {
    pen.setColor(Color.DARK_GRAY);
    centred(message, box.getCenterX(), box.getCenterY());
  }

  void paint(Curves curves) {
    DoubleSummaryStatistics range =
        curves.values.values().stream()
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    if (range.getCount() == 0) {
      paint("There are no scores without a reference.");
      return;
    }
    double span = range.getMax() > range.getMin() ? range.getMax() - range.getMin() : 1;
    DoubleUnaryOperator toY =
        value -> box.getMaxY() - (0.06 + 0.88 * (value - range.getMin()) / span) * box.height;
    DoubleUnaryOperator toX = index -> box.x + index * box.width / Math.max(1, curves.length() - 1);
    paintGrid(range.getMin(), span, toY);
    paintAxes(curves, toX);
    int legend = box.x + pen.getFontMetrics().stringWidth(curves.yLabel);
    int count = 0;
    for (Map.Entry<String, double[]> curve : curves.values.entrySet()) {
      pen.setColor(new Color(COLOURS[count++ % COLOURS.length]));
      pen.drawString(curve.getKey(), legend, TOP - 6);
      legend += pen.getFontMetrics().stringWidth(curve.getKey()) + 12;
      double[] values = curve.getValue();
      pen.setStroke(new BasicStroke(1.6f));
      for (int i = 1; i < values.length; i++) {
        if (Double.isFinite(values[i - 1] + values[i])) {
          pen.draw(
              new Line2D.Double(
                  toX.applyAsDouble(i - 1),
                  toY.applyAsDouble(values[i - 1]),
                  toX.applyAsDouble(i),
                  toY.applyAsDouble(values[i])));
        }
      }
      if (curves.chosen >= 0) {
        pen.draw(
            dot(toX.applyAsDouble(curves.chosen), toY.applyAsDouble(values[curves.chosen]), 6));
      }
      if (curves.marked >= 0 && curves.marked < values.length) {
        double x = toX.applyAsDouble(curves.marked);
        pen.setColor(MARK);
        pen.draw(new Line2D.Double(x, box.y, x, box.getMaxY()));
        pen.fill(dot(x, toY.applyAsDouble(values[curves.marked]), 4));
      }
    }
  }

  private static Shape dot(double x, double y, double radius) {
    return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
  }

  /** Draws lines at round values. */
  private void paintGrid(double lowest, double span, DoubleUnaryOperator toY) {
    for (double tick : Chart.roundTicks(new double[] {lowest, lowest + span})) {
      int y = (int) toY.applyAsDouble(tick);
      String label = Numbers.significant(tick, 4);
      pen.setColor(new Color(0xe4e4e4));
      pen.drawLine(box.x, y, box.x + box.width, y);
      pen.setColor(Color.DARK_GRAY);
      pen.drawString(label, box.x - 4 - pen.getFontMetrics().stringWidth(label), y + 4);
    }
  }

  private void paintAxes(Curves curves, DoubleUnaryOperator toX) {
    pen.setColor(Color.DARK_GRAY);
    pen.draw(box);
    pen.drawString(curves.yLabel, 4, TOP - 6);
    centred(curves.xLabel, box.getCenterX(), box.getMaxY() + 29);
    int every = Planes.pieces(curves.length(), Math.max(1, box.width / TICK_DISTANCE));
    for (int i = 0; i < curves.length(); i += every) {
      double x = toX.applyAsDouble(i);
      pen.draw(new Line2D.Double(x, box.getMaxY(), x, box.getMaxY() + 3));
      centred(curves.tick.apply(i), x, box.getMaxY() + 15);
    }
  }

  /** Draws x-t pictures side by side, each under its name. */
  void paint(Map<String, BufferedImage> pictures) {
    int each = box.width / Math.max(1, pictures.size());
    int left = box.x;
    int frames = 1;
    pen.setColor(Color.DARK_GRAY);
    for (Map.Entry<String, BufferedImage> picture : pictures.entrySet()) {
      frames = picture.getValue().getHeight();
      pen.drawImage(picture.getValue(), left, box.y, each - 6, box.height, null);
      pen.drawString(picture.getKey(), left, TOP - 6);
      pen.drawString("0", left, box.y + box.height + 14);
      String last = Integer.toString(picture.getValue().getWidth() - 1);
      pen.drawString(
          last, left + each - 10 - pen.getFontMetrics().stringWidth(last), box.y + box.height + 14);
      left += each;
    }
    centred("1", LEFT - 12, box.y + 10);
    centred("frame", LEFT / 2.0, box.getCenterY() + 4);
    centred(Integer.toString(frames), LEFT - 12, box.getMaxY());
    centred("distance along the line (pixels)", box.getCenterX(), box.getMaxY() + 29);
  }

  private void centred(String text, double x, double y) {
    pen.drawString(text, (float) (x - pen.getFontMetrics().stringWidth(text) / 2.0), (float) y);
  }
}
