package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.linop.Sense;
import homotopymri.message.Notes;
import homotopymri.method.parameter.Parameters;
import homotopymri.optim.VectorSpace;
import homotopymri.preprocess.MeasuredData;
import homotopymri.preprocess.PreparedData;
import homotopymri.preprocess.Preprocessing;
import homotopymri.preprocess.Preprocessor;
import homotopymri.recon.Stacking;
import homotopymri.runtime.Workers;
import homotopymri.solver.SolutionPath;
import homotopymri.solver.Step;
import homotopymri.solver.StopReason;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One call of a method: the planes to reconstruct, the user's parameters, the threads, and where
 * messages and the steps of the path go.
 */
public final class ReconstructionRun {
  /** A watcher of the path. */
  public interface Observer {
    /** {@code images} makes the image of a plane at this step, during this call only. */
    void reached(Step step, double progress, IntFunction<ComplexPlane> images);
  }

  public final List<MeasuredData> planes;

  /** The planes that calibration and the noise level come from. They differ when it runs again. */
  final List<MeasuredData> original;

  final Parameters parameters;
  public final Workers workers;
  final Observer observer;
  public final Stacking stacking;
  final int virtualCoils;
  public final Notes notes;

  private final boolean isRepeat;

  /** Both are set when the original planes are prepared. */
  private @Nullable Preprocessor preprocessor;

  private @Nullable PreparedData prepared;

  /** {@code virtualCoils} is their largest number, or 0 for as many as the data need. */
  public ReconstructionRun(
      List<MeasuredData> planes,
      Stacking stacking,
      Parameters parameters,
      int virtualCoils,
      Workers workers,
      Notes notes,
      Observer observer) {
    this.planes = planes;
    original = planes;
    isRepeat = false;
    this.stacking = stacking;
    this.parameters = parameters;
    this.virtualCoils = virtualCoils;
    this.workers = workers;
    this.notes = notes;
    this.observer = observer;
  }

  private ReconstructionRun(
      ReconstructionRun first, List<MeasuredData> planes, Parameters parameters) {
    this.planes = planes;
    this.parameters = parameters;
    original = first.planes;
    isRepeat = true;
    stacking = first.stacking;
    virtualCoils = first.virtualCoils;
    workers = first.workers;
    notes = Notes.NONE;
    observer = (step, progress, images) -> first.workers.checkpoint(0);
    preprocessor = first.preprocessor;
    prepared = first.prepared;
  }

  /**
   * Runs the method again, on {@code other} samples of the same planes. All that it chose from the
   * data for its {@code result} stays as it was: the coil maps, the noise level and λ.
   */
  public MethodResult again(
      ReconstructionMethod method, MethodResult result, List<MeasuredData> other) {
    return method.reconstruct(
        new ReconstructionRun(this, other, method.fixed(parameters, result.path.chosen())));
  }

  /** Scales, whitens and compresses the planes, and finds their coil maps. */
  PreparedData prepare(Preprocessing preprocessing) {
    if (preprocessor != null && prepared != null) {
      return preprocessor.prepareLike(prepared, planes);
    }
    preprocessor =
        new Preprocessor(planes, preprocessing, virtualCoils, Balanced::roughImage, workers);
    prepared = preprocessor.prepare(stacking, notes);
    return prepared;
  }

  /** Whether the method has used coil maps, if it is asked before {@link #coilMaps}. */
  public boolean usesMaps() {
    return prepared != null;
  }

  /** The maps of a plane's real coils. They are estimated now if the method used none. */
  public List<ComplexPlane> coilMaps(int plane) {
    return (prepared == null ? prepare(Preprocessing.EXACT) : prepared).planes.get(plane).maps();
  }

  /**
   * Checks the solution x, and makes its images. Each is first moved towards the samples by the
   * fraction {@code consistency}.
   */
  MethodResult finish(PreparedData data, Plane[] x, double consistency, SolutionPath path) {
    if (!isRepeat) {
      data.checkMaps(x, notes);
    }
    List<Integer> indices = IntStream.range(0, planes.size()).boxed().collect(Collectors.toList());
    return new MethodResult(
            workers.map(indices, plane -> data.image(x, plane, consistency)),
            plane -> data.coilImages(x, plane),
            data.real,
            path,
            data.noise() * data.unit,
            data.coils)
        .withConsistency(consistency);
  }

  /** The same for a method that has no path. The result shows one step, at this λ. */
  MethodResult finishWithOneStep(PreparedData data, Plane[] x, double lambda) {
    double[] squaredResiduals = new double[planes.size()];
    workers.run(
        planes.size(),
        (plane, worker) -> {
          Sense model = data.planes.get(plane).newModel();
          List<ComplexPlane> samples = data.planes.get(plane).samples();
          VectorSpace.IMAGES.addScaled(
              -1, model.forward(model.images(data.components(x, plane))), samples);
          squaredResiduals[plane] = Planes.energy(Planes.parts(samples));
        });
    int unknowns =
        (int) Math.min(Integer.MAX_VALUE, (long) x.length * x[0].width() * x[0].height());
    Step step =
        new Step(
            1,
            lambda,
            unknowns,
            Rows.sum(squaredResiduals) * data.unit * data.unit,
            data.measurements());
    observer.reached(step, 1, plane -> data.image(x, plane, 0));
    return finish(
        data, x, 0, new SolutionPath(Collections.singletonList(step), step, StopReason.LAST_STEP));
  }
}
