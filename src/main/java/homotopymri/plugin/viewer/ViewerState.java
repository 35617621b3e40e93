package homotopymri.plugin.viewer;

import homotopymri.array.Plane;
import homotopymri.io.array.Stack;
import homotopymri.kernel.Planes;
import homotopymri.plugin.window.LogImage;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import ij.gui.Roi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the viewer shows: its runs and panes, the slice and the step, the contrast and the ROI. Each
 * change tells the listeners. Not thread-safe.
 */
public final class ViewerState implements AutoCloseable {
  /** So many of the latest runs get panes of their own. Any pane can show an earlier one. */
  private static final int RUNS_SIDE_BY_SIDE = 3;

  /** The top of the error scale, as a fraction of the largest error. Few pixels reach that one. */
  private static final double ERROR_TOP = 0.6;

  public final Viewport viewport = new Viewport();

  private final List<ViewedRun> runs = new ArrayList<>();
  private final List<Pane> panes = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final double black;
  private final double white;
  private int active;
  private int position;
  private int step;
  private double gain = 1;
  private double errorTop;
  private @Nullable Roi roi;

  /** The number of changes that affect every pane. */
  private int sharedChanges;

  /** {@code range} has the values that are black and white. Without it, they are 0 and the peak. */
  public ViewerState(ViewedRun first, Optional<double[]> range) {
    position = first.pathPosition;
    black = range.map(ends -> ends[0]).orElse(0.0);
    white = range.map(ends -> ends[1]).orElseGet(() -> first.images.largest(Layer.RESULT));
    add(first);
  }

  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void changedEverywhere() {
    sharedChanges++;
    changed();
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }

  /**
   * Adds a run, makes it the active one, and lays the panes out to compare it with the last ones.
   */
  public void add(ViewedRun run) {
    runs.add(run);
    active = runs.size() - 1;
    step = run.chosenStep;
    int first = Math.max(0, runs.size() - RUNS_SIDE_BY_SIDE);
    boolean scored = run.hasReference();
    Layer error = scored ? Layer.ERROR : run.estimatesError ? Layer.ESTIMATED_ERROR : Layer.PHASE;
    panes.clear();
    panes.add(new Pane(scored ? Layer.REFERENCE : Layer.KSPACE, active));
    IntStream.rangeClosed(first, active).forEach(index -> panes.add(new Pane(Layer.RESULT, index)));
    panes.add(first == active ? 1 : panes.size(), new Pane(Layer.ZERO_FILLED, active));
    IntStream.rangeClosed(first, active).forEach(index -> panes.add(new Pane(error, index)));
    // The best run sets the scale, or a poor one would leave the error of all others black.
    double largest =
        scored ? ERROR_TOP * run.images.largest(error) : run.images.largest(Layer.ESTIMATED_ERROR);
    errorTop = errorTop > 0 && !(largest > 0 && largest < errorTop) ? errorTop : largest;
    changedEverywhere();
  }

  /** Puts a repeated run in the place of the first, and leaves the view as it is. */
  public void replace(int index, ViewedRun repeated) {
    runs.set(index, repeated).close();
    step = index == active ? repeated.chosenStep : step;
    changedEverywhere();
  }

  public List<ViewedRun> runs() {
    return Collections.unmodifiableList(runs);
  }

  /** The run whose path the λ slider follows. */
  public ViewedRun active() {
    return runs.get(active);
  }

  public int activeIndex() {
    return active;
  }

  public void activate(int index) {
    if (index != active) {
      active = index;
      step = active().chosenStep;
      changed();
    }
  }

  /** A run's method, with its number if there are several runs. */
  public String name(int run) {
    return runs.get(run).method + (runs.size() > 1 ? " (run " + (run + 1) + ")" : "");
  }

  /** A run's number and its settings. */
  public String describeRun(int run) {
    return "Run " + (run + 1) + ": " + runs.get(run).settings;
  }

  public String title(Pane pane) {
    if (pane.layer == Layer.RESULT) {
      return name(pane.run);
    }
    boolean plain =
        runs.size() == 1 || (pane.layer == Layer.REFERENCE && pane.run == runs.size() - 1);
    return pane.layer.label + (plain ? "" : " of run " + (pane.run + 1));
  }

  public List<Pane> panes() {
    return Collections.unmodifiableList(panes);
  }

  /** All that a pane can show, run by run. */
  public List<Pane> choices() {
    List<Pane> all = new ArrayList<>();
    for (int run = 0; run < runs.size(); run++) {
      for (Layer layer : Layer.values()) {
        all.add(new Pane(layer, run));
      }
    }
    return all;
  }

  public void show(int index, Pane pane) {
    if (!panes.set(index, pane).equals(pane)) {
      changed();
    }
  }

  public int position() {
    return position;
  }

  /** Shows another image of the stack. Only one has a path, so λ goes back to the result's. */
  public void setPosition(int other) {
    if (other != position && other >= 0 && other < active().positions()) {
      position = other;
      step = active().chosenStep;
      changed();
    }
  }

  public void setSlice(int slice) {
    setPosition(active().position(active().frameAt(position), slice));
  }

  public void setFrame(int frame) {
    setPosition(active().position(frame, active().sliceAt(position)));
  }

  /** The step of the active run's path that is showing, from 1. */
  public int step() {
    return step;
  }

  /** Moves along the path, and so to the slice that has one. */
  public void setStep(int wanted) {
    int other = Math.max(1, Math.min(active().steps(), wanted));
    if (other != step) {
      step = other;
      position = active().pathPosition;
      changed();
    }
  }

  /** The step that is showing in words, with its λ. */
  public String describeStep() {
    Table path = active().path;
    if (active().steps() == 1) {
      return active().method + " has no path of λ";
    }
    return String.format(
        "Step %s of %s%s: λ = %s keeps %s coefficients",
        step,
        active().steps(),
        step == active().chosenStep ? " (result)" : "",
        Numbers.significant(path.numbers("lambda")[step - 1], 3),
        (long) path.numbers("support")[step - 1]);
  }

  /** Brightens all images and errors by this factor. */
  public void setGain(double factor) {
    gain = factor;
    changedEverywhere();
  }

  /** The values at the dark and the bright end of a layer's scale. */
  double[] range(Layer layer, Plane plane) {
    switch (layer) {
      case REFERENCE:
      case ZERO_FILLED:
      case RESULT:
        return new double[] {black, black + (white - black) / gain};
      case ERROR:
      case ESTIMATED_ERROR:
        return new double[] {0, (errorTop > 0 ? errorTop : Planes.peak(plane)) / gain};
      case KSPACE:
        return new double[] {0, LogImage.KSPACE_WHITE * Planes.peak(plane) / gain};
      case PHASE:
        return new double[] {-Math.PI, Math.PI};
      case G_FACTOR:
        return new double[] {0, Math.max(1, Planes.peak(plane)) / gain};
      default:
        return new double[] {0, 1};
    }
  }

  public Optional<Roi> roi() {
    return Optional.ofNullable(roi);
  }

  /** Takes an area to score, or a line to plot; null for neither. */
  public void setRoi(@Nullable Roi other) {
    roi = other;
    changedEverywhere();
  }

  Optional<Plane> plane(Pane pane) {
    return runs.get(pane.run).plane(pane.layer, position, stepOf(pane));
  }

  /** All that a pane's picture depends on. While that stays equal, so does the picture. */
  List<Object> dependencies(Pane pane) {
    return Arrays.asList(
        pane, position, pane.layer.followsPath() ? stepOf(pane) : 0, sharedChanges);
  }

  /** What a pane holds, for a window of its own. */
  public Stack stack(Pane pane) {
    return runs.get(pane.run).stack(pane.layer, position, stepOf(pane));
  }

  private int stepOf(Pane pane) {
    return pane.run == active ? step : runs.get(pane.run).chosenStep;
  }

  @Override
  public void close() {
    runs.forEach(ViewedRun::close);
  }
}
