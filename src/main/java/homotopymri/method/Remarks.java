package homotopymri.method;

import java.util.ArrayList;
import java.util.List;

/** What the user should know of how a slice was reconstructed, as sentences. */
public final class Remarks {
  /** Choices that were made for them. */
  public final List<String> notes = new ArrayList<>();

  /** Signs that the image may be wrong. */
  public final List<String> warnings = new ArrayList<>();
}
