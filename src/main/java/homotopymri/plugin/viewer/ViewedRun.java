package homotopymri.plugin.viewer;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.io.array.StackAxes;
import homotopymri.job.JobResult;
import homotopymri.kernel.Planes;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Severity;
import homotopymri.message.Wording;
import homotopymri.options.Values;
import homotopymri.scan.Scan;
import homotopymri.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One finished reconstruction, with all that the viewer shows of it. It owns its images. */
public final class ViewedRun implements AutoCloseable {
  public final String method;

  /** The method and its settings, in short. */
  public final String settings;

  /** The scores of the whole run, in one line. */
  public final String summary;

  /** One row for each λ, as {@link PathTable} has them. */
  public final Table path;

  /** The step that is the result, from 1. */
  public final int chosenStep;

  /** The position of the slice whose path is kept. */
  public final int pathPosition;

  public final List<String> warnings;
  public final List<String> notes = new ArrayList<>();

  /** The values that made it, with which it can be run again. */
  public final Values values;

  /** Whether its planes were cut from 3-D k-space, and so are not those of the result's window. */
  public final boolean isResliced;

  /** Whether the run has tried to estimate its error. */
  final boolean estimatesError;

  final RunImages images;

  /** The time frame and the slice of each position. */
  private final int[] frames;

  private final int[] slices;
  private final StackAxes axes;
  private final Geometry geometry;

  public ViewedRun(
      Values values,
      JobResult result,
      RunImages images,
      String settings,
      DeduplicatingLog log,
      Wording wording) {
    this.values = values;
    this.images = images;
    this.settings = settings;
    Scan scan = result.job.sampler.scan;
    method = result.job.settings.method().toString();
    summary = result.summary();
    path = result.pathTable().table();
    chosenStep = result.pathTable().chosen();
    pathPosition = images.slices.indexOf(result.job.pathIndex);
    isResliced = scan.isResliced();
    estimatesError = result.job.estimatesError();
    warnings = log.texts(Severity.WARNING, wording);
    notes.addAll(log.texts(Severity.GUESS, wording));
    notes.addAll(log.texts(Severity.NOTE, wording));
    if (isResliced) {
      notes.add(
          "The viewer shows the planes across the readout, in which 3-D k-space is reconstructed.");
    }
    axes = isResliced ? scan.stack : result.reconstruction().axes;
    geometry = isResliced ? Geometry.NONE : scan.geometry.inPlane();
    List<List<Integer>> places = axes.coordinates();
    frames = places.stream().mapToInt(place -> place.get(0)).toArray();
    slices = places.stream().mapToInt(place -> place.get(1) * axes.depth + place.get(2)).toArray();
  }

  public int width() {
    return images.crop.width;
  }

  public int height() {
    return images.crop.height;
  }

  public int positions() {
    return frames.length;
  }

  public int steps() {
    return path.rows.size();
  }

  public int frames() {
    return Arrays.stream(frames).max().orElse(0) + 1;
  }

  public int slices() {
    return Arrays.stream(slices).max().orElse(0) + 1;
  }

  public int frameAt(int position) {
    return frames[position];
  }

  public int sliceAt(int position) {
    return slices[position];
  }

  /** The position of a frame of a slice; −1 if a scan that was stopped early lacks it. */
  int position(int frame, int slice) {
    return IntStream.range(0, positions())
        .filter(i -> frames[i] == frame && slices[i] == slice)
        .findFirst()
        .orElse(-1);
  }

  /** The positions of all frames of the slice at {@code position}. */
  int[] seriesAt(int position) {
    return IntStream.range(0, positions()).filter(i -> slices[i] == slices[position]).toArray();
  }

  public boolean hasReference() {
    return images.has(Layer.REFERENCE, pathPosition);
  }

  /** Whether both have the same planes, so that one viewer can show them side by side. */
  public boolean fits(ViewedRun other) {
    return width() == other.width()
        && height() == other.height()
        && images.slices.equals(other.images.slices);
  }

  /** The plane of a layer. Only the result and its error depend on the step, which is from 1. */
  Optional<Plane> plane(Layer layer, int position, int step) {
    if (layer == Layer.ERROR) {
      return images
          .get(Layer.REFERENCE, position)
          .flatMap(truth ->
              plane(Layer.RESULT, position, step)
                  .map(image -> Planes.magnitudeError(image, truth)));
    }
    return layer == Layer.RESULT && step != chosenStep
        ? images.atStep(step - 1)
        : images.get(layer, position);
  }

  /** All planes of a layer, or only the one that is showing if the others lack it. */
  Stack stack(Layer layer, int position, int step) {
    boolean alone =
        (step != chosenStep && layer.followsPath())
            || IntStream.range(0, positions()).anyMatch(other -> !images.has(layer, other));
    IntFunction<ComplexPlane> planes =
        index ->
            ComplexPlane.of(
                plane(layer, alone ? position : index, step)
                    .orElseThrow(IllegalStateException::new));
    Stack stack =
        new Stack(
            alone ? 1 : positions(),
            planes,
            Stack.Values.REAL,
            layer.isSpatial() ? geometry : Geometry.NONE,
            Collections.emptyList());
    return alone ? stack : stack.along(axes);
  }

  @Override
  public void close() {
    images.close();
  }
}
