package homotopymri.validation.checks;

import homotopymri.message.Notes;
import homotopymri.message.Text;

/** Something that is wrong with the samples. */
final class Finding {
  private final Text clause;
  private final Text warning;

  /** The {@code clause} fits into another sentence. The warning names the cause and the remedy. */
  Finding(String clause, Object... warning) {
    this.clause = Text.of(clause);
    this.warning = Text.of(warning);
  }

  /** Sends the warning, and returns the clause. */
  Text report(Notes notes) {
    notes.warn(warning);
    return clause;
  }
}
