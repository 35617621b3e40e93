package homotopymri.optim;

import homotopymri.BadInputException;

/** A schedule of λ: the values λ₀γˡ that a path visits, and the rule that chooses its result. */
public final class Schedule {
  public static final double PAPER_GAMMA = 0.8;
  public static final int PAPER_STEPS = 100;
  public static final int PAPER_INNER_ITERATIONS = 5;
  private static final int MAX_STEPS = 10_000;

  final double firstLambda;
  final double gamma;
  final int steps;
  final int innerIterations;

  /** The number of iterations in the last step. */
  final int lastIterations;

  final double finalLambda;
  final boolean choosesByBic;

  private Schedule(
      double firstLambda,
      double gamma,
      int steps,
      int innerIterations,
      int lastIterations,
      double finalLambda,
      boolean choosesByBic) {
    this.firstLambda = firstLambda;
    this.gamma = gamma;
    this.steps = steps;
    this.innerIterations = innerIterations;
    this.lastIterations = lastIterations;
    this.finalLambda = finalLambda;
    this.choosesByBic = choosesByBic;
  }

  /** A path whose result is the step of least BIC. Zero {@code steps} means the paper's 100. */
  public static Schedule byBic(double firstLambda, double gamma, int steps, int innerIterations) {
    return new Schedule(
        firstLambda,
        gamma,
        steps > 0 ? steps : PAPER_STEPS,
        innerIterations,
        innerIterations,
        0,
        true);
  }

  /**
   * A path whose result is its last step at or above λ*. Zero {@code steps} means as many as that
   * takes.
   */
  public static Schedule downTo(
      double finalLambda, double firstLambda, double gamma, int steps, int innerIterations) {
    return new Schedule(
        firstLambda,
        gamma,
        steps > 0 ? steps : MAX_STEPS,
        innerIterations,
        innerIterations,
        finalLambda,
        false);
  }

  /**
   * A path that ends at exactly this λ, and takes so many {@code lastIterations} there. Its other
   * steps lie above λ by powers of γ, up to about {@code firstLambda}.
   */
  public static Schedule endingAt(
      double lambda, double firstLambda, double gamma, int innerIterations, int lastIterations) {
    int steps = (int) Math.max(1, Math.round(Math.log(lambda / firstLambda) / Math.log(gamma)));
    return new Schedule(
        lambda / Math.pow(gamma, steps), gamma, steps, innerIterations, lastIterations, 0, false);
  }

  /** The largest number of steps that the path can take. */
  public int plannedSteps() {
    double toFinal = Math.log(finalLambda / firstLambda) / Math.log(gamma);
    return (int) Math.max(1, Math.min(steps, toFinal));
  }

  public static double checkGamma(double gamma) {
    if (!(gamma > 0 && gamma < 1)) {
      throw new BadInputException(
          "Gamma is " + gamma + ". Use a value above 0 and below 1; the paper uses 0.8.");
    }
    return gamma;
  }

  public static int checkCount(String name, int count) {
    if (count < 1 || count > MAX_STEPS) {
      throw new BadInputException(
          "The number of " + name + " is " + count + ". Use 1 to " + MAX_STEPS + ".");
    }
    return count;
  }

  public static double checkPositive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new BadInputException(name + " is " + value + ". Use a finite value above 0.");
    }
    return value;
  }
}
