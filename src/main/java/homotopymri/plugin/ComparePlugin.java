package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.io.Format;
import homotopymri.io.array.Stack;
import homotopymri.job.score.Comparison;
import homotopymri.options.RunOptions;
import homotopymri.options.ScoreOptions;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.window.CaptionedImage;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.RunRecord;
import homotopymri.plugin.window.ScoreTables;
import homotopymri.plugin.window.Windows;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The command MRI Compare, which scores open images against a reference. */
public final class ComparePlugin extends MenuCommand {
  /** The choice that stands for every open image of the same size as the reference. */
  private static final String ALL = "all of its size";

  @Override
  void execute(ImagejConsole console) {
    Values values = ask(console);
    ImagePlus reference = OpenImages.image(values.get(ScoreOptions.REFERENCE));
    if (values.all(ScoreOptions.IMAGE).contains(ALL)) {
      values = values.with(ScoreOptions.IMAGE, others(reference, values));
    }
    try (Inputs inputs = new Inputs(console.newLog())) {
      Function<String, Source> sources =
          OpenImages.sources(values.get(ScoreOptions.REFERENCE), values.get(ScoreOptions.IMAGE));
      Comparison comparison = ScoreOptions.comparison(values, inputs, sources, console);
      show(comparison, reference.getTitle(), values);
    }
  }

  private static Values ask(ImagejConsole console) {
    ImagePlus current = OpenImages.current();
    Form form =
        new Form("MRI Compare", ScoreOptions.COMMAND, "imagej.md#mri-compare")
            .withDataOptions(ScoreOptions.REFERENCE);
    Field reference = form.field(ScoreOptions.REFERENCE);
    Field image = form.field(ScoreOptions.IMAGE);
    image.choices.set(0, ALL);
    image.value = current.getTitle();
    reference.choices.remove(OpenImages.NONE);
    if (Windows.isInteractive()) {
      ImagePlus likely = OpenImages.likelyReference().orElse(current);
      reference.suggest(likely.getTitle());
      boolean isCandidate = likely.getID() != current.getID() && OpenImages.canBeScored(current);
      image.suggest(isCandidate && image.allows(current.getTitle()) ? current.getTitle() : ALL);
      form.field(ScoreOptions.COMPARISON).dialogDefault = "true";
      form.onlyIf(
          () -> OpenImages.find(reference.value).map(ImagePlus::getStackSize).orElse(1) > 1,
          RunOptions.PEAK);
      OpenImages.selectionIn(Arrays.asList(likely, current))
          .ifPresent(owner -> form.field(RunOptions.REGION).suggest(OpenImages.SELECTION));
    }
    return console.ask(form);
  }

  /** Returns the titles that {@link #ALL} stands for. Maps of error are left out. */
  private static List<String> others(ImagePlus reference, Values values) {
    List<String> titles =
        OpenImages.all().stream()
            .filter(image -> image.getID() != reference.getID() && OpenImages.canBeScored(image))
            .filter(image -> Arrays.equals(image.getDimensions(), reference.getDimensions()))
            .map(ImagePlus::getTitle)
            .filter(title -> !values.all(RunOptions.REGION).contains(title))
            .filter(title -> !title.matches(".* (error|g-factor|detail map)(-\\d+)?"))
            .collect(Collectors.toList());
    if (titles.isEmpty()) {
      throw new BadInputException(
          "No other open image has the size of "
              + reference.getTitle()
              + ". Open the images to score.");
    }
    return titles;
  }

  private static void show(Comparison comparison, String reference, Values values) {
    comparison.images().forEach(image -> ScoreTables.add(image, reference));
    RunRecord record = new RunRecord(ScoreOptions.COMMAND, values);
    String stem = Format.stem(reference);
    if (values.differs(ScoreOptions.ERROR_MAP)) {
      Stack errors = comparison.errorMaps();
      record.show(
          Windows.madeFrom(reference, Windows.load(stem + " error", errors)),
          errors.size / 2 + 1,
          "");
    }
    if (values.differs(ScoreOptions.COMPARISON)) {
      CaptionedImage panel = Windows.load(stem + " comparison", comparison.panel());
      Windows.show(record.addTo(Windows.madeFrom(reference, panel)), 1, "");
    }
  }
}
