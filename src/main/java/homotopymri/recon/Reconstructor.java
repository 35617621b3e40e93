package homotopymri.recon;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.solver.SolutionPath;
import homotopymri.solver.Step;
import homotopymri.solver.StopReason;
import homotopymri.solver.Threshold;
import homotopymri.solver.loop.Continuation;
import homotopymri.solver.loop.Trace;
import homotopymri.solver.loop.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reconstructs one slice. The same input gives the same image on any number of threads. */
public final class Reconstructor {
  private final Problem problem;
  private final Parts parts;

  private Reconstructor(Acquisition acquisition, Settings settings, Workers workers) {
    problem = new Problem(acquisition, workers);
    Threshold threshold = settings.method.paperThreshold();
    parts =
        threshold == null
            ? FrameRecipe.of(settings.method, problem).parts(problem, settings, workers)
            : PaperRecipe.parts(problem, threshold, settings, workers);
  }

  /** Reconstructs {@code acquisition}. */
  public static Reconstruction reconstruct(Acquisition acquisition, Settings settings) {
    return reconstruct(acquisition, settings, (step, progress, image) -> {});
  }

  /** Reconstructs {@code acquisition}, and shows each step of the path to {@code listener}. */
  public static Reconstruction reconstruct(
      Acquisition acquisition, Settings settings, PathListener listener) {
    if (settings.method == Method.ZERO_FILLED) {
      return zeroFilled(acquisition);
    }
    try (Workers workers = new Workers(settings.threads)) {
      return new Reconstructor(acquisition, settings, workers).follow(listener);
    }
  }

  private static Reconstruction zeroFilled(Acquisition acquisition) {
    ComplexPlane image =
        acquisition.coils.size() == 1
            ? CentredFft.inverse(acquisition.coils.get(0))
            : ComplexPlane.of(acquisition.zeroFilled());
    Step only = new Step(0, 0, 0, 0, acquisition.mask.samples());
    SolutionPath path = new SolutionPath(Collections.emptyList(), only, StopReason.NO_PATH);
    return new Reconstruction(image, false, path, acquisition.noiseLevel);
  }

  private Reconstruction follow(PathListener listener) {
    Plane[] x = problem.encoding.newUnknowns();
    Plane[] chosen = problem.encoding.newUnknowns();
    double planned = parts.schedule.plannedSteps();
    Trace trace =
        Continuation.follow(
            parts.descent,
            parts.shrinkage,
            parts.schedule,
            x,
            problem.start,
            problem.energy,
            (step, bestSoFar) -> {
              if (bestSoFar) {
                Planes.copy(x, chosen);
              }
              double progress = Math.min(1, step.number / planned);
              listener.reached(inDataUnits(step), progress, () -> image(x));
            });
    List<Step> steps = new ArrayList<>();
    trace.steps.forEach(step -> steps.add(inDataUnits(step)));
    return new Reconstruction(
        image(chosen),
        problem.isReal(),
        new SolutionPath(steps, inDataUnits(trace.chosen), StopReason.valueOf(trace.end.name())),
        problem.noise() * problem.unit);
  }

  private ComplexPlane image(Plane[] x) {
    ComplexPlane image = problem.encoding.image(x, parts.consistency);
    // The paper's methods return the iterate itself; the others honour a non-negative image.
    if (parts.consistency > 0 && problem.acquisition.model == ImageModel.NON_NEGATIVE) {
      Planes.clipNegatives(image.real());
    }
    Planes.scale(problem.unit, Planes.parts(image));
    return image;
  }

  private Step inDataUnits(Waypoint step) {
    return new Step(
        step.number,
        step.lambda * parts.lambdaUnit,
        step.support,
        step.residualSquares * problem.unit * problem.unit,
        problem.encoding.measurements());
  }
}
