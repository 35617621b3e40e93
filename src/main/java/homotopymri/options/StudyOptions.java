package homotopymri.options;

import homotopymri.BadInputException;
import homotopymri.options.Option.FrontEnd;
import homotopymri.options.Option.Kind;
import homotopymri.recon.Method;
import homotopymri.sampling.Pattern;

/** The options of {@code study} and MRI Undersampling Study. */
public final class StudyOptions {
  private static final int MOST_SEEDS = 10_000;
  private static final Group GROUP = new Group("Scans and conditions");

  public static final Option<String> IMAGE =
      GROUP
          .place("image", Kind.INPUT, "Open image or stack", "A scan that is open.")
          .only(FrontEnd.MACRO, FrontEnd.DIALOG)
          .notStored();
  public static final Option<String> IMAGES =
      GROUP
          .place("images", Kind.FOLDER, "Folder of scans", "Images, or fully sampled k-space.")
          .macroKey("folder")
          .shownAs("FILE_OR_DIR")
          .many()
          .required()
          .notStored();
  public static final Option<String> MASKS =
      GROUP
          .place(
              "masks",
              Kind.FOLDER,
              "Your own masks",
              "Your own masks, beside or in place of patterns.")
          .shownAs("FILE")
          .many()
          .notStored();
  public static final Option<Pattern> PATTERNS =
      GROUP.choice("patterns", Pattern.class, "Patterns", "The masks to draw.").many();
  public static final Option<Double> ACCELERATIONS =
      GROUP
          .number("accelerations", "Accelerations", "Each pattern is drawn at each.")
          .shownAs("R")
          .many();
  public static final Option<Double> NOISE =
      GROUP
          .number("noise", "Noise levels (SD)", "Noise levels to add, in the images' units.")
          .shownAs("SIGMA")
          .byDefault("0")
          .many()
          .within(RunOptions::checkNoise);
  public static final Option<Method> METHODS =
      GROUP
          .choice("methods", Method.class, "Methods", "Zero filling is always added.")
          .byDefault("balanced")
          .many();
  public static final Option<Integer> SEEDS =
      GROUP
          .whole("seeds", "Seeds", "Repeat with the seeds 0 to N - 1, for masks and noise.")
          .byDefault("1")
          .within(StudyOptions::checkSeeds);
  public static final Option<Boolean> KSPACE =
      GROUP.flag(
          "kspace",
          "Scans are k-space",
          "The files hold k-space, though their format does not say so.");
  public static final Option<Boolean> RELATIVE_NOISE =
      GROUP.flag(
          "relative-noise",
          "Noise relative to the peak",
          "The noise levels are shares of each scan's maximum.");
  public static final Option<String> SHARD =
      GROUP
          .text("shard", "Shard", "Run only part I of N. Shards may share the folder.")
          .shownAs("I/N")
          .byDefault("1/1")
          .notStored();
  public static final Option<Boolean> RECOMPUTE =
      GROUP
          .flag(
              "recompute",
              "Recompute outdated rows",
              "Compute again the rows whose method or data has changed since. The old ones go to"
                  + " superseded.csv.")
          .notStored();
  public static final Option<String> OUT =
      GROUP
          .place(
              "out",
              Kind.FOLDER,
              "Output folder",
              "The study's folder. The same command resumes it.")
          .required()
          .notStored();

  public static final Command COMMAND =
      new Command(
              GROUP,
              StackOptions.GROUP,
              DrawingOptions.GROUP,
              ReadingOptions.GROUP,
              RunOptions.GROUP)
          .askingFirst(IMAGE, IMAGES, PATTERNS, ACCELERATIONS, METHODS, NOISE, SEEDS, OUT)
          .presetting(PATTERNS, "radial,lines,points")
          .presetting(ACCELERATIONS, "2,4,6,8");

  private StudyOptions() {}

  private static void checkSeeds(int seeds) {
    if (seeds < 1 || seeds > MOST_SEEDS) {
      throw new BadInputException(
          "The number of seeds is " + seeds + ". Use 1 to " + MOST_SEEDS + ".");
    }
  }
}
