package homotopymri.options;

/** The options of {@code demo}, {@code merge} and {@code paper}, which ImageJ has no dialog for. */
public final class ToolOptions {
  private static final Group OF_DEMO = new Group("Output");
  private static final Group OF_MERGE = new Group("Output");
  private static final Group OF_PAPER = new Group("Size and output");

  public static final Option<String> DEMO_OUT =
      OF_DEMO.folder("out", "", "The folder for the images.").byDefault("hmri-demo");

  public static final Option<String> SHARDS =
      OF_MERGE.folder("folders", "", "The folders that the shards ran in.").many().positional();
  public static final Option<String> MERGE_OUT =
      OF_MERGE.folder("out", "", "The joined study. The default is the first folder.");

  public static final Option<String> EXPERIMENT =
      OF_PAPER
          .text(
              "experiment", "", "phantom, support, bernoulli, signal, image, phase-l1 or phase-l0.")
          .shownAs("EXPERIMENT")
          .positional();
  public static final Option<Boolean> QUICK =
      OF_PAPER.flag("quick", "", "A smaller size, which takes under a minute.");
  public static final Option<Integer> GRID =
      OF_PAPER.integer(
          "grid",
          "",
          "Phase transitions: the points on each axis, in place of the paper's 30 or 90.");
  public static final Option<Integer> TRIALS =
      OF_PAPER.integer(
          "trials", "", "The random problems at each point, in place of the paper's number.");
  public static final Option<Boolean> PAPER_JSON = RunOptions.json(OF_PAPER);
  public static final Option<String> PAPER_OUT =
      OF_PAPER
          .folder("out", "", "The folder for EXPERIMENT.csv and EXPERIMENT.png.")
          .byDefault("hmri-paper");

  public static final Command DEMO = new Command(OF_DEMO);
  public static final Command MERGE = new Command(OF_MERGE);
  public static final Command PAPER = new Command(OF_PAPER);

  private ToolOptions() {}
}
