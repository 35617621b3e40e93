package homotopymri.message;

import homotopymri.BadInputException;

/**
 * A refusal whose message refers to options. Java callers read it in the API's words, and the other
 * front ends word {@link Text#of} the exception for themselves.
 */
public class InputError extends BadInputException {
  private static final long serialVersionUID = 1L;

  final transient Text text;

  /** Takes the parts of the message, as {@link Text#of} does. */
  public InputError(Object... parts) {
    super(Text.of(parts).in(Wording.JAVA));
    text = Text.of(parts);
  }

  /** Keeps the failure that led to this one. */
  public final InputError causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }
}
