package homotopymri.method;

import homotopymri.kernel.Limits;
import homotopymri.solver.Threshold;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The methods by name. Zero filling has no loop, and so no recipe. */
public final class Recipes {
  private static final int LEAST_SLAB = 6;
  private static final Map<String, Recipe> ALL = new HashMap<>();

  static {
    ALL.put("fast", new Fast());
    ALL.put("balanced", new Balanced());
    ALL.put("best", new Best());
    ALL.put("ihtc", new PaperRecipe(Threshold.HARD));
    ALL.put("istc", new PaperRecipe(Threshold.SOFT));
    ALL.put("mcp", new PaperRecipe(Threshold.MCP));
    ALL.put("scad", new PaperRecipe(Threshold.SCAD));
  }

  private Recipes() {}

  public static Optional<Recipe> named(String method) {
    return Optional.ofNullable(ALL.get(method));
  }

  public static boolean followsPaper(String method) {
    return ALL.get(method) instanceof PaperRecipe;
  }

  public static int revision(String method) {
    return named(method).map(Recipe::revision).orElse(1);
  }

  /** The memory for one reconstruction, from its samples to its images. */
  public static Footprint footprint(String method, Shape shape) {
    return Problem.footprint(shape)
        .plus(named(method).map(recipe -> recipe.footprint(shape)).orElse(Footprint.NONE));
  }

  /**
   * The most planes, up to all, that fit the heap at once; but a few at least. It does not depend
   * on the threads.
   */
  public static int longestSlab(String method, Shape shape) {
    int planes = named(method).isPresent() ? shape.planes : 1;
    while (planes > LEAST_SLAB
        && footprint(method, shape.withPlanes(planes)).bytes(2) > Limits.room()) {
      planes--;
    }
    return planes;
  }

  /** The memory for the longest slab. */
  public static Footprint slabFootprint(String method, Shape shape) {
    return footprint(method, shape.withPlanes(longestSlab(method, shape)));
  }
}
