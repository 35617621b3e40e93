package homotopymri.options;

import homotopymri.message.InputError;
import homotopymri.recon.Stacking;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.scan.trajectory.SpokePattern;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The options that choose one generated mask: its pattern, acceleration and seed. */
public final class PatternOptions {
  static final Group GROUP = new Group(MaskShapeOptions.GROUP.heading);

  public static final Option<Pattern> PATTERN =
      GROUP.choice("pattern", Pattern.class, "Pattern", "Generate the mask.");
  public static final Option<Double> ACCELERATION =
      GROUP.number("acceleration", "Acceleration", "Sample one point in R.").shownAs("R");
  public static final Option<Integer> SPOKES =
      GROUP.integer("spokes", "Spokes, in place of R", "For radial and golden, in place of R.");
  public static final Option<Long> SEED =
      GROUP
          .seed("seed", "Seed", "The seed of a generated mask, and of added noise.")
          .byDefault("0");

  private static final List<Option<?>> NEEDING_A_PATTERN =
      Arrays.asList(
          ACCELERATION,
          SPOKES,
          MaskShapeOptions.CENTRE,
          MaskShapeOptions.PARTIAL_FOURIER,
          MaskShapeOptions.OFF_GRID);

  private PatternOptions() {}

  /**
   * Drops the values that do not apply. A dialog always has values for these options, so they must
   * not be refused there.
   */
  public static Values applicable(Values values) {
    Values kept = values.find(SPOKES).isPresent() ? values.without(ACCELERATION) : values;
    if (!values.find(PATTERN).isPresent()) {
      for (Option<?> option : NEEDING_A_PATTERN) {
        kept = kept.without(option);
      }
    }
    return kept;
  }

  /** The pattern as a description of measured spokes; empty if it cannot be one. */
  static Optional<SpokePattern> spokePattern(Values values) {
    boolean movesOn =
        StackOptions.stacking(values) == Stacking.SERIES
            && !values.differs(StackOptions.SPOKES_PER_FRAME);
    boolean plain =
        MaskShapeOptions.centre(values).orElse(0.0) == 0
            && !values.differs(MaskShapeOptions.PARTIAL_FOURIER);
    return values
        .find(PATTERN)
        .filter(PatternOptions::takesSpokes)
        .filter(pattern -> values.get(MaskShapeOptions.OFF_GRID) && plain)
        .map(pattern -> new SpokePattern(pattern, values.find(SPOKES), movesOn));
  }

  /** The design of the mask; empty if no pattern is given. */
  static Optional<MaskDesign> design(Values values) {
    if (!values.find(PATTERN).isPresent()) {
      if (NEEDING_A_PATTERN.stream().anyMatch(values::differs)) {
        throw new InputError(
            "The options that shape a mask need ", PATTERN.ref(), ". Give one, or leave them out.");
      }
      return Optional.empty();
    }
    if (values.differs(ACCELERATION) == values.differs(SPOKES)) {
      throw new InputError(
          "A pattern needs either ",
          ACCELERATION.ref(),
          " or ",
          SPOKES.ref(),
          ". Give one of them.");
    }
    Pattern pattern = values.get(PATTERN);
    MaskDesign design =
        values.differs(SPOKES)
            ? MaskDesign.ofSpokes(pattern, values.get(SPOKES))
            : MaskDesign.of(pattern, values.get(ACCELERATION));
    return Optional.of(MaskShapeOptions.shape(design, values).withSeed(values.get(SEED)));
  }

  /** Whether the number of spokes can be given for this pattern. */
  public static boolean takesSpokes(Pattern pattern) {
    return pattern == Pattern.RADIAL || pattern == Pattern.GOLDEN;
  }
}
