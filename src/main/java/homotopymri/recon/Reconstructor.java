package homotopymri.recon;

import homotopymri.array.ComplexPlane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Limits;
import homotopymri.kernel.Workers;
import homotopymri.method.Course;
import homotopymri.method.Recipe;
import homotopymri.method.Recipes;
import homotopymri.method.Remarks;
import homotopymri.sampling.Mask;
import homotopymri.solver.SolutionPath;
import homotopymri.solver.Step;
import homotopymri.solver.StopReason;
import homotopymri.solver.loop.Trace;
import java.util.Collections;
import java.util.Optional;
import java.util.stream.Collectors;

/** Reconstructs one slice. The same input gives the same image on any number of threads. */
public final class Reconstructor {
  private Reconstructor() {}

  /** Reconstructs {@code acquisition}. */
  public static Reconstruction reconstruct(Acquisition acquisition, Settings settings) {
    return reconstruct(acquisition, settings, (step, progress, image) -> {});
  }

  /** Reconstructs {@code acquisition}, and shows each step of the path to {@code listener}. */
  public static Reconstruction reconstruct(
      Acquisition acquisition, Settings settings, PathListener listener) {
    Optional<Recipe> recipe = Recipes.named(settings.method.toString());
    if (!recipe.isPresent()) {
      return zeroFilled(acquisition);
    }
    try (Workers workers = new Workers(threads(acquisition, settings), listener::preparing)) {
      Course course = Course.of(recipe.get(), acquisition.samples(), settings.tuning(), workers);
      Trace trace =
          course.follow(
              (step, progress, image) -> listener.reached(course.step(step), progress, image));
      SolutionPath path =
          new SolutionPath(
              trace.steps.stream().map(course::step).collect(Collectors.toList()),
              course.step(trace.chosen),
              StopReason.valueOf(trace.end.name()));
      return new Reconstruction(
          course.image(),
          acquisition.model != ImageModel.COMPLEX,
          path,
          course.noiseLevel(),
          course.coils(),
          course.review());
    }
  }

  /** Each thread has scratch space of its own, so a small heap holds fewer. */
  private static int threads(Acquisition acquisition, Settings settings) {
    Mask mask = acquisition.mask;
    return Recipes.footprint(
            settings.method.toString(),
            mask.width(),
            mask.height(),
            acquisition.coils.size(),
            acquisition.model == ImageModel.COMPLEX)
        .threadsWithin(Limits.room(), settings.threads);
  }

  private static Reconstruction zeroFilled(Acquisition acquisition) {
    ComplexPlane image =
        acquisition.coils.size() == 1
            ? CentredFft.inverse(acquisition.coils.get(0))
            : ComplexPlane.of(acquisition.zeroFilled());
    Step only = new Step(0, 0, 0, 0, acquisition.mask.samples());
    SolutionPath path = new SolutionPath(Collections.emptyList(), only, StopReason.NO_PATH);
    return new Reconstruction(
        image, false, path, acquisition.noiseLevel, acquisition.coils.size(), new Remarks());
  }
}
