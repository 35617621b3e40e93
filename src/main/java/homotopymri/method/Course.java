package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.encoding.Rendering;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.solver.Step;
import homotopymri.solver.loop.Continuation;
import homotopymri.solver.loop.Trace;
import homotopymri.solver.loop.Waypoint;
import java.util.function.Supplier;

/** One run of a recipe on one slice. All that it hands out is in the data's units. */
public final class Course {
  /** Sees each step, and may ask for its image during the call. */
  public interface Observer {
    void reached(Waypoint step, double progress, Supplier<ComplexPlane> image);
  }

  final Problem problem;
  final Parts parts;
  final Plane[] chosen;

  private final Remarks remarks;

  Course(Problem problem, Parts parts, Remarks remarks) {
    this.remarks = remarks;
    this.problem = problem;
    this.parts = parts;
    chosen = problem.fit.newUnknowns();
  }

  public static Course of(Recipe recipe, Samples samples, Tuning tuning, Workers workers) {
    Remarks remarks = new Remarks();
    Problem problem = Problem.of(samples, recipe, tuning, remarks, workers);
    return new Course(problem, recipe.parts(problem, tuning, workers), remarks);
  }

  /** Checks the result, once the path is followed, and returns all that the user should know. */
  public Remarks review() {
    if (problem.coils > 1 && !MapCheck.passes(problem, chosen)) {
      remarks.warnings.add(
          "The coil maps do not explain the data, so the image may have false dark or bright"
              + " patches. Check that the coils, and any maps or calibration data, belong to this"
              + " slice (--axes, --maps, --calibration), and that the subject kept still.");
    }
    return remarks;
  }

  /** After compression. */
  public int coils() {
    return problem.coils;
  }

  /** Follows the path, once. Its waypoints are in the loop's units: see {@link #step}. */
  public Trace follow(Observer observer) {
    Plane[] x = problem.fit.newUnknowns();
    double planned = parts.schedule.plannedSteps();
    return Continuation.follow(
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
          observer.reached(step, Math.min(1, step.number / planned), () -> image(x));
        });
  }

  public Step step(Waypoint at) {
    return new Step(
        at.number,
        at.lambda * parts.lambdaUnit,
        at.support,
        at.residualSquares * problem.unit * problem.unit,
        problem.fit.measurements());
  }

  /** The image of the chosen step. */
  public ComplexPlane image() {
    return image(chosen);
  }

  /** As stated, or else estimated. */
  public double noiseLevel() {
    return problem.noise() * problem.unit;
  }

  private ComplexPlane image(Plane[] x) {
    ComplexPlane image = Rendering.of(problem.fit, x, parts.consistency);
    if (problem.shading != null) {
      problem.shading.restore(image, x, parts.consistency);
    }
    // The paper's methods return the iterate itself; the others honour a non-negative image.
    if (parts.consistency > 0 && problem.samples.nonNegative) {
      Planes.clipNegatives(image.real());
    }
    Planes.scale(problem.unit, Planes.parts(image));
    return image;
  }
}
