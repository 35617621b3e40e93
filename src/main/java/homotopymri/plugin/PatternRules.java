package homotopymri.plugin;

import homotopymri.options.MaskShapeOptions;
import homotopymri.options.PatternOptions;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.sampling.Pattern;
import java.util.Optional;
import java.util.function.Supplier;

/** The rules that say which fields of a generated mask apply to the chosen pattern. */
final class PatternRules {
  private PatternRules() {}

  /** {@code name} gives the pattern, or empty text while no mask is generated. */
  static void applyTo(Form form, Supplier<String> name) {
    Supplier<Optional<Pattern>> pattern =
        () -> Optional.of(name.get()).filter(text -> !text.isEmpty()).map(Pattern::of);
    Field spokes = form.field(PatternOptions.SPOKES);
    Field partial = form.field(MaskShapeOptions.PARTIAL_FOURIER);
    form.onlyIf(
        () -> pattern.get().isPresent(), MaskShapeOptions.CENTRE, MaskShapeOptions.PARTIAL_FOURIER);
    form.onlyIf(
        () -> pattern.get().filter(PatternOptions::takesSpokes).isPresent(), PatternOptions.SPOKES);
    form.onlyIf(
        () -> pattern.get().isPresent() && !spokes.isChanged(), PatternOptions.ACCELERATION);
    form.onlyIf(
        () -> pattern.get().filter(Pattern::hasLines).isPresent() || partial.isChanged(),
        MaskShapeOptions.PHASE_ENCODE);
    form.onlyIf(
        () ->
            pattern
                .get()
                .filter(each -> PatternOptions.takesSpokes(each) || each == Pattern.SPIRAL)
                .isPresent(),
        MaskShapeOptions.OFF_GRID);
  }
}
