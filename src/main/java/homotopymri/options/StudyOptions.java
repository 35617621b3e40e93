package homotopymri.options;

import homotopymri.BadInputException;
import homotopymri.job.external.ExternalProgram;
import homotopymri.job.score.QualityTarget;
import homotopymri.message.InputError;
import homotopymri.recon.Method;
import homotopymri.sampling.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The options of {@code study} and MRI Undersampling Study. */
public final class StudyOptions {
  private static final int MAX_SEEDS = 10_000;
  private static final Group GROUP = new Group("Scans and conditions");

  public static final Option<String> IMAGE =
      GROUP.input("image", "Open image or stack", "A scan that is open.").imagejOnly().notStored();
  public static final Option<String> IMAGES =
      GROUP
          .folder("images", "Folder of scans", "Images, or fully sampled k-space.")
          .macroKey("folder")
          .shownAs("FILE_OR_DIR")
          .many()
          .required()
          .notStored();
  public static final Option<String> MASKS =
      GROUP
          .folder("masks", "Your own masks", "Your own masks, beside or in place of patterns.")
          .shownAs("FILE")
          .many()
          .notStored();
  public static final Option<Pattern> PATTERNS =
      GROUP.choice("patterns", Pattern.class, "Patterns", "The masks to generate.").many();
  public static final Option<Double> ACCELERATIONS =
      GROUP
          .number(
              "accelerations",
              "Accelerations",
              "The accelerations at which each pattern is generated.")
          .shownAs("R")
          .many();
  public static final Option<Double> NOISE =
      GROUP
          .number("noise", "Noise levels (SD)", "Noise levels to add, in the images' units.")
          .shownAs("SIGMA")
          .byDefault("0")
          .many()
          .checkedBy(RunOptions::checkNoise);
  public static final Option<Method> METHODS =
      GROUP
          .choice(
              "methods",
              Method.class,
              "Methods",
              "The methods to compare. Zero filling is always added.")
          .byDefault("balanced")
          .many();
  public static final Option<String> SWEEP =
      GROUP
          .verbatim(
              "sweep",
              "Sweep, such as gamma=0.6,0.8",
              "Run the methods at several values of an option, such as gamma=0.6,0.8. Several"
                  + " sweeps run in every combination. The options are: "
                  + sweepableNames()
                  + ".")
          .shownAs("OPTION=VALUE,VALUE")
          .many();
  public static final Option<String> BASELINE =
      GROUP
          .verbatim(
              "baseline",
              "Baseline method",
              "Compare every method with this one of the study, scan by scan and with a paired"
                  + " test. The default is zero filling.")
          .shownAs("METHOD");
  public static final Option<String> EXTERNAL =
      GROUP
          .verbatim(
              "external",
              "Your own methods",
              "A program that gets the same samples, such as \"mine=python3 recon.py {kspace.npy}"
                  + " {mask.npy} {out.npy}\". It runs without a shell.")
          .shownAs("NAME=COMMAND")
          .many()
          .checkedBy(ExternalProgram::new);
  public static final Option<Double> TIMEOUT =
      GROUP
          .number(
              "timeout",
              "Their time limit (s)",
              "The seconds that such a program gets for one scan.")
          .shownAs("SECONDS")
          .byDefault("3600")
          .checkedBy(StudyOptions::checkTimeout)
          .notStored();
  public static final Option<String> TARGET =
      GROUP
          .text(
              "target",
              "Target, such as psnr=35",
              "Report the highest acceleration that still meets it.")
          .shownAs("psnr=DB|ssim=S|detail=D")
          .many()
          .checkedBy(QualityTarget::new);
  public static final Option<String> REGION_FILE =
      GROUP
          .folder(
              "region-file",
              "Region file or folder",
              "The region, from a file or one for each scan.")
          .imagejOnly()
          .notStored()
          .dataSpecific();
  public static final Option<Integer> SEEDS =
      GROUP
          .integer("seeds", "Seeds", "Repeat with the seeds 0 to N - 1, for masks and noise.")
          .byDefault("1")
          .checkedBy(StudyOptions::checkSeeds);
  public static final Option<Boolean> KSPACE = ReadingOptions.kspace(GROUP);
  public static final Option<Boolean> RELATIVE_NOISE =
      GROUP.flag(
          "relative-noise",
          "Noise relative to the peak",
          "The noise levels are fractions of each scan's maximum.");
  public static final Option<Boolean> DETAIL =
      GROUP.flag(
          "detail",
          "Measure detail kept",
          "Also measure the fraction of a small spot's contrast that each built-in method keeps."
              + " The study then takes about four times as long.");
  public static final Option<Boolean> KEEP_IMAGES =
      GROUP
          .flag(
              "keep-images",
              "Keep every image",
              "Save every reconstruction as a TIFF, under images/ in the study's folder. Missing"
                  + " images of finished rows are made again.")
          .notStored();
  public static final Option<String> SHARD =
      GROUP
          .text("shard", "Part (I/N)", "Run only part I of N. Shards may share the folder.")
          .shownAs("I/N")
          .byDefault("1/1")
          .notStored()
          .dataSpecific();
  public static final Option<Boolean> RECOMPUTE =
      GROUP
          .flag(
              "recompute",
              "Recompute outdated rows",
              "Compute again the rows whose method or data has changed since. The old ones go to"
                  + " superseded.csv.")
          .notStored()
          .dataSpecific();
  public static final Option<String> OUT =
      GROUP
          .folder(
              "out",
              "Output folder",
              "The study's folder. The same command resumes it, and one with more scans, conditions"
                  + " or methods extends it.")
          .required()
          .notStored();

  public static final Command COMMAND =
      new Command(
              GROUP,
              StackOptions.GROUP,
              MaskShapeOptions.GROUP,
              ReadingOptions.GROUP,
              RunOptions.SCORES,
              RunOptions.GROUP)
          .askingFirst(
              IMAGE,
              IMAGES,
              PATTERNS,
              ACCELERATIONS,
              METHODS,
              SWEEP,
              BASELINE,
              NOISE,
              SEEDS,
              TARGET,
              OUT)
          .presetting(PATTERNS, "radial,lines,points")
          .presetting(ACCELERATIONS, "2,4,6,8");

  private StudyOptions() {}

  /** The options that {@link #SWEEP} takes: all that change the image which a method makes. */
  public static List<Option<?>> sweepable() {
    List<Option<?>> options = new ArrayList<>(MethodOptions.parameters());
    options.add(RunOptions.VIRTUAL_COILS);
    return options;
  }

  public static String sweepableNames() {
    return sweepable().stream().map(option -> option.name).collect(Collectors.joining(", "));
  }

  public static List<ExternalProgram> programs(Values values) {
    return values.all(EXTERNAL).stream().map(ExternalProgram::new).collect(Collectors.toList());
  }

  public static List<QualityTarget> targets(Values values) {
    return values.all(TARGET).stream().map(QualityTarget::new).collect(Collectors.toList());
  }

  private static void checkTimeout(double seconds) {
    if (!(seconds > 0)) {
      throw new InputError(TIMEOUT.ref(), " is " + seconds + ". Give a number of seconds above 0.");
    }
  }

  private static void checkSeeds(int seeds) {
    if (seeds < 1 || seeds > MAX_SEEDS) {
      throw new BadInputException(
          "The number of seeds is " + seeds + ". Use 1 to " + MAX_SEEDS + ".");
    }
  }
}
