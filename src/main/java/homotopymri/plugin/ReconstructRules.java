package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.Role;
import homotopymri.message.Notes;
import homotopymri.options.MethodOptions;
import homotopymri.options.Option;
import homotopymri.options.PatternOptions;
import homotopymri.options.ReadingOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.RunOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.StackOptions;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.window.OpenImages;
import homotopymri.recon.Method;
import homotopymri.recon.Stacking;
import homotopymri.scan.input.ArrayRequest;
import homotopymri.scan.input.Domain;
import homotopymri.scan.input.DomainGuess;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.text.Labels;
import java.util.function.Supplier;

/** The rules that say which fields of MRI Reconstruct apply to the chosen data, mask and method. */
final class ReconstructRules {
  private final Form form;

  /** What is known of the image, with the values that it was found for. */
  private String inspected = "";

  private boolean mayBeKspace;
  private int images;
  private int frames;

  private ReconstructRules(Form form) {
    this.form = form;
  }

  static void applyTo(Form form) {
    new ReconstructRules(form).apply();
  }

  private void apply() {
    Field mask = form.field(ScanOptions.MASK);
    Field noise = form.field(ScanOptions.NOISE);
    Supplier<String> pattern =
        () -> mask.value.startsWith(Field.DRAW) ? mask.value.substring(Field.DRAW.length()) : "";
    PatternRules.applyTo(form, pattern);
    form.onlyIf(() -> !pattern.get().isEmpty() || noise.isChanged(), PatternOptions.SEED);
    form.onlyIf(
        () -> pattern.get().isEmpty() && !mask.value.equals(OpenImages.NONE),
        ReadingOptions.MASK_LAYOUT,
        ReadingOptions.INVERT_MASK,
        ReadingOptions.TRANSPOSE_MASK);
    form.onlyIf(
        () -> inspect().mayBeKspace,
        ScanOptions.MAPS,
        ScanOptions.CALIBRATION,
        ScanOptions.NOISE_SCAN,
        StackOptions.TRAJECTORY,
        StackOptions.SIZE,
        StackOptions.SPOKES_PER_FRAME,
        StackOptions.DELAYS,
        ReadingOptions.KSPACE_LAYOUT,
        ReadingOptions.ORIGIN,
        RunOptions.VIRTUAL_COILS,
        ReconstructOptions.SAVE_MAPS);
    form.onlyIf(
        () -> inspect().images > 1 || form.field(StackOptions.SPOKES_PER_FRAME).isChanged(),
        StackOptions.STACK,
        ReconstructOptions.SLICE_ONLY,
        ReconstructOptions.PATH_SLICE,
        RunOptions.PEAK);
    form.onlyIf(form.field(ReconstructOptions.G_FACTOR)::isSet, ReconstructOptions.REPLICAS);
    Field method = form.field(MethodOptions.METHOD);
    for (Option<?> option : MethodOptions.parameters()) {
      form.onlyIf(() -> isUsedBy(Method.of(method.value), option), option);
    }
    Field stack = form.field(StackOptions.STACK);
    stack.automatic = () -> inspect().frames > 1 ? Labels.of(Stacking.SERIES) : Option.AUTO;
    stack.hint =
        () ->
            stack.isChanged() || inspect().frames == 1
                ? ""
                : "A series, as the data have " + frames + " time frames.";
  }

  /** Zero filling accepts some options from older macros, but has no use for them. */
  private static boolean isUsedBy(Method method, Option<?> option) {
    return method != Method.ZERO_FILLED && MethodOptions.applies(option, method);
  }

  /** Looks at the image again if it, or the way to read it, has changed. */
  private ReconstructRules inspect() {
    String title = form.field(ScanOptions.IMAGE).value;
    String input = form.field(ScanOptions.INPUT).value;
    Field axes = form.field(ReadingOptions.AXES);
    String key = String.join("\n", title, input, axes.value);
    if (key.equals(inspected)) {
      return this;
    }
    inspected = key;
    String letters = axes.isChanged() ? axes.value.trim() : "";
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      Source source = OpenImages.source(title);
      mayBeKspace =
          input.equals(Option.AUTO)
              ? DomainGuess.of(source, letters, "", Notes.NONE) == Domain.KSPACE
              : input.equals(Labels.of(Domain.KSPACE));
      Dataset data =
          inputs.open(
              source, ArrayRequest.as(mayBeKspace ? Role.KSPACE : Role.IMAGE).withAxes(letters));
      images = data.slices();
      // The planes of 3-D k-space are reconstructed as a volume, even if it has several frames.
      frames = mayBeKspace && data.stack().depth > 1 ? 1 : data.stack().wholeFrames();
    } catch (BadInputException reportedByThePreview) {
      // Any field may be the remedy.
      mayBeKspace = true;
      images = 2;
      frames = 1;
    }
    return this;
  }
}
