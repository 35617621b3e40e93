package homotopymri.method;

import java.util.LinkedHashSet;
import java.util.Set;

/** What the user should know of how a slice was reconstructed, as sentences. */
public final class Remarks {
  /** Choices that were made for them. */
  public final Set<String> notes = new LinkedHashSet<>();

  /** Signs that the image may be wrong. */
  public final Set<String> warnings = new LinkedHashSet<>();

  void addAll(Remarks other) {
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }
}
