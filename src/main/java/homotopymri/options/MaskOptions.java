package homotopymri.options;

import homotopymri.BadInputException;
import homotopymri.options.Option.FrontEnd;
import homotopymri.options.Option.Kind;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;

/** The options of {@code mask} and MRI Sampling Mask. */
public final class MaskOptions {
  private static final Group GROUP = new Group("Size and output");

  static final Option<String> SIZE =
      GROUP
          .text("size", "", "The size of k-space.")
          .shownAs("WIDTHxHEIGHT")
          .within(MaskOptions::checkSize)
          .required()
          .only(FrontEnd.COMMAND_LINE);
  public static final Option<Integer> WIDTH =
      GROUP
          .whole("width", "Width", "Of k-space.")
          .byDefault("256")
          .only(FrontEnd.MACRO, FrontEnd.DIALOG);
  public static final Option<Integer> HEIGHT =
      GROUP
          .whole("height", "Height", "Of k-space.")
          .byDefault("256")
          .only(FrontEnd.MACRO, FrontEnd.DIALOG);
  public static final Option<String> OUT =
      GROUP
          .place("out", Kind.OUTPUT, "", "The mask, with DC at the centre.")
          .required()
          .only(FrontEnd.COMMAND_LINE);
  public static final Option<String> PSF =
      GROUP.place(
          "psf",
          Kind.OUTPUT,
          "Point-spread function",
          "The magnitude of its point-spread function, with a peak of 1.");
  public static final Option<Boolean> JSON = RunOptions.json(GROUP);

  public static final Command COMMAND =
      new Command(PatternOptions.GROUP, DrawingOptions.GROUP, GROUP)
          .askingFirst(
              PatternOptions.PATTERN,
              WIDTH,
              HEIGHT,
              PatternOptions.ACCELERATION,
              PatternOptions.SPOKES,
              DrawingOptions.CENTRE,
              DrawingOptions.PHASE_ENCODE,
              DrawingOptions.PARTIAL_FOURIER,
              PatternOptions.SEED,
              PSF)
          .presetting(PatternOptions.PATTERN, "radial")
          .presetting(PatternOptions.ACCELERATION, "4");

  private MaskOptions() {}

  public static Mask mask(Values values) {
    MaskDesign design =
        PatternOptions.design(values)
            .orElseThrow(
                () ->
                    new BadInputException(
                        "No pattern is given. Use --pattern with one of: "
                            + String.join(", ", PatternOptions.PATTERN.choices())
                            + "."));
    if (!values.differs(SIZE)) {
      return design.generate(values.get(WIDTH), values.get(HEIGHT));
    }
    String[] sides = values.get(SIZE).split("[xX×]", -1);
    return design.generate(Integer.parseInt(sides[0]), Integer.parseInt(sides[1]));
  }

  private static void checkSize(String size) {
    if (!size.matches("\\d{1,9}[xX×]\\d{1,9}")) {
      throw new BadInputException(
          "The size is '" + size + "'. Write it as WIDTHxHEIGHT, such as 256x256.");
    }
  }
}
