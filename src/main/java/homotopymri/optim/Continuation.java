package homotopymri.optim;

import homotopymri.solver.SolutionPath;
import homotopymri.solver.Step;
import homotopymri.solver.StopReason;
import java.util.ArrayList;
import java.util.List;

/**
 * Iterative thresholding with continuation: Algorithm 1 of Jiao, Jin and Lu (2017).
 *
 * <pre>for λ = λ₀γ, λ₀γ², …: repeat K times x ← prox(x + Aᴴ(y − Ax), λ)</pre>
 *
 * <p>Each λ starts from the solution at the one before, so a few iterations are enough.
 */
public final class Continuation {
  /** The path has diverged when the squared residual is this many times ‖y‖². */
  private static final double DIVERGED_GROWTH = 100;

  /** A watcher of each step. It is called while {@code x} still holds that step's solution. */
  public interface Observer {
    /**
     * A step that is {@code bestSoFar} becomes the result, unless a later one is too. Returns
     * whether to go on.
     */
    boolean reached(Step step, boolean bestSoFar);
  }

  private Continuation() {}

  /**
   * Follows the path from x = 0.
   *
   * @param x zeros on entry
   * @param stepped Aᴴy on entry, which is the gradient step from x = 0
   * @param dataEnergy ‖y‖²
   */
  public static <X> SolutionPath follow(
      GradientStep<X> gradient,
      ProximalOperator<X> prox,
      Schedule schedule,
      X x,
      X stepped,
      double dataEnergy,
      Observer observer) {
    long n = gradient.measurements();
    List<Step> steps = new ArrayList<>();
    Step chosen = new Step(0, schedule.firstLambda, 0, dataEnergy, n);
    if (schedule.firstLambda == 0) {
      return new SolutionPath(steps, chosen, StopReason.NO_PATH);
    }
    double lambda = schedule.firstLambda;
    int iteration = 0;
    for (int number = 1; number <= schedule.steps; number++) {
      lambda *= schedule.gamma;
      if (lambda < schedule.finalLambda) {
        return new SolutionPath(steps, chosen, StopReason.LAMBDA_REACHED);
      }
      int support = 0;
      double squaredResidual = 0;
      int iterations =
          number == schedule.steps ? schedule.lastIterations : schedule.innerIterations;
      for (int k = 0; k < iterations; k++) {
        support = (int) Math.round(prox.apply(stepped, lambda, iteration++, x));
        squaredResidual = gradient.step(x, stepped);
        if (!(squaredResidual <= DIVERGED_GROWTH * dataEnergy)) {
          return new SolutionPath(steps, chosen, StopReason.DIVERGED);
        }
      }
      if (schedule.choosesByBic && support > n / 2) {
        return new SolutionPath(steps, chosen, StopReason.SUPPORT_LIMIT);
      }
      Step step = new Step(number, lambda, support, squaredResidual, n);
      steps.add(step);
      boolean best = !schedule.choosesByBic || number == 1 || step.bic() < chosen.bic();
      chosen = best ? step : chosen;
      if (!observer.reached(step, best)) {
        return new SolutionPath(steps, chosen, StopReason.LAMBDA_REACHED);
      }
    }
    return new SolutionPath(steps, chosen, StopReason.LAST_STEP);
  }
}
