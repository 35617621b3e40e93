package homotopymri.chart;

import homotopymri.text.Html;
import homotopymri.text.Numbers;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;

/**
 * A renderer of charts as SVG. Each curve has its own dashes and marker, so that it can be told
 * apart in grey too.
 */
public final class Svg {
  private static final int WIDTH = 390;
  private static final int LEFT = 56;
  private static final int RIGHT = 380;
  private static final int TOP = 28;
  private static final int BOTTOM = 258;
  private static final int LEGEND = 312;
  private static final int LEGEND_LINE = 18;
  private static final int MAX_LETTERS = 64;

  /** A longer text is set in a smaller font. */
  private static final int FULL_SIZE_LETTERS = 44;

  /** About the width of a letter, in pixels. */
  private static final double LETTER = 7.5;

  private static final String[] DASHES = {"2 3", "none", "7 3", "9 3 2 3", "4 2"};

  /**
   * Paths from a marker's centre: circle, square, triangle, diamond, inverted triangle and cross.
   */
  private static final String[] MARKERS = {
    "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
    "m-3.5-3.5h7v7h-7z",
    "m0-5l4.5 8h-9z",
    "m0-5l5 5-5 5-5-5z",
    "m0 5l4.5-8h-9z",
    "m-1.5-5h3v3.5h3.5v3h-3.5v3.5h-3v-3.5h-3.5v-3h3.5z"
  };

  private final StringBuilder svg = new StringBuilder();
  private final double[] xRange;
  private final double[] yRange;

  private Svg(Chart chart) {
    xRange = chart.xRange();
    yRange = chart.yRange();
  }

  /** Returns the chart as an element of an HTML page. */
  public static String of(Chart chart) {
    Svg drawing = new Svg(chart);
    drawing.axes(chart);
    for (int i = 0; i < chart.curves.size(); i++) {
      drawing.curve(chart, i);
    }
    int lines = chart.curves.size();
    for (double level : chart.targets) {
      drawing.target(level, lines++);
    }
    int height = LEGEND + LEGEND_LINE * lines;
    return format(
        "<svg width=\"%d\" height=\"%d\" viewBox=\"0 0 %1$d %2$d\" font-family=\"Helvetica, Arial,"
            + " sans-serif\" font-size=\"13\" role=\"img\" aria-label=\"%s\"><rect width=\"%1$d\""
            + " height=\"%2$d\" fill=\"#fff\"/>%s</svg>\n",
        WIDTH, height, Html.escape(chart.title), drawing.svg);
  }

  /** Returns the chart as the text of an SVG file. */
  public static String file(Chart chart) {
    return of(chart).replaceFirst("<svg ", "<svg xmlns=\"http://www.w3.org/2000/svg\" ");
  }

  private void axes(Chart chart) {
    Map<Double, String> labels = new TreeMap<>(chart.ticks);
    if (labels.isEmpty()) {
      DoubleStream.of(Chart.roundTicks(xRange))
          .forEach(tick -> labels.put(tick, Numbers.significant(tick, 6)));
    }
    double free = 0;
    for (Map.Entry<Double, String> tick : labels.entrySet()) {
      double x = x(tick.getKey());
      double half = LETTER * tick.getValue().length() / 2;
      line(x, TOP, x, BOTTOM, "#ddd");
      // A label that would touch the one before it is left out.
      if (x - half >= free) {
        text(Math.min(x, WIDTH - half), BOTTOM + 17, "middle", tick.getValue());
        free = x + half + 2;
      }
    }
    for (double tick : Chart.roundTicks(yRange)) {
      line(LEFT, y(tick), RIGHT, y(tick), "#ddd");
      text(LEFT - 6, y(tick) + 4, "end", Numbers.significant(tick, 6));
    }

    line(LEFT, TOP, LEFT, BOTTOM, "#333");
    line(LEFT, BOTTOM, RIGHT, BOTTOM, "#333");
    text(LEFT, TOP - 12, "start", chart.title);
    text((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", chart.xLabel);
    svg.append("<g transform=\"rotate(-90)\">");
    text(-(TOP + BOTTOM) / 2.0, 14, "middle", chart.yLabel);
    svg.append("</g>");
  }

  /** Draws the line of a target, with its entry on the given line of the legend. */
  private void target(double level, int line) {
    double legend = LEGEND + LEGEND_LINE * line;
    String path = move("M", LEFT, y(level)) + "H" + RIGHT + move("M", LEFT, legend) + "h36";
    svg.append(
        format(
            "<path d=\"%s\" stroke=\"#%06x\" stroke-width=\"1.5\"/>", path, Chart.TARGET_COLOUR));
    text(LEFT + 44, legend + 4, "start", Chart.targetLabel(level));
  }

  private void curve(Chart chart, int index) {
    Chart.Curve curve = chart.curves.get(index);
    double[] shownX = chart.shownX(index);
    double gap = x(chart.dodge()) - x(0);
    double cap = gap > 0 ? Math.min(2.5, 0.4 * gap) : 2.5;
    String colour = format("#%06x", curve.colour);
    double legend = LEGEND + LEGEND_LINE * index;
    StringBuilder path = new StringBuilder(move("M", LEFT, legend) + "h36");
    StringBuilder markers =
        new StringBuilder(move("M", LEFT + 18, legend) + MARKERS[index % MARKERS.length]);
    StringBuilder bars = new StringBuilder();
    for (int i = 0; i < curve.x.length; i++) {
      double x = x(shownX[i]);
      path.append(move(i == 0 ? "M" : "L", x, y(curve.y[i])));
      markers.append(move("M", x, y(curve.y[i]))).append(MARKERS[index % MARKERS.length]);
      if (curve.margins[i] > 0) {
        for (int way = -1; way <= 1; way += 2) {
          double end = y(curve.y[i] + way * curve.margins[i]);
          double shown = Math.max(TOP, Math.min(BOTTOM, end));
          // A bar that leaves the chart has no cap.
          bars.append(move("M", x, y(curve.y[i])))
              .append(move("L", x, shown))
              .append(shown == end ? format("m%.1f 0h%.1f", -cap, 2 * cap) : "");
        }
      }
    }
    svg.append(format("<g fill=\"none\" stroke=\"%s\"><path d=\"%s\"/>", colour, bars));
    String dashes = DASHES[index % DASHES.length];
    svg.append(format("<path d=\"%s\" stroke-width=\"2\" stroke-dasharray=\"%s\"/>", path, dashes));
    svg.append(format("<path d=\"%s\" fill=\"%s\"/></g>", markers, colour));
    text(LEFT + 44, legend + 4, "start", curve.label);
  }

  private static String move(String command, double x, double y) {
    return format("%s%.1f %.1f", command, x, y);
  }

  private double x(double value) {
    return LEFT + (value - xRange[0]) / (xRange[1] - xRange[0]) * (RIGHT - LEFT);
  }

  private double y(double value) {
    return BOTTOM - (value - yRange[0]) / (yRange[1] - yRange[0]) * (BOTTOM - TOP);
  }

  private void line(double x1, double y1, double x2, double y2, String colour) {
    svg.append(format("<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\"/>", x1, y1, x2, y2, colour));
  }

  private void text(double x, double y, String anchor, String text) {
    String shown =
        text.codePointCount(0, text.length()) > MAX_LETTERS
            ? "…" + text.substring(text.offsetByCodePoints(text.length(), 1 - MAX_LETTERS))
            : text;
    String size =
        shown.length() > FULL_SIZE_LETTERS
            ? format(" font-size=\"%.1f\"", 13.0 * FULL_SIZE_LETTERS / shown.length())
            : "";
    svg.append(format("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\"%s>", x, y, anchor, size));
    svg.append(Html.escape(shown)).append("</text>");
  }

  /** Formats numbers with a decimal point, whatever the user's locale is. */
  @SuppressWarnings("AnnotateFormatMethod") // That annotation is not among our dependencies.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
