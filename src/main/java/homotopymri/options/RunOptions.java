package homotopymri.options;

import homotopymri.job.score.Peak;
import homotopymri.job.score.Region;
import homotopymri.message.InputError;
import homotopymri.recon.Method;
import homotopymri.recon.Settings;
import homotopymri.runtime.Limits;
import homotopymri.scan.input.Source;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The options that a single run and a study share. */
public final class RunOptions {
  static final Group GROUP = new Group("Coils and threads");
  static final Group SCORES = new Group("Scores");

  public static final Option<String> VIRTUAL_COILS =
      GROUP
          .text(
              "virtual-coils",
              "Virtual coils",
              "Compress the coils to as many as the data need, not at all, or to N.")
          .shownAs("auto|all|N")
          .byDefault("auto")
          .checkedBy(RunOptions::coils);

  public static final Option<Peak> PEAK =
      SCORES
          .choice(
              "peak",
              Peak.class,
              "Peak for PSNR",
              "The peak of a stack's PSNR: the maximum of the whole volume, or of each slice.")
          .byDefault("volume");
  public static final Option<String> REGION =
      SCORES
          .input(
              "region",
              "Score inside",
              "Score only inside an image that is not zero there, an ROI file of ImageJ, or the"
                  + " foreground that is found in the reference.")
          .shownAs("FILE|foreground")
          .notStored();
  public static final Option<Integer> THREADS = threadsIn(GROUP);

  private RunOptions() {}

  static Option<Integer> threadsIn(Group group) {
    return group
        .integer("threads", "Threads", "How many to use. The default is one for each core.")
        .checkedBy(Limits::checkThreads)
        .notStored();
  }

  public static int threads(Values values) {
    return values.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  /** The settings of {@code method} that these options give. */
  public static Settings.Builder settings(Method method, Values values) {
    return Settings.builder(method)
        .threads(threads(values))
        .virtualCoils(coils(values.get(VIRTUAL_COILS)));
  }

  private static int coils(String text) {
    String word = text.trim().toLowerCase(Locale.ROOT);
    if (!word.matches("auto|all|0*[1-9]\\d{0,8}")) {
      throw new InputError(
          VIRTUAL_COILS.ref(), " is '" + text + "'. Use auto, all, or a number from 1.");
    }
    return word.equals("auto")
        ? Settings.AUTO_COILS
        : word.equals("all") ? Settings.ALL_COILS : Integer.parseInt(word);
  }

  /** The region to score; null for the whole image. */
  public static @Nullable Source region(Values values, Function<String, Source> sources) {
    return values
        .find(REGION)
        .map(name -> name.equals(Region.FOREGROUND.label) ? Region.FOREGROUND : sources.apply(name))
        .orElse(null);
  }

  static Option<String> comparison(Group group, String moreHelp) {
    return group
        .output(
            "comparison",
            "Comparison",
            "A picture of one slice beside its reference, with a detail, the errors and the"
                + " scores."
                + moreHelp)
        .shownAs("FILE.png");
  }

  static Option<Boolean> json(Group group) {
    return group.flag("json", "", "Print the results as JSON.").commandLineOnly();
  }

  static void checkNoise(double level) {
    Limits.checkNoise("A noise level", level);
  }
}
