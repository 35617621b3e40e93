package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.linop.Sense;
import homotopymri.method.parameter.Parameter;
import homotopymri.method.parameter.Parameters;
import homotopymri.optim.ConjugateGradients;
import homotopymri.optim.VectorSpace;
import homotopymri.preprocess.PreparedData;
import homotopymri.preprocess.Preprocessing;
import homotopymri.recon.Selection;
import homotopymri.runtime.Workers;
import homotopymri.solver.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

  /** Held-out samples choose λ among these powers of γ. A larger λ leaves only aliasing. */
  private static final double FIRST_LAMBDA = 0.3;

  private static final double MIN_LAMBDA = 1e-5;
  private static final double GAMMA = 0.4;

  /** In that search, each λ starts from the solution of the one before. */
  private static final int SEARCH_ITERATIONS = 12;

  @Override
  public MethodResult reconstruct(ReconstructionRun run) {
    PreparedData data = run.prepare(Preprocessing.EXACT);
    double lambda =
        run.parameters.find(Parameter.LAMBDA).orElseGet(() -> heldOutLambda(data, run.workers));
    int iterations = run.parameters.find(Parameter.ITERATIONS).orElse(ITERATIONS);
    Plane[] x = data.newUnknowns();
    refine(data, lambda, iterations, x, run.workers);
    return run.finishWithOneStep(data, x, lambda);
  }

  private static double heldOutLambda(PreparedData data, Workers workers) {
    HeldOutSelection search = new HeldOutSelection(data, 0, workers);
    Plane[] x = data.newUnknowns();
    double lambda = FIRST_LAMBDA / GAMMA;
    do {
      lambda *= GAMMA;
      refine(search.training, lambda, SEARCH_ITERATIONS, x, workers);
    } while (search.offer(lambda, x) && lambda > MIN_LAMBDA);
    return search.lambda();
  }

  /** Takes so many iterations from x, in place. */
  private static void refine(
      PreparedData data, double lambda, int iterations, Plane[] x, Workers workers) {
    workers.run(
        data.planes.size(),
        (plane, worker) -> {
          Sense a = data.planes.get(plane).newModel();
          UnaryOperator<List<ComplexPlane>> matrix =
              v -> {
                workers.checkpoint(worker);
                List<ComplexPlane> product = a.normal(v);
                VectorSpace.IMAGES.addScaled(lambda, v, product);
                return product;
              };
          List<ComplexPlane> images = a.images(data.components(x, plane));
          List<ComplexPlane> residual = a.adjoint(data.planes.get(plane).samples());
          VectorSpace.IMAGES.addScaled(-1, matrix.apply(images), residual);
          ConjugateGradients.refine(
              VectorSpace.IMAGES, matrix, v -> Planes.scaled(v, 1), images, residual, iterations);
        });
  }

  @Override
  public Parameters fixed(Parameters given, Step chosen) {
    return given.with(Parameter.LAMBDA, chosen.lambda());
  }

  @Override
  public Selection usualSelection(Parameters given) {
    return Selection.HOLDOUT;
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public int revision() {
    return 1;
  }

  @Override
  public String describe() {
    return "SENSE by conjugate gradients for each image separately, with Tikhonov regularisation"
        + " whose weight was chosen on held-out samples";
  }

  @Override
  public Optional<String> source() {
    return Optional.of(
        "K. P. Pruessmann, M. Weiger, P. Börnert and P. Boesiger, “Advances in sensitivity encoding"
            + " with arbitrary k-space trajectories”, Magnetic Resonance in Medicine 46, 638–651,"
            + " 2001.");
  }

  @Override
  public List<Parameter<?>> parameters() {
    return Arrays.asList(Parameter.LAMBDA, Parameter.ITERATIONS);
  }
}
