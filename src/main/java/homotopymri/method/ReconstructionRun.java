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

  final List<MeasuredData> planes;
  final Parameters parameters;
  final Workers workers;
  final Observer observer;
  final Stacking stacking;
  final int virtualCoils;
  final Notes notes;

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
    this.stacking = stacking;
    this.parameters = parameters;
    this.virtualCoils = virtualCoils;
    this.workers = workers;
    this.notes = notes;
    this.observer = observer;
  }

  /** Scales, whitens and compresses the planes, and finds their coil maps. */
  PreparedData prepare(Preprocessing preprocessing) {
    return new Preprocessor(planes, preprocessing, virtualCoils, Balanced::roughImage, workers)
        .prepare(stacking, notes);
  }

  /**
   * Checks the solution x, and makes its images. Each is first moved towards the samples by the
   * fraction {@code consistency}.
   */
  MethodResult finish(PreparedData data, Plane[] x, double consistency, SolutionPath path) {
    data.checkMaps(x, notes);
    List<Integer> indices = IntStream.range(0, planes.size()).boxed().collect(Collectors.toList());
    return new MethodResult(
        workers.map(indices, plane -> data.image(x, plane, consistency)),
        data.real,
        path,
        data.noise() * data.unit,
        data.coils);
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
