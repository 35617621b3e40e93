package homotopymri.options;

import homotopymri.BadInputException;
import homotopymri.job.Peak;
import homotopymri.kernel.Limits;

/** The options that a single run and a study share. */
public final class RunOptions {
  static final Group GROUP = new Group("Scores and threads");

  public static final Option<Peak> PEAK =
      GROUP
          .choice("peak", Peak.class, "Peak for PSNR", "A stack's peak for PSNR.")
          .byDefault("volume");
  public static final Option<Integer> THREADS =
      GROUP
          .whole("threads", "Threads", "The default is one for each core.")
          .within(Limits::checkThreads)
          .notStored();

  private RunOptions() {}

  public static int threads(Values values) {
    return values.find(THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  static Option<Boolean> json(Group group) {
    return group
        .flag("json", "", "Print the figures as one JSON object.")
        .only(Option.FrontEnd.COMMAND_LINE);
  }

  static void checkNoise(double level) {
    if (!(level >= 0 && Double.isFinite(level))) {
      throw new BadInputException(
          "A noise level is " + level + ". Use a standard deviation of 0 or more.");
    }
  }
}
