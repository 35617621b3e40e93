package homotopymri.plugin.dialog;

import homotopymri.options.ScanOptions;
import homotopymri.recon.Method;
import homotopymri.sampling.Pattern;
import homotopymri.text.Labels;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The groups of the methods and of the patterns, and a line that explains each. */
final class ChoiceGuide {
  /** The group and the explanation of each choice, in the order in which they are shown. */
  private static final Map<String, String[]> LINES = new LinkedHashMap<>();

  static {
    String group = "No tuning needed";
    add(Method.BALANCED, group, "good and quick: start with this");
    add(Method.FAST, group, "for large stacks, or a first look");
    add(Method.BEST, group, "slower; for very few samples");
    group = "The paper's methods";
    add(Method.IHTC, group, "hard thresholding of wavelets");
    add(Method.ISTC, group, "soft thresholding of wavelets");
    add(Method.MCP, group, "between hard and soft");
    add(Method.SCAD, group, "between hard and soft, more gently");
    group = "To compare with";
    add(Method.L1_WAVELET, group, "the usual compressed sensing");
    add(Method.TV, group, "total variation: favours flat areas");
    add(Method.CG_SENSE, group, "linear parallel imaging");
    add(Method.GRAPPA, group, "as on scanners; needs coils and lines");
    add(Method.ZERO_FILLED, group, "missing samples stay zero");
    group = "Whole lines, for 2-D scans";
    add(Pattern.VARIABLE_LINES, group, "random, denser at the centre");
    add(Pattern.LINES, group, "random, with a full centre");
    add(Pattern.EQUISPACED, group, "even gaps; R counts the centre");
    add(Pattern.EQUISPACED_CONSTANT, group, "every R-th, plus the centre");
    add(Pattern.LATTICE, group, "every R-th, moving with each frame");
    group = "Points, for 3-D scans";
    add(Pattern.POINTS, group, "random, denser at the centre");
    add(Pattern.POISSON, group, "random, never close together");
    group = "Spokes and spirals";
    add(Pattern.RADIAL, group, "spokes at even angles");
    add(Pattern.GOLDEN, group, "spokes at the golden angle");
    add(Pattern.SPIRAL, group, "one arm that widens outwards");
  }

  private ChoiceGuide() {}

  private static void add(Enum<?> choice, String group, String explanation) {
    LINES.put(Labels.of(choice), new String[] {group, explanation});
  }

  /** The method or pattern that a choice of this field names; else empty text. */
  private static String name(Field field, String choice) {
    if (field.option == ScanOptions.MASK) {
      return choice.startsWith(Field.DRAW) ? choice.substring(Field.DRAW.length()) : "";
    }
    return LINES.keySet().containsAll(field.option.choices())
            && field.option.choices().contains(choice)
        ? choice
        : "";
  }

  /** The heading above a choice; empty if it has none. */
  static String group(Field field, String choice) {
    return LINES.getOrDefault(name(field, choice), new String[] {"", ""})[0];
  }

  /** Empty if the choice is no method and no pattern. */
  static String explanation(Field field, String choice) {
    return LINES.getOrDefault(name(field, choice), new String[] {"", ""})[1];
  }

  /** The field's choices, group by group. Those without a group come first. */
  static List<String> ordered(Field field) {
    List<String> order = new ArrayList<>(LINES.keySet());
    List<String> choices = new ArrayList<>(field.choices);
    choices.sort(Comparator.comparingInt(choice -> order.indexOf(name(field, choice))));
    return choices;
  }

  /** Whether a heading stands above the choice at this index of {@link #ordered}. */
  static boolean startsGroup(Field field, List<String> ordered, int index) {
    String group = group(field, ordered.get(index));
    return !group.isEmpty() && (index == 0 || !group.equals(group(field, ordered.get(index - 1))));
  }
}
