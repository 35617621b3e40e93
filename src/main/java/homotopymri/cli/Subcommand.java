package homotopymri.cli;

import homotopymri.options.Command;
import homotopymri.options.Values;

/** A command of {@code hmri}. */
interface Subcommand {
  /** One sentence, for the help. */
  String description();

  Command options();

  /** Returns the exit status. */
  int run(Values values, Console console);
}
