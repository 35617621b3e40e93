package homotopymri.plugin.viewer;

import homotopymri.array.Plane;
import homotopymri.chart.ColourScale;
import homotopymri.text.Numbers;
import ij.gui.Line;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The curves that the viewer plots, with the names of their axes. Immutable. */
public final class Curves {
  public final String xLabel;
  public final String yLabel;

  /** Each curve's values under its name. They lie at even steps along x. */
  public final Map<String, double[]> values = new LinkedHashMap<>();

  /** Gives the label of a point along x, from its index. */
  public final IntFunction<String> tick;

  /** The index of the point that is showing, and of the result's; −1 if there is none. */
  public final int marked;

  public final int chosen;

  private Curves(String xLabel, String yLabel, IntFunction<String> tick, int marked, int chosen) {
    this.xLabel = xLabel;
    this.yLabel = yLabel;
    this.tick = tick;
    this.marked = marked;
    this.chosen = chosen;
  }

  /** PSNR along the active run's path, or without a reference the residual. */
  public static Curves alongPath(ViewerState state) {
    ViewedRun run = state.active();
    double[] lambdas = run.path.numbers("lambda");
    Curves curves =
        new Curves(
            "λ, which falls along the path",
            run.hasReference() ? "PSNR (dB)" : "residual",
            index -> briefly(lambdas[index]),
            state.step() - 1,
            run.chosenStep - 1);
    curves.values.put(
        state.name(state.activeIndex()),
        run.path.numbers(run.hasReference() ? "psnr_db" : "residual"));
    return curves;
  }

  private static String briefly(double lambda) {
    return lambda < 1e5
        ? Numbers.significant(lambda, 2)
        : String.format(Locale.ROOT, "%.1e", lambda).replaceFirst("\\+0?", "");
  }

  /** The PSNR of each frame of the slice that is showing, or else of each slice, for every run. */
  public static Curves alongStack(ViewerState state) {
    ViewedRun active = state.active();
    boolean series = active.frames() > 1;
    int[] positions =
        series
            ? active.seriesAt(state.position())
            : IntStream.range(0, active.positions()).toArray();
    int marked = series ? active.frameAt(state.position()) : state.position();
    Curves curves =
        new Curves(
            series ? "frame" : "slice",
            "PSNR (dB)",
            index -> Integer.toString(index + 1),
            marked,
            -1);
    for (int run = 0; run < state.runs().size(); run++) {
      curves.values.put(
          state.name(run),
          Arrays.stream(positions).mapToDouble(state.runs().get(run).images::psnr).toArray());
    }
    return curves;
  }

  /** The values of each image along a line. */
  public static Curves alongLine(ViewerState state, Line line) {
    Curves curves =
        new Curves("distance along the line (pixels)", "value", Integer::toString, -1, -1);
    for (Pane pane : state.panes()) {
      if (pane.layer.isImage()) {
        state
            .plane(pane)
            .ifPresent(plane -> curves.values.put(state.title(pane), profile(plane, line)));
      }
    }
    return curves;
  }

  /** For each image, its values along a line in every frame, with time running down. */
  public static Map<String, BufferedImage> xtPictures(ViewerState state, Line line) {
    Map<String, BufferedImage> pictures = new LinkedHashMap<>();
    int[] frames = state.active().seriesAt(state.position());
    for (Pane pane : state.panes()) {
      ViewedRun run = state.runs().get(pane.run);
      if (!pane.layer.isImage() || !run.images.has(pane.layer, state.position())) {
        continue;
      }
      Plane xt = new Plane(points(line), frames.length);
      for (int frame = 0; frame < frames.length; frame++) {
        double[] values =
            profile(
                run.images.get(pane.layer, frames[frame]).orElseThrow(IllegalStateException::new),
                line);
        for (int x = 0; x < values.length; x++) {
          xt.set(x, frame, (float) values[x]);
        }
      }
      double[] range = state.range(pane.layer, xt);
      pictures.put(state.title(pane), ColourScale.GREY.paint(xt, range[0], range[1]));
    }
    return pictures;
  }

  private static int points(Line line) {
    return (int) Math.round(Math.hypot(line.x2d - line.x1d, line.y2d - line.y1d)) + 1;
  }

  private static double[] profile(Plane plane, Line line) {
    ImageProcessor image = new FloatProcessor(plane.width(), plane.height(), plane.toArray());
    int count = points(line);
    return IntStream.range(0, count)
        .mapToDouble(i -> (double) i / Math.max(1, count - 1))
        .map(along ->
            image.getInterpolatedPixel(
                line.x1d + along * (line.x2d - line.x1d), line.y1d + along * (line.y2d - line.y1d)))
        .toArray();
  }

  /** The number of points along x. */
  public int length() {
    return values.values().stream().mapToInt(curve -> curve.length).max().orElse(0);
  }
}
