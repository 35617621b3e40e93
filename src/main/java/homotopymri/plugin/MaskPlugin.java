package homotopymri.plugin;

import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.io.bytes.TempFiles;
import homotopymri.job.masks.LearnedMask;
import homotopymri.job.masks.SamplingSet;
import homotopymri.options.LearningOptions;
import homotopymri.options.MaskOptions;
import homotopymri.options.MaskShapeOptions;
import homotopymri.options.Option;
import homotopymri.options.PatternOptions;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.window.CaptionedImage;
import homotopymri.plugin.window.GeneratedMasks;
import homotopymri.plugin.window.LogImage;
import homotopymri.plugin.window.OpenImages;
import homotopymri.plugin.window.RunRecord;
import homotopymri.plugin.window.Windows;
import homotopymri.sampling.Pattern;
import homotopymri.text.Numbers;
import ij.ImagePlus;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The command MRI Sampling Mask, which generates or learns a mask or a trajectory. */
public final class MaskPlugin extends MenuCommand {
  @Override
  void execute(ImagejConsole console) {
    Values values = ask(console);
    if (values.differs(LearningOptions.LEARN)) {
      Path scratch = TempFiles.newName(TempFiles.systemFolder());
      LearnedMask learned = LearningOptions.learn(values, scratch, console.newLog(), console);
      show(learned.sampling, learned.record, values, console);
    } else {
      Values applicable = PatternOptions.applicable(values);
      show(MaskOptions.generate(applicable), null, applicable, console);
    }
  }

  /** Shows the mask or trajectory. {@code provenance} says how it was learned, if it was. */
  private static void show(
      SamplingSet sampling, @Nullable String provenance, Values values, ImagejConsole console) {
    if (!console.isWatched) {
      console.print(sampling.describe());
    }
    RunRecord record =
        new RunRecord(MaskOptions.COMMAND, values).sampling(sampling.sampledFraction());
    Pattern pattern = values.get(PatternOptions.PATTERN);
    // A macro that gives no title gets the one that it has always had.
    String title = values.find(MaskOptions.TITLE).orElse(sampling.noun() + " " + pattern);
    GeneratedMasks.freeTitle(title, values.differs(MaskOptions.TITLE));
    if (values.differs(MaskOptions.PSF)) {
      Stack psf = Stack.of(sampling.pointSpread(), Stack.Values.REAL, Geometry.NONE);
      LogImage spread = new LogImage(Windows.load("psf " + pattern, psf));
      record.show(Windows.madeFrom(title, spread), 1, LogImage.CAPTION);
    }
    CaptionedImage image = Windows.load(title, sampling.stack());
    GeneratedMasks.mark(image, title, description(values));
    if (provenance != null) {
      image.setProperty("Info", provenance);
    }
    record.show(image, 1, "");
    Windows.activate(image);
  }

  /** A title that says what the mask is, such as "mask radial 40 spokes 256x256". */
  private static String description(Values values) {
    StringJoiner words = new StringJoiner(" ");
    words
        .add(values.get(MaskShapeOptions.OFF_GRID) ? "trajectory" : "mask")
        .add(values.get(PatternOptions.PATTERN).toString());
    words.add(
        values
            .find(PatternOptions.SPOKES)
            .map(spokes -> spokes + " spokes")
            .orElseGet(
                () -> "for R " + Numbers.significant(values.get(PatternOptions.ACCELERATION), 3)));
    words.add(
        values.differs(LearningOptions.LEARN)
            ? "learned"
            : Numbers.size(values.get(MaskOptions.WIDTH), values.get(MaskOptions.HEIGHT)));
    for (Option<?> option :
        Arrays.asList(
            MaskShapeOptions.CENTRE,
            MaskShapeOptions.PHASE_ENCODE,
            MaskShapeOptions.PARTIAL_FOURIER,
            PatternOptions.SEED,
            MaskOptions.FRAMES)) {
      if (values.differs(option)) {
        words.add(option.name + " " + values.texts(option).get(0));
      }
    }
    return words.toString();
  }

  private static void addRules(Form form) {
    Field learn = form.field(LearningOptions.LEARN);
    PatternRules.applyTo(form, () -> form.field(PatternOptions.PATTERN).value);
    form.onlyIf(() -> !learn.isSet(), MaskOptions.WIDTH, MaskOptions.HEIGHT);
    form.onlyIf(
        learn::isSet, LearningOptions.KSPACE, LearningOptions.AXES, LearningOptions.THREADS);
    form.field(MaskOptions.TITLE).automatic =
        () -> description(form.valuesWithout(MaskOptions.TITLE));
    form.summarising(values -> "The title will be '" + values.get(MaskOptions.TITLE) + "'.");
  }

  private static Values ask(ImagejConsole console) {
    Form form =
        new Form("MRI Sampling Mask", MaskOptions.COMMAND, "imagej.md#mri-sampling-mask")
            .withDataOptions(LearningOptions.LEARN);
    Optional<ImagePlus> scan = Windows.isInteractive() ? OpenImages.likelyScan() : Optional.empty();
    scan.ifPresent(image -> {
      form.field(MaskOptions.WIDTH).suggest(Integer.toString(image.getWidth()));
      form.field(MaskOptions.HEIGHT).suggest(Integer.toString(image.getHeight()));
    });
    if (Windows.isInteractive()) {
      addRules(form);
    }
    form.withPreview(
        values -> progress -> MaskPreview.of(PatternOptions.applicable(values), scan, progress));
    return console.ask(form);
  }
}
