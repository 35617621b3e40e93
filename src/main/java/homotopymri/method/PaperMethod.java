package homotopymri.method;

import homotopymri.BadInputException;
import homotopymri.kernel.Planes;
import homotopymri.method.parameter.Parameter;
import homotopymri.method.parameter.Parameters;
import homotopymri.optim.Schedule;
import homotopymri.preprocess.PreparedData;
import homotopymri.preprocess.Preprocessing;
import homotopymri.preprocess.ProblemSize;
import homotopymri.prox.wavelet.HaarThresholding;
import homotopymri.recon.Selection;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.solver.Threshold;
import homotopymri.text.Labels;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * {@code ihtc}, {@code istc}, {@code mcp} and {@code scad}: Algorithm 1 of Jiao, Jin and Lu (2017)
 * as it is published. At each λ = λ₀γˡ it repeats K times
 *
 * <pre>c ← T(c + Ψᴴ(y − Ψc), λ)</pre>
 *
 * <p>where c holds the Haar coefficients of the image, Ψ = AWᴴ, and T is the threshold. The step
 * has unit length, and nothing is added to it.
 */
public final class PaperMethod implements ReconstructionMethod {
  /** The paper's number of Haar levels. */
  public static final int LEVELS = 8;

  /** A final λ that is copied from the path table is rounded. With this slack it finds its step. */
  private static final double ROUNDING = 1e-5;

  private final Threshold threshold;

  PaperMethod(Threshold threshold) {
    this.threshold = threshold;
  }

  @Override
  public MethodResult reconstruct(ReconstructionRun run) {
    PreparedData data = run.prepare(Preprocessing.PAPER);
    Parameters given = run.parameters;
    HaarThresholding prox =
        new HaarThresholding(
            data.start,
            data.planes.size(),
            !data.real,
            threshold,
            given.find(Parameter.LEVELS).orElse(LEVELS),
            run.workers);
    double first = prox.firstLambda(data.start);
    double gamma = given.find(Parameter.GAMMA).orElse(Schedule.PAPER_GAMMA);
    int steps = given.find(Parameter.STEPS).orElse(0);
    int inner = given.find(Parameter.INNER_ITERATIONS).orElse(Schedule.PAPER_INNER_ITERATIONS);
    double lambdaUnit = threshold.lambda(data.unit) / threshold.lambda(1);
    Optional<Double> last =
        given.find(Parameter.SELECTION).equals(Optional.of(Selection.NOISE))
            ? Optional.of(threshold.lambda(noiseBound(data)))
            : given
                .find(Parameter.FINAL_LAMBDA)
                .map(lambda -> lambda * (1 - ROUNDING) / lambdaUnit);
    Schedule schedule =
        last.isPresent()
            ? Schedule.downTo(last.get(), first, gamma, steps, inner)
            : Schedule.byBic(first, gamma, steps, inner);
    return new ContinuationPath(data, data, prox, schedule).reconstruct(run, lambdaUnit, 0);
  }

  /**
   * The threshold Cε of the paper's a priori rule, with ε = σ√n. The theorem's C is far too large
   * for images. C = √(2 ln p / p) gives the largest correlation of the noise with a typical column.
   */
  private static double noiseBound(PreparedData data) {
    if (!(data.noise() > 0)) {
      throw new BadInputException(
          "Selection by noise needs a noise level above 0. Give one, or select by BIC.");
    }
    double pixels = (double) data.start[0].width() * data.start[0].height();
    return data.noise() * Math.sqrt(2 * Math.log(pixels + 1) * data.sampledFraction());
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public String describe() {
    return Labels.of(threshold)
        + " thresholding of orthonormal Haar coefficients, with λ chosen by BIC";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Arrays.asList(
        Parameter.STEPS,
        Parameter.FINAL_LAMBDA,
        Parameter.GAMMA,
        Parameter.INNER_ITERATIONS,
        Parameter.LEVELS,
        Parameter.SELECTION);
  }

  @Override
  public MemoryEstimate memory(ProblemSize size) {
    return new MemoryEstimate(0, Planes.bytes(size.width, 2));
  }
}
