package homotopymri.options;

import homotopymri.BadInputException;
import homotopymri.io.array.Crop;
import homotopymri.job.masks.SamplingSet;
import homotopymri.message.InputError;
import homotopymri.optim.Schedule;
import homotopymri.runtime.Limits;
import homotopymri.sampling.MaskDesign;

/** The options of {@code mask} and MRI Sampling Mask. */
public final class MaskOptions {
  private static final Group GROUP = new Group("Size and output");

  public static final Option<String> SIZE =
      GROUP
          .text("size", "", "The size of k-space.")
          .shownAs("WIDTHxHEIGHT")
          .checkedBy(MaskOptions::size)
          .commandLineOnly();
  public static final Option<Integer> WIDTH =
      GROUP.integer("width", "Width", "Of k-space.").byDefault("256").imagejOnly();
  public static final Option<Integer> HEIGHT =
      GROUP.integer("height", "Height", "Of k-space.").byDefault("256").imagejOnly();
  public static final Option<Integer> FRAMES =
      GROUP
          .integer("frames", "Frames", "Generate one for each frame of a series.")
          .byDefault("1")
          .checkedBy(count -> Schedule.checkCount("frames", count));
  public static final Option<String> OUT =
      GROUP
          .output("out", "", "The mask, with DC at the centre; or the trajectory.")
          .required()
          .commandLineOnly();
  public static final Option<String> PSF =
      GROUP.output(
          "psf",
          "Point-spread function",
          "The magnitude of its point-spread function, with a peak of 1.");
  public static final Option<String> TITLE =
      GROUP
          .verbatim(
              "title",
              "Title",
              "The title of the mask's window. If it is empty, the title says what the mask is.")
          .imagejOnly()
          .dataSpecific();
  public static final Option<Boolean> JSON = RunOptions.json(GROUP);

  public static final Command COMMAND =
      new Command(PatternOptions.GROUP, MaskShapeOptions.GROUP, LearningOptions.GROUP, GROUP)
          .askingFirst(
              PatternOptions.PATTERN,
              PatternOptions.SPOKES,
              PatternOptions.ACCELERATION,
              WIDTH,
              HEIGHT,
              MaskShapeOptions.CENTRE,
              MaskShapeOptions.PHASE_ENCODE,
              MaskShapeOptions.PARTIAL_FOURIER,
              PatternOptions.SEED,
              PSF,
              TITLE)
          .presetting(PatternOptions.PATTERN, "radial")
          .presetting(PatternOptions.ACCELERATION, "4");

  private MaskOptions() {}

  public static SamplingSet generate(Values values) {
    MaskDesign design = PatternOptions.design(values).orElse(null);
    if (design == null) {
      String patterns = String.join(", ", PatternOptions.PATTERN.choices());
      throw new InputError(
          "No pattern is given. Use ",
          PatternOptions.PATTERN.ref(),
          " with one of: ",
          patterns,
          ".");
    }
    Crop size =
        values
            .find(SIZE)
            .map(MaskOptions::size)
            .orElseGet(() -> new Crop(values.get(WIDTH), values.get(HEIGHT)));
    int frames = values.get(FRAMES);
    Limits.requireMemory(8.0 * frames * size.width * size.height, "Generating so many frames");
    return values.get(MaskShapeOptions.OFF_GRID)
        ? SamplingSet.ofTrajectories(
            frames, frame -> design.trajectory(size.width, size.height, frame))
        : SamplingSet.ofMasks(frames, frame -> design.generate(size.width, size.height, frame));
  }

  static Crop size(String size) {
    if (!size.matches("\\d{1,9}[xX×]\\d{1,9}")) {
      throw new BadInputException(
          "The size is '" + size + "'. Write it as WIDTHxHEIGHT, such as 256x256.");
    }
    String[] sides = size.split("[xX×]", -1);
    Limits.checkPlane(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
    return new Crop(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }
}
