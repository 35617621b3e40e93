package homotopymri.plugin;

import homotopymri.io.read.Datasets;
import homotopymri.io.read.Role;
import homotopymri.options.PatternOptions;
import homotopymri.options.ReadingOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.StackOptions;
import homotopymri.options.Values;
import homotopymri.recon.Stacking;
import homotopymri.sampling.Pattern;
import homotopymri.scan.Domain;
import homotopymri.scan.DomainGuess;
import homotopymri.text.Labels;
import homotopymri.text.Notes;
import ij.ImagePlus;
import ij.Macro;

/** The questions of MRI Reconstruct, with what ImageJ's open images suggest. */
final class ReconstructForm {
  private static final String DRAW = "draw-";

  private final Form form = new Form("MRI Reconstruct", ReconstructOptions.COMMAND);
  private final Field image = form.field(ScanOptions.IMAGE);
  private final Field mask = form.field(ScanOptions.MASK);

  ReconstructForm() {
    image.choices.remove(Windows.NONE);
    // The list of masks offers the patterns too.
    Field pattern = form.field(PatternOptions.PATTERN);
    form.sections.values().forEach(section -> section.remove(pattern));
    PatternOptions.PATTERN.choices().forEach(name -> mask.choices.add(DRAW + name));
  }

  /** The answers, as the command line would have them. */
  Values ask(Notes notes) {
    ImagePlus current = Windows.current();
    image.value = current.getTitle();
    if (Macro.getOptions() == null) {
      suggest(Windows.likelyScan().orElse(current));
    }
    Values values = form.ask("reconstruct.html", dialog -> {}).with(ScanOptions.IMAGE, image.value);
    if (mask.value.startsWith(DRAW) && !image.choices.contains(mask.value)) {
      values =
          values
              .without(ScanOptions.MASK)
              .with(PatternOptions.PATTERN, mask.value.substring(DRAW.length()));
    }
    if (!values.differs(ScanOptions.INPUT)) {
      Domain guess =
          DomainGuess.of(
              Windows.source(image.value),
              ReadingOptions.reading(values).axes,
              "--input kspace",
              notes);
      values = values.with(ScanOptions.INPUT, Labels.of(guess));
    }
    if (StackOptions.stacking(values) == Stacking.SERIES) {
      values = values.with(ReconstructOptions.PROFILE, "true");
    }
    return PatternOptions.applicable(
        values.get(ReconstructOptions.HIDE_PATH)
            ? values
            : values.with(ReconstructOptions.PATH, "true"));
  }

  private void suggest(ImagePlus scan) {
    image.value = scan.getTitle();
    mask.value =
        Windows.likelyInputs().stream()
            .filter(open -> open.getID() != scan.getID() && Windows.looksLikeMask(open))
            .filter(
                open -> open.getWidth() == scan.getWidth() && open.getHeight() == scan.getHeight())
            .map(ImagePlus::getTitle)
            .findFirst()
            .orElse(Datasets.declaresKspace(scan) ? Windows.NONE : DRAW + Pattern.POINTS);
    if (scan.getStackSize() > 1
        && !Datasets.of(scan, Notes.NONE).usualAxes(Role.IMAGE).contains("p")) {
      form.field(ReconstructOptions.PATH_SLICE).value = Integer.toString(scan.getCurrentSlice());
    }
  }
}
