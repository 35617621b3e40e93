package homotopymri.method;

import homotopymri.solver.Threshold;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The methods by name. Zero filling has no loop, and so no recipe. */
public final class Recipes {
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

  /** The memory for one slice, from its samples to its image. */
  public static Footprint footprint(
      String method, int width, int height, int coils, boolean complex) {
    // Coils may need a second set of maps.
    int channels = coils > 1 ? 4 : complex ? 2 : 1;
    return Problem.footprint(width, height, coils, channels)
        .plus(
            named(method)
                .map(recipe -> recipe.footprint(width, height, channels))
                .orElse(Footprint.NONE));
  }
}
