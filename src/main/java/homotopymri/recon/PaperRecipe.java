package homotopymri.recon;

import homotopymri.BadInputException;
import homotopymri.kernel.Workers;
import homotopymri.prior.HaarShrinkage;
import homotopymri.solver.Threshold;
import homotopymri.solver.loop.Schedule;

/** The parts of Algorithm 1 as published: a unit step, the Haar basis, and nothing else. */
final class PaperRecipe {
  /** Lets a λ* copied from a path table, and so rounded, reach the step that it came from. */
  private static final double ROUNDING = 1e-5;

  private PaperRecipe() {}

  static Parts parts(Problem problem, Threshold threshold, Settings settings, Workers workers) {
    HaarShrinkage shrinkage = new HaarShrinkage(problem.start, threshold, settings.levels, workers);
    double first = shrinkage.firstLambda(problem.start);
    double lambdaUnit = threshold.lambda(problem.unit) / threshold.lambda(1);
    Schedule schedule;
    if (settings.selection == Selection.BIC) {
      schedule = Schedule.byBic(first, settings.gamma, settings.steps, settings.innerIterations);
    } else {
      double last =
          settings.selection == Selection.LAMBDA
              ? settings.finalLambda * (1 - ROUNDING) / lambdaUnit
              : threshold.lambda(noiseBound(problem));
      schedule =
          Schedule.downTo(last, first, settings.gamma, settings.steps, settings.innerIterations);
    }
    return new Parts(problem.encoding, shrinkage, schedule, lambdaUnit, 0);
  }

  /**
   * The a priori rule sets the cutoff to Cε, with ε = σ√n. The theorem's C is far too cautious for
   * images; C = √(2 ln p / p) gives the largest correlation of the noise with a typical column.
   */
  private static double noiseBound(Problem problem) {
    if (!(problem.noise() > 0)) {
      throw new BadInputException(
          "Selection by noise needs a noise level above 0. Give one, or select by BIC.");
    }
    double pixels = (double) problem.start[0].width() * problem.start[0].height();
    return problem.noise() * Math.sqrt(2 * Math.log(pixels + 1) * problem.coverage());
  }
}
