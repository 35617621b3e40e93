package homotopymri.method.parameter;

import homotopymri.message.OptionRef;
import homotopymri.recon.Selection;
import homotopymri.recon.WaveletFamily;

/**
 * A setting that some methods take, with values of type {@code T}. The API's {@code Settings} check
 * its range, and store it in {@link Parameters}.
 */
@SuppressWarnings("UnusedTypeParameter") // Parameters uses T to keep each value of the right type.
public final class Parameter<T> {
  /** The number of values of λ on the path. */
  public static final Parameter<Integer> STEPS = of("steps", "steps");

  /** The λ at which the path ends, in the data's units. */
  public static final Parameter<Double> FINAL_LAMBDA = of("lambda", "finalLambda");

  /** The weight λ of the regularisation, for a method without a path. It may be 0. */
  public static final Parameter<Double> LAMBDA = of("lambda", "finalLambda");

  /** The number of iterations at the λ of an objective. */
  public static final Parameter<Integer> ITERATIONS = of("iterations", "iterations");

  // These belong to the paper's Algorithm 1.
  public static final Parameter<Double> GAMMA = of("gamma", "gamma");
  public static final Parameter<Integer> INNER_ITERATIONS =
      of("inner-iterations", "innerIterations");
  public static final Parameter<Integer> LEVELS = of("levels", "levels");
  public static final Parameter<WaveletFamily> WAVELET = of("wavelet", "wavelet");
  public static final Parameter<Boolean> CYCLE_SPINNING = of("cycle-spinning", "cycleSpinning");
  public static final Parameter<Selection> SELECTION = of("select", "selection");

  /** The option by which users set it. */
  public final OptionRef option;

  private Parameter(OptionRef option) {
    this.option = option;
  }

  private static <T> Parameter<T> of(String option, String setter) {
    return new Parameter<>(OptionRef.inJava(option, "Settings.Builder." + setter));
  }
}
