package homotopymri.cli;

import homotopymri.options.Command;
import homotopymri.options.FileOptions;
import homotopymri.options.MaskOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.ScoreOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.ToolOptions;
import homotopymri.options.Values;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/** The table of the commands of {@code hmri}, in the order in which the help lists them. */
// The suppliers and the actions are lambdas without state.
@SuppressWarnings("ImmutableEnumChecker")
enum Subcommand {
  DEMO(
      "Reconstruct a real brain slice from a quarter of its k-space.",
      () -> ToolOptions.DEMO,
      DemoCommand::run),
  RECONSTRUCT(
      "Reconstruct an image or a stack from undersampled k-space.",
      () -> ReconstructOptions.COMMAND,
      ReconstructCommand::run),
  SCORE("Score any images against a reference.", () -> ScoreOptions.COMMAND, ScoreCommand::run),
  MASK(
      "Generate a sampling mask or a trajectory, or learn a mask from scans (experimental).",
      () -> MaskOptions.COMMAND,
      MaskCommand::run),
  STUDY(
      "Score scans over patterns, accelerations, noise levels, methods and seeds.",
      () -> StudyOptions.COMMAND,
      StudyCommands::study),
  MERGE(
      "Join the shards of a study, and write its summary and report.",
      () -> ToolOptions.MERGE,
      StudyCommands::merge),
  INFO(
      "Say what a file holds, and how it would be read.",
      () -> FileOptions.INFO,
      FileCommands::info),
  CONVERT("Write an array in another format.", () -> FileOptions.CONVERT, FileCommands::convert),
  PAPER(
      "Run an experiment of the paper, beside its published results.",
      () -> ToolOptions.PAPER,
      PaperCommand::run);

  /** One sentence, for the help. */
  final String description;

  /** The options are built only when they are needed, because building them all slows the start. */
  final Supplier<Command> options;

  private final BiConsumer<Values, Console> action;

  Subcommand(String description, Supplier<Command> options, BiConsumer<Values, Console> action) {
    this.description = description;
    this.options = options;
    this.action = action;
  }

  /** Runs the command with the arguments after its name, or prints its help. */
  void run(String[] args, Console console) {
    Flags flags = new Flags(this);
    Optional<Values> values = flags.parse(args);
    if (values.isPresent()) {
      action.accept(values.get(), console);
    } else {
      console.result(flags.help());
    }
  }
}
