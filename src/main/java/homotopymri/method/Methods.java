package homotopymri.method;

import homotopymri.message.InputError;
import homotopymri.method.parameter.Parameter;
import homotopymri.method.parameter.Parameters;
import homotopymri.preprocess.ProblemSize;
import homotopymri.recon.Selection;
import homotopymri.runtime.Limits;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.solver.Threshold;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The table of methods, under the names that users know them by. */
public final class Methods {
  /** A slab has at least so many planes, also if they do not fit in memory. */
  private static final int MIN_SLAB = 6;

  private static final Map<String, ReconstructionMethod> TABLE = new LinkedHashMap<>();

  static {
    TABLE.put("balanced", new Balanced());
    TABLE.put("fast", new Fast());
    TABLE.put("best", new Best());
    TABLE.put("ihtc", new PaperMethod(Threshold.HARD));
    TABLE.put("istc", new PaperMethod(Threshold.SOFT));
    TABLE.put("mcp", new PaperMethod(Threshold.MCP));
    TABLE.put("scad", new PaperMethod(Threshold.SCAD));
    TABLE.put("l1-wavelet", new L1Wavelet());
    TABLE.put("tv", new TotalVariation());
    TABLE.put("cg-sense", new CgSense());
    TABLE.put("grappa", new Grappa());
    TABLE.put("zero-filled", new ZeroFilling());
  }

  private Methods() {}

  /** The method of this name, which must be in the table. */
  public static ReconstructionMethod get(String name) {
    return Objects.requireNonNull(TABLE.get(name), name);
  }

  public static boolean followsPaper(String name) {
    return get(name) instanceof PaperMethod;
  }

  /** The rule that picks the result of the method of this name, unless the user names one. */
  public static Selection impliedSelection(String name, Parameters given) {
    return given.find(Parameter.FINAL_LAMBDA).isPresent()
            || given.find(Parameter.LAMBDA).isPresent()
        ? Selection.LAMBDA
        : get(name).usualSelection(given);
  }

  public static int revision(String name) {
    return get(name).revision();
  }

  /** Refuses a parameter that the method of this name does not take. */
  public static void requireTaken(String name, Parameters parameters) {
    for (Parameter<?> parameter : parameters.given()) {
      if (!get(name).parameters().contains(parameter)) {
        throw new InputError(
            parameter.option,
            " does not apply to " + name + ". Leave it out, or use one of these methods: ",
            TABLE.keySet().stream()
                .filter(other -> get(other).parameters().contains(parameter))
                .collect(Collectors.joining(", ", "", ".")));
      }
    }
  }

  /**
   * The memory for one reconstruction, from its samples to its images. One that {@code repeats}, or
   * that searches with held-out samples, prepares a second problem beside the whole one.
   */
  public static MemoryEstimate memory(
      String name, Parameters given, boolean repeats, ProblemSize size) {
    boolean searches =
        given.find(Parameter.SELECTION).orElse(impliedSelection(name, given)) == Selection.HOLDOUT;
    return size.memory().times(repeats || searches ? 2 : 1).plus(get(name).memory(size));
  }

  /** The largest number of planes that are reconstructed at once. It depends on the heap alone. */
  public static int longestSlab(String name, Parameters given, boolean repeats, ProblemSize size) {
    int planes = get(name).joinsPlanes() ? size.planes : 1;
    while (planes > MIN_SLAB
        && memory(name, given, repeats, size.withPlanes(planes)).bytes(2) > Limits.room()) {
      planes--;
    }
    return planes;
  }

  /** The memory for the longest slab, with the default parameters. */
  public static MemoryEstimate slabMemory(String name, ProblemSize size) {
    return memory(
        name,
        Parameters.NONE,
        false,
        size.withPlanes(longestSlab(name, Parameters.NONE, false, size)));
  }
}
