package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.scan.Source;
import homotopymri.text.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** What went wrong with single scans, while the others went on. Thread-safe. */
final class Failures {
  private final Set<String> messages = new ConcurrentSkipListSet<>();
  private final Notes notes;

  Failures(Notes notes) {
    this.notes = notes;
  }

  void add(Source scan, BadInputException failure) {
    String cause = String.valueOf(failure.getMessage());
    String message = cause.contains(scan.label) ? cause : scan.label + ": " + cause;
    if (messages.add(message)) {
      notes.warn("Left out: " + message);
    }
  }

  List<String> messages() {
    return new ArrayList<>(messages);
  }
}
