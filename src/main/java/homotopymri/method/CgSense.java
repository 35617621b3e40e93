package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.Planes;
import homotopymri.method.parameter.Parameter;
import homotopymri.optim.ConjugateGradients;
import homotopymri.optim.VectorSpace;
import homotopymri.preprocess.PreparedData;
import homotopymri.preprocess.Preprocessing;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * {@code cg-sense}: SENSE by conjugate gradients (Pruessmann et al., 2001), with Tikhonov's
 * regularisation. For each plane it minimises ½‖Ax − y‖² + ½λ‖x‖², by solving
 *
 * <pre>(AᴴA + λI) x = Aᴴy</pre>
 */
final class CgSense implements ReconstructionMethod {
  /** The number of iterations. Where λ is small, further ones mostly amplify the noise. */
  private static final int ITERATIONS = 40;

  @Override
  public MethodResult reconstruct(ReconstructionRun run) {
    PreparedData data = run.prepare(Preprocessing.EXACT);
    double lambda = run.parameters.find(Parameter.LAMBDA).orElseGet(() -> wienerLambda(data));
    int iterations = run.parameters.find(Parameter.ITERATIONS).orElse(ITERATIONS);
    return run.solveEachPlane(
        data,
        lambda,
        (a, y, checkpoint) -> {
          UnaryOperator<List<ComplexPlane>> matrix =
              x -> {
                checkpoint.run();
                List<ComplexPlane> product = a.normal(x);
                VectorSpace.IMAGES.addScaled(lambda, x, product);
                return product;
              };
          return ConjugateGradients.solve(VectorSpace.IMAGES, matrix, a.adjoint(y), iterations);
        });
  }

  /**
   * The power of the noise in a sample over that of the signal in a pixel, as in a Wiener filter.
   */
  private static double wienerLambda(PreparedData data) {
    double pixels = (double) data.planes.size() * data.start[0].width() * data.start[0].height();
    return 2 * Math.pow(data.noise(), 2) * pixels / (Planes.energy(data.start) + Double.MIN_NORMAL);
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public String describe() {
    return "SENSE by conjugate gradients, with Tikhonov regularisation";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Arrays.asList(Parameter.LAMBDA, Parameter.ITERATIONS);
  }
}
