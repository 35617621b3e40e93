package homotopymri.method;

import homotopymri.method.parameter.Parameter;
import homotopymri.method.parameter.Parameters;
import homotopymri.preprocess.ProblemSize;
import homotopymri.recon.Selection;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.solver.Step;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A way to turn measured k-space into images. It has no state. {@link Methods} lists them all. */
public interface ReconstructionMethod {
  /**
   * Returns one image for each plane of the run. Most methods first have the run prepare its data.
   */
  MethodResult reconstruct(ReconstructionRun run);

  /**
   * The revision, from 1. It rises with each release in which the same call gives another image. A
   * study stores it, so that it never mixes the results of two revisions.
   */
  int revision();

  /** What the method does, in a few words for the methods section of a paper. */
  String describe();

  /** The paper that a baseline follows. Empty for the methods that build on Jiao, Jin and Lu. */
  default Optional<String> source() {
    return Optional.empty();
  }

  /** The parameters that a user may set. Any other is refused. */
  default List<Parameter<?>> parameters() {
    return Arrays.asList(Parameter.STEPS, Parameter.FINAL_LAMBDA);
  }

  /** The rule that picks the result if the user gives neither a rule nor a λ. */
  default Selection usualSelection(Parameters given) {
    return Selection.BIC;
  }

  /** The parameters that lead to the {@code chosen} λ without a choice from the data. */
  default Parameters fixed(Parameters given, Step chosen) {
    return given;
  }

  /** The memory that it needs beyond {@link ProblemSize#memory}. */
  default MemoryEstimate memory(ProblemSize size) {
    return MemoryEstimate.NONE;
  }

  /** Whether each image is linear in its own plane's samples, so that only coils can unfold it. */
  default boolean isLinear() {
    return false;
  }

  /** Whether the image of a plane can depend on the other planes of a series or a volume. */
  default boolean joinsPlanes() {
    return true;
  }
}
