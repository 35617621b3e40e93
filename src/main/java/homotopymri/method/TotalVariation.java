package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.method.parameter.Parameter;
import homotopymri.optim.ProximalOperator;
import homotopymri.preprocess.PreparedData;
import homotopymri.prox.TotalVariationDenoising;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * {@code tv}: reconstruction with the isotropic total variation as the penalty (Rudin, Osher and
 * Fatemi, 1992; Block, Uecker and Frahm, 2007). It minimises
 *
 * <pre>½‖Ax − y‖² + λ Σ √(|∂ᵥx|² + |∂ₕx|²)</pre>
 *
 * <p>with periodic forward differences. A series or a volume has a third one, along the stack.
 */
final class TotalVariation extends PenalisedLeastSquares {
  @Override
  ProximalOperator<Plane[]> prox(PreparedData data, ReconstructionRun run) {
    return new TotalVariationDenoising(data.start, data.planes.size(), !data.real, run.workers);
  }

  @Override
  boolean hasExactProx() {
    return false;
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public String describe() {
    return "an isotropic total variation penalty, whose weight was chosen on held-out samples";
  }

  @Override
  public Optional<String> source() {
    return Optional.of(
        "K. T. Block, M. Uecker and J. Frahm, “Undersampled radial MRI with multiple coils:"
            + " iterative image reconstruction using a total variation constraint”, Magnetic"
            + " Resonance in Medicine 57(6), 1086–1098, 2007.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Arrays.asList(Parameter.FINAL_LAMBDA, Parameter.ITERATIONS);
  }
}
