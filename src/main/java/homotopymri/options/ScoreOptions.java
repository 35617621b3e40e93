package homotopymri.options;

import homotopymri.job.score.Comparison;
import homotopymri.message.Progress;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The options of {@code score} and MRI Compare. */
public final class ScoreOptions {
  private static final Group IMAGES = new Group("Images");
  private static final Group OUTPUT = new Group("Output");

  public static final Option<String> REFERENCE =
      IMAGES
          .input("reference", "Reference", "The true image, or fully sampled k-space.")
          .required();
  public static final Option<String> IMAGE =
      IMAGES
          .input("image", "Image to score", "The images to score, from any program.")
          .many()
          .required();
  public static final Option<String> ERROR_MAP =
      OUTPUT.output(
          "error-map", "Error map", "The absolute error of each image in turn, as one stack.");
  public static final Option<String> COMPARISON = RunOptions.comparison(OUTPUT, "");
  public static final Option<Boolean> JSON = RunOptions.json(OUTPUT);

  public static final Command COMMAND =
      new Command(IMAGES, RunOptions.SCORES, OUTPUT)
          .askingFirst(REFERENCE, IMAGE, RunOptions.REGION, RunOptions.PEAK, COMPARISON, ERROR_MAP);

  private ScoreOptions() {}

  /** {@code sources} finds the file or the window that an option names. */
  public static Comparison comparison(
      Values values, Inputs inputs, Function<String, Source> sources, Progress progress) {
    return new Comparison(
        sources.apply(values.get(REFERENCE)),
        values.all(IMAGE).stream().map(sources).collect(Collectors.toList()),
        RunOptions.region(values, sources),
        values.get(RunOptions.PEAK),
        inputs,
        progress);
  }
}
