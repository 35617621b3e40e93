package homotopymri.solver;

import homotopymri.BadInputException;
import homotopymri.kernel.Vectors;
import homotopymri.optim.Continuation;
import homotopymri.optim.GradientStep;
import homotopymri.optim.Schedule;

/**
 * A solver of y = Ψx + η for a sparse x, by Algorithm 1 of Jiao, Jin and Lu. Immutable.
 *
 * <p>The defaults are those of the paper: γ = 0.8, five iterations at each λ, at most 100 steps,
 * and the step of least BIC as the result. A value out of range throws {@link BadInputException}.
 */
public final class SparseSolver {
  private final Threshold threshold;
  private final double gamma;
  private final int steps;
  private final int innerIterations;
  private final double finalLambda;

  private SparseSolver(
      Threshold threshold, double gamma, int steps, int innerIterations, double finalLambda) {
    this.threshold = threshold;
    this.gamma = gamma;
    this.steps = steps;
    this.innerIterations = innerIterations;
    this.finalLambda = finalLambda;
  }

  /** IHTC for {@link Threshold#HARD}, ISTC for {@link Threshold#SOFT}. */
  public static SparseSolver of(Threshold threshold) {
    return new SparseSolver(threshold, Schedule.PAPER_GAMMA, 0, Schedule.PAPER_INNER_ITERATIONS, 0);
  }

  /** The factor by which λ falls at each step, between 0 and 1. */
  public SparseSolver withGamma(double value) {
    return new SparseSolver(
        threshold, Schedule.checkGamma(value), steps, innerIterations, finalLambda);
  }

  /** The largest number of steps that the path takes. */
  public SparseSolver withSteps(int count) {
    return new SparseSolver(
        threshold, gamma, Schedule.checkCount("steps", count), innerIterations, finalLambda);
  }

  /** K, the number of iterations at each λ. */
  public SparseSolver withInnerIterations(int count) {
    return new SparseSolver(
        threshold, gamma, steps, Schedule.checkCount("inner iterations", count), finalLambda);
  }

  /** Returns the last step whose λ is at least λ*, in place of the one of least BIC. */
  public SparseSolver withFinalLambda(double lambda) {
    return new SparseSolver(
        threshold,
        gamma,
        steps,
        innerIterations,
        Schedule.checkPositive("The final lambda", lambda));
  }

  /** Follows the path from x = 0. If it diverges, the path says so, and x is from before that. */
  public Solution solve(LinearOperator operator, double[] y) {
    double energy = Vectors.squaredNorm(y);
    if (y.length != operator.rows() || !Double.isFinite(energy)) {
      throw new BadInputException(
          "The data are not "
              + operator.rows()
              + " finite numbers. Give one for each row of the operator.");
    }
    double[] stepped = new double[operator.columns()];
    operator.adjoint(y, stepped);
    double first = threshold.lambda(Vectors.peak(stepped));
    if (!Double.isFinite(first)) {
      throw new BadInputException(
          "The operator's adjoint gives NaN or infinite values. Check its entries and scale.");
    }
    Schedule schedule =
        finalLambda > 0
            ? Schedule.downTo(finalLambda, first, gamma, steps, innerIterations)
            : Schedule.byBic(first, gamma, steps, innerIterations);
    double[] x = new double[stepped.length];
    double[] chosen = new double[x.length];
    Continuation.Observer keep =
        (step, bestSoFar) -> {
          if (bestSoFar) {
            System.arraycopy(x, 0, chosen, 0, x.length);
          }
          return true;
        };
    SolutionPath path =
        Continuation.follow(
            new OperatorStep(operator, y), this::shrink, schedule, x, stepped, energy, keep);
    return new Solution(chosen, path);
  }

  private double shrink(double[] from, double lambda, int iteration, double[] into) {
    double cutoff = threshold.cutoff(lambda);
    int support = 0;
    for (int i = 0; i < from.length; i++) {
      into[i] = Math.abs(from[i]) <= cutoff ? 0 : threshold.apply(from[i], lambda);
      support += into[i] == 0 ? 0 : 1;
    }
    return support;
  }

  private static final class OperatorStep implements GradientStep<double[]> {
    private final LinearOperator operator;
    private final double[] y;
    private final double[] residual;

    OperatorStep(LinearOperator operator, double[] y) {
      this.operator = operator;
      this.y = y;
      residual = new double[y.length];
    }

    @Override
    public long measurements() {
      return y.length;
    }

    @Override
    public double step(double[] x, double[] into) {
      operator.apply(x, residual);
      for (int i = 0; i < y.length; i++) {
        residual[i] = y[i] - residual[i];
      }
      operator.adjoint(residual, into);
      Vectors.addScaled(1, x, into);
      return Vectors.squaredNorm(residual);
    }
  }
}
