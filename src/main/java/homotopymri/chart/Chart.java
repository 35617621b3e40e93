package homotopymri.chart;

import homotopymri.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A line chart: curves on a pair of axes. {@link Svg} and {@link Plots} draw it. */
public final class Chart {
  /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
  private static final int[] COLOURS = {
    0x777777, 0x0072b2, 0xe69f00, 0x000000, 0x009e73, 0xcc79a7, 0x56b4e9, 0xd55e00
  };

  /** The colour of a target's line, which no curve has. */
  static final int TARGET_COLOUR = 0xb2182b;

  private static final int TICKS = 6;

  /** The largest shift between neighbouring curves, and between all, as fractions of the x axis. */
  private static final double DODGE = 0.02;

  private static final double TOTAL_DODGE = 0.08;

  public final String title;
  final String xLabel;
  final String yLabel;
  final List<Curve> curves = new ArrayList<>();
  final List<Double> targets = new ArrayList<>();

  /** The labels of the x axis by their positions; empty for round numbers. */
  final NavigableMap<Double, String> ticks = new TreeMap<>();

  private List<Chart> sharing = Collections.singletonList(this);

  public Chart(String title, String xLabel, String yLabel) {
    this.title = title;
    this.xLabel = xLabel;
    this.yLabel = yLabel;
  }

  /** Gives all these charts the same axis ranges, so that they can be compared by eye. */
  public static void shareAxes(List<Chart> charts) {
    charts.forEach(chart -> chart.sharing = charts);
  }

  /** Adds a horizontal line that marks a target value. */
  public Chart addTarget(double level) {
    targets.add(level);
    return this;
  }

  static String targetLabel(double level) {
    return "target, " + Numbers.precise(level);
  }

  /** Labels the x axis at this position. An axis with such labels has no others. */
  public Chart addTick(double position, String label) {
    ticks.put(position, label);
    return this;
  }

  public Chart add(String label, double[] x, double[] y) {
    return add(label, x, y, new double[x.length]);
  }

  /** Adds a curve with error bars of ± {@code margins}. Points that are not finite are left out. */
  public Chart add(String label, double[] x, double[] y, double[] margins) {
    curves.add(new Curve(label, COLOURS[curves.size() % COLOURS.length], x, y, margins));
    return this;
  }

  /** Returns the distance in x between neighbouring curves, which keeps their error bars apart. */
  double dodge() {
    boolean bars =
        curves.stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.margins))
            .anyMatch(margin -> margin > 0);
    double[] range = xRange();
    return bars && curves.size() > 1
        ? (range[1] - range[0]) * Math.min(DODGE, TOTAL_DODGE / (curves.size() - 1))
        : 0;
  }

  /** Returns the x at which the points of a curve are drawn. */
  double[] shownX(int curve) {
    double shift = dodge() * (curve - (curves.size() - 1) / 2.0);
    return Arrays.stream(curves.get(curve).x).map(x -> x + shift).toArray();
  }

  /** Returns the smallest and the largest x to show. */
  double[] xRange() {
    DoubleSummaryStatistics points = shared(curve -> curve.x).summaryStatistics();
    ticks.keySet().forEach(points::accept);
    return padded(points.getMin(), points.getMax());
  }

  /** Returns the chosen values of every curve in the charts that have the same axes as this. */
  private DoubleStream shared(Function<Curve, double[]> values) {
    return sharing.stream()
        .flatMap(chart -> chart.curves.stream())
        .map(values)
        .flatMapToDouble(Arrays::stream);
  }

  /**
   * Returns the smallest and the largest y to show. Error bars may leave this range, because long
   * ones would flatten every curve.
   */
  double[] yRange() {
    DoubleSummaryStatistics points = shared(curve -> curve.y).summaryStatistics();
    targets.forEach(points::accept);
    double low = shared(curve -> curve.barEnds(-1)).reduce(points.getMin(), Math::min);
    double high = shared(curve -> curve.barEnds(1)).reduce(points.getMax(), Math::max);
    double span = points.getMax() - points.getMin();

    if (span > 0) {
      low = Math.max(low, points.getMin() - span / 2);
      high = Math.min(high, points.getMax() + span / 2);
    }
    return padded(low, high);
  }

  /** Widens a range a little. With no points, {@code min} is above {@code max}. */
  private static double[] padded(double min, double max) {
    if (min > max) {
      return new double[] {0, 1};
    }
    double pad = max > min ? 0.06 * (max - min) : Math.max(0.1, 0.1 * Math.abs(max));
    return new double[] {min - pad, max + pad};
  }

  /** One labelled line. */
  static final class Curve {
    final String label;
    final int colour;
    final double[] x;
    final double[] y;
    final double[] margins;

    Curve(String label, int colour, double[] x, double[] y, double[] margins) {
      this.label = label;
      this.colour = colour;
      int[] kept = IntStream.range(0, x.length).filter(i -> Double.isFinite(x[i] + y[i])).toArray();
      this.x = Arrays.stream(kept).mapToDouble(i -> x[i]).toArray();
      this.y = Arrays.stream(kept).mapToDouble(i -> y[i]).toArray();
      this.margins =
          Arrays.stream(kept)
              .mapToDouble(i -> Double.isFinite(margins[i]) ? margins[i] : 0)
              .toArray();
    }

    /** Returns the lower ends of the error bars for −1, and the upper ends for 1. */
    double[] barEnds(int way) {
      return IntStream.range(0, y.length).mapToDouble(i -> y[i] + way * margins[i]).toArray();
    }
  }

  /** Returns tick positions, which are multiples of 1, 2 or 5 times a power of ten. */
  public static double[] roundTicks(double[] range) {
    double least = (range[1] - range[0]) / TICKS;
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    double step = power * DoubleStream.of(1, 2, 5).filter(n -> n * power >= least).min().orElse(10);
    double first = Math.ceil(range[0] / step);
    return IntStream.rangeClosed(0, TICKS)
        .mapToDouble(i -> (first + i) * step)
        .filter(tick -> tick <= range[1])
        .toArray();
  }
}
