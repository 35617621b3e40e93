package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.io.Datasets;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.Role;
import homotopymri.io.array.StoredArray;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Progress;
import homotopymri.options.Option;
import homotopymri.options.PatternOptions;
import homotopymri.options.ReadingOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.RunOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.StackOptions;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.dialog.Preview;
import homotopymri.plugin.window.GeneratedMasks;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.Windows;
import homotopymri.recon.Stacking;
import homotopymri.sampling.Pattern;
import homotopymri.scan.detect.Layout;
import homotopymri.scan.input.DomainGuess;
import homotopymri.scan.input.Source;
import homotopymri.text.Labels;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The form of MRI Reconstruct. It suggests the scan, the mask and the region from the open images.
 */
final class ReconstructForm {
  final Form form =
      new Form("MRI Reconstruct", ReconstructOptions.COMMAND, "imagej.md#mri-reconstruct")
          .withDataOptions(ScanOptions.IMAGE)
          .suggesting(this::suggest)
          .withPreview(this::preview);
  private final Field image = form.field(ScanOptions.IMAGE);
  private final Field mask = form.field(ScanOptions.MASK);

  ReconstructForm() {
    image.requireImage();
    // The list of masks offers the patterns too.
    Field pattern = form.field(PatternOptions.PATTERN);
    form.sections.values().forEach(section -> section.remove(pattern));
    if (Windows.isInteractive()) {
      image.suggest(OpenImages.likelyScan().map(ImagePlus::getTitle).orElse(image.value));
      OpenImages.all().stream()
          .filter(open -> !OpenImages.isTwoValued(open))
          .forEach(open -> mask.choices.remove(open.getTitle()));
      ReconstructRules.applyTo(form);
    }
    PatternOptions.PATTERN.choices().forEach(name -> mask.choices.add(Field.DRAW + name));
    mask.dialogDefault = Field.DRAW + Pattern.POINTS;
  }

  /** Asks for the values, and returns them as the command line would have them. */
  Values ask(ImagejConsole console, Notes notes) {
    Values values = withPattern(console.ask(form));
    ImagePlus scan = OpenImages.image(image.value);
    if (values.get(ReconstructOptions.SLICE_ONLY)
        && !values.differs(ReconstructOptions.PATH_SLICE)) {
      values = values.with(ReconstructOptions.PATH_SLICE, sliceShowing(scan).orElse(""));
    }
    if (StackOptions.stacking(values) == Stacking.SERIES && !console.isWatched) {
      values = values.with(ReconstructOptions.PROFILE, "true");
    }
    values = withDomain(values, Source.of(scan), notes);
    ImagePlus chosenMask = values.find(ScanOptions.MASK).flatMap(OpenImages::find).orElse(null);
    if (chosenMask != null) {
      GeneratedMasks.noteIfOutdated(chosenMask, notes);
      if (GeneratedMasks.isCentred(chosenMask) && !values.differs(ReadingOptions.MASK_LAYOUT)) {
        values = values.with(ReadingOptions.MASK_LAYOUT, Labels.of(Layout.CENTRED));
      }
    }
    return values.get(ReconstructOptions.HIDE_PATH)
        ? values
        : values.with(ReconstructOptions.PATH, "true");
  }

  /** Turns a choice such as "draw-radial" in the list of masks into the pattern option. */
  private Values withPattern(Values asked) {
    Values values = asked.with(ScanOptions.IMAGE, image.value);
    if (mask.value.startsWith(Field.DRAW) && !image.choices.contains(mask.value)) {
      String pattern = mask.value.substring(Field.DRAW.length());
      values = values.without(ScanOptions.MASK).with(PatternOptions.PATTERN, pattern);
    }
    return PatternOptions.applicable(values);
  }

  /** Guesses whether the scan is an image or k-space, unless the user has said which. */
  static Values withDomain(Values values, Source scan, Notes notes) {
    if (values.differs(ScanOptions.INPUT)) {
      return values;
    }
    String axes = ReadingOptions.reading(values).axes;
    OptionRef remedy = ScanOptions.INPUT.ref().with("kspace");
    return values.with(ScanOptions.INPUT, Labels.of(DomainGuess.of(scan, axes, remedy, notes)));
  }

  /**
   * Returns the lookup of open images by name. A selection is taken from the reference, or else
   * from the image, or else from the active result.
   */
  static Function<String, Source> sources(Values values) {
    return OpenImages.sources(
        Stream.of(ScanOptions.REFERENCE, ScanOptions.IMAGE)
            .flatMap(option -> values.all(option).stream())
            .toArray(String[]::new));
  }

  Function<Progress, Preview> preview(Values asked) {
    Values values = withPattern(asked);
    Source scan = OpenImages.source(image.value);
    return progress ->
        Preview.ofReconstruction(withDomain(values, scan, Notes.NONE), sources(values), progress);
  }

  private void suggest() {
    ImagePlus scan = OpenImages.find(image.value).orElseGet(OpenImages::current);
    boolean isKspace = OpenImages.isKspace(scan);
    mask.suggest(
        OpenImages.likelyInputs().stream()
            .filter(open -> open.getID() != scan.getID() && OpenImages.isTwoValued(open))
            .filter(
                open -> open.getWidth() == scan.getWidth() && open.getHeight() == scan.getHeight())
            .map(ImagePlus::getTitle)
            .findFirst()
            .orElse(isKspace ? OpenImages.NONE : null));
    for (Option<?> option : Arrays.asList(StackOptions.TRAJECTORY, ScanOptions.REFERENCE)) {
      form.field(option).suggest(OpenImages.attached(scan, option).orElse(null));
    }
    form.field(ReconstructOptions.PATH_SLICE).suggest(sliceShowing(scan).orElse(null));
    boolean hasSelection = OpenImages.selectionIn(Collections.singletonList(scan)).isPresent();
    form.field(RunOptions.REGION).suggest(hasSelection ? OpenImages.SELECTION : null);
  }

  /**
   * Returns the number of the slice that is showing. A single image has none, nor has 3-D k-space,
   * whose planes are partitions.
   */
  private static Optional<String> sliceShowing(ImagePlus scan) {
    try (StoredArray array = Datasets.of(scan, Notes.NONE)) {
      Dataset data = array.view(array.defaultAxes(Role.KSPACE));
      if (data.slices() == 1 || data.stack().depth > 1) {
        return Optional.empty();
      }
      int planesPerSlice = scan.getStackSize() / data.slices();
      return Optional.of(Integer.toString((scan.getCurrentSlice() - 1) / planesPerSlice + 1));
    } catch (BadInputException reportedWhenRead) {
      return Optional.empty();
    }
  }
}
