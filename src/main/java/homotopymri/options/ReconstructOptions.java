package homotopymri.options;

import homotopymri.job.ComplexPart;
import homotopymri.job.Job;
import homotopymri.job.OutputSelection;
import homotopymri.job.OutputSelection.Extra;
import homotopymri.job.Sampler;
import homotopymri.message.InputError;
import homotopymri.recon.Method;
import homotopymri.recon.Settings;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The options of {@code reconstruct} and MRI Reconstruct. Those that choose its outputs are
 * declared here.
 */
public final class ReconstructOptions {
  private static final Group GROUP = new Group("Output");
  private static final Group TRUST = new Group("Checks that need no reference");

  public static final Option<String> OUT =
      GROUP
          .output(
              "out",
              "",
              "The reconstruction: .tif, .png, .npy, .cfl, .mat, .nii, .nii.gz, .dcm, or .h5 as"
                  + " fastMRI takes it.")
          .required()
          .commandLineOnly();
  public static final Option<ComplexPart> OUTPUT =
      GROUP
          .choice(
              "output",
              ComplexPart.class,
              "Output",
              "What is kept. With auto, .npy, .cfl and .mat get a complex image whole, and the rest"
                  + " its magnitude.")
          .byDefault("auto");
  public static final Option<String> PATH =
      GROUP.output("path", "", "The path stack: an image for each lambda.").commandLineOnly();
  public static final Option<String> TABLE =
      GROUP
          .output("table", "Path table", "Each step's lambda, support, residual, BIC and PSNR.")
          .shownAs("FILE.csv");
  public static final Option<Integer> PATH_SLICE =
      GROUP
          .integer(
              "path-slice",
              "Path slice",
              "The slice whose path is kept, from 1. The default is the middle one.")
          .dataSpecific();
  public static final Option<Boolean> SLICE_ONLY =
      GROUP
          .flag(
              "slice-only",
              "This slice only",
              "Reconstruct only the path slice of a stack; in a series, all frames of that slice.")
          .dataSpecific();
  public static final Option<String> ZERO_FILLED =
      GROUP.output("zero-filled", "Zero-filled image", "The zero-filled image.");
  static final Option<String> ERROR_MAP =
      GROUP.output("error-map", "Error map", "The absolute error against the reference.");
  public static final Option<String> COMPARISON =
      RunOptions.comparison(GROUP, " Without a reference, it shows the estimated error.");
  public static final Option<String> PROFILE =
      GROUP
          .output("profile", "", "The x-t profile of a series, beside the reference's.")
          .commandLineOnly();
  public static final Option<Boolean> PLOT =
      GROUP
          .flag("plot", "Path plot", "Plot PSNR along the path, and BIC if that picks the result.")
          .imagejOnly();
  public static final Option<Boolean> HIDE_PATH =
      GROUP.flag("hide-path", "Path stack", "An image for each lambda.").imagejOnly();
  public static final Option<Boolean> HIDE_RESULT =
      GROUP.flag("hide-result", "Reconstruction", "The result itself.").imagejOnly();
  public static final Option<Boolean> JSON = RunOptions.json(GROUP);

  public static final Option<String> ESTIMATE_ERROR =
      TRUST.output(
          "estimate-error",
          "Estimated error",
          "The estimated error of each pixel, and with it the estimated PSNR. It is NaN where no"
              + " estimate can be trusted.");
  public static final Option<String> G_FACTOR =
      TRUST.output(
          "g-factor",
          "Noise (g-factor)",
          "The noise of each pixel, over that of a full scan and over the square root of R.");
  public static final Option<String> DETAIL_MAP =
      TRUST.output(
          "detail-map",
          "Detail map",
          "The fraction of a small spot's contrast that is kept at each place.");
  public static final Option<String> SAVE_MAPS =
      TRUST
          .output(
              "save-maps",
              "Show coil maps",
              "The coil maps, in a form that can be given as maps again.")
          .dataSpecific();
  public static final Option<Integer> REPLICAS =
      TRUST
          .integer(
              "replicas",
              "Noise replicas",
              "The number of reconstructions with added noise that the g-factor is taken from.")
          .byDefault("50")
          .checkedBy(count -> Settings.of(Method.ZERO_FILLED).withReplicas(count));

  public static final Command COMMAND =
      new Command(
              ScanOptions.GROUP,
              StackOptions.GROUP,
              StackOptions.TRAJECTORIES,
              ReadingOptions.GROUP,
              PatternOptions.GROUP,
              MaskShapeOptions.GROUP,
              MethodOptions.PATH,
              MethodOptions.PAPER,
              GROUP,
              TRUST,
              RunOptions.SCORES,
              RunOptions.GROUP)
          .askingFirst(
              ScanOptions.IMAGE,
              ScanOptions.MASK,
              PatternOptions.ACCELERATION,
              ScanOptions.NOISE,
              MethodOptions.METHOD)
          .askingFirst(MethodOptions.parameters().toArray(new Option<?>[0]))
          .askingFirst(StackOptions.STACK, RunOptions.REGION, SLICE_ONLY)
          .presetting(PatternOptions.ACCELERATION, "4");

  private ReconstructOptions() {}

  /** The further stacks that are asked for, each with the text of its option. */
  public static Map<Extra, String> stacks(Values values) {
    Map<Extra, String> stacks = new EnumMap<>(Extra.class);
    values.find(PATH).ifPresent(text -> stacks.put(Extra.PATH, text));
    values.find(ZERO_FILLED).ifPresent(text -> stacks.put(Extra.ZERO_FILLED, text));
    values.find(ERROR_MAP).ifPresent(text -> stacks.put(Extra.ERROR_MAP, text));
    values.find(PROFILE).ifPresent(text -> stacks.put(Extra.PROFILE, text));
    values.find(ESTIMATE_ERROR).ifPresent(text -> stacks.put(Extra.ESTIMATED_ERROR, text));
    values.find(G_FACTOR).ifPresent(text -> stacks.put(Extra.G_FACTOR, text));
    values.find(DETAIL_MAP).ifPresent(text -> stacks.put(Extra.DETAIL_MAP, text));
    values.find(SAVE_MAPS).ifPresent(text -> stacks.put(Extra.COIL_MAPS, text));
    return stacks;
  }

  /**
   * The job that the values ask for. {@code takesComplex} says whether a complex image is kept
   * whole by default.
   */
  public static Job job(
      Values values,
      Inputs inputs,
      Function<String, Source> sources,
      boolean takesComplex,
      Path scratch) {
    if (values.differs(REPLICAS) && !values.differs(G_FACTOR)) {
      throw new InputError(
          REPLICAS.ref(), " goes with ", G_FACTOR.ref(), ". Give both, or neither.");
    }
    Settings settings = MethodOptions.settings(values).withReplicas(values.get(REPLICAS));
    ScanOptions data = new ScanOptions(values, inputs, sources);
    Sampler sampler = data.sampler();
    Set<Extra> extras = new HashSet<>(stacks(values).keySet());
    if (values.differs(TABLE) || values.get(PLOT)) {
      extras.add(Extra.PATH_SCORES);
    }
    if (values.differs(COMPARISON)) {
      extras.add(Extra.COMPARISON);
    }
    ComplexPart part =
        !values.differs(OUTPUT) && takesComplex && sampler.isComplex()
            ? ComplexPart.COMPLEX
            : values.get(OUTPUT);
    int pathSlice = values.find(PATH_SLICE).orElse(0);
    OutputSelection outputs =
        new OutputSelection(
            part,
            extras,
            pathSlice,
            values.get(SLICE_ONLY),
            scratch,
            FileOptions.recorded(COMMAND, values));
    return new Job(sampler, data.scoring(sampler), settings, outputs);
  }
}
