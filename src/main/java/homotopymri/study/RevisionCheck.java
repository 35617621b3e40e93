package homotopymri.study;

import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.Text;
import homotopymri.options.StudyOptions;
import homotopymri.study.plan.Plan;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import homotopymri.study.store.StudyFolder;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The check that a resumed study does not mix its finished rows with rows from other data, or from
 * another revision of a method.
 */
final class RevisionCheck {
  private static final Text REMEDY =
      Text.of(
          StudyOptions.RECOMPUTE.ref(),
          " computes those rows again, and keeps the old ones in " + StudyFolder.SUPERSEDED + ".");

  private RevisionCheck() {}

  /** Refuses to add to outdated rows. It only warns of an outdated method that has all its rows. */
  static void check(Results results, Preflight preflight, Path folder, Notes notes) {
    Plan plan = results.plan;
    for (Row row : results.all()) {
      if (preflight.contradicts(row)) {
        throw new InputError(
            folder + " holds rows from other data: " + plan.scans.get(row.input.scan).label,
            plan.masks.isEmpty() ? "" : " or a mask",
            plan.region == null ? "" : " or the region",
            " has changed since, or this release reads it differently.",
            " Restore it, or use another folder. ",
            REMEDY);
      }
    }
    for (int method = 0; method < plan.methods.size(); method++) {
      String change = results.revisionChange(method).orElse(null);
      if (change == null) {
        continue;
      }
      if (plan.methods.get(method).isExternal()) {
        String cause = folder + " has rows of " + plan.methods.get(method).name;
        throw new InputError(
            cause, " from another command. Give the new one another name. ", REMEDY);
      }
      if (lacksRows(results, preflight.slices, method)) {
        String cause = folder + " cannot be resumed as it is. " + change;
        throw new InputError(cause, " New rows would be mixed with them. ", REMEDY);
      }
      notes.warn(change, " They are kept. ", REMEDY);
    }
  }

  /**
   * Returns the test for a stored message that no longer holds. A message is kept with the outdated
   * rows of its method. Without such rows, a new revision tries the skipped cases again.
   */
  static Predicate<Row> outdatedMessages(Results results, Preflight preflight) {
    BitSet withOldRows = new BitSet();
    results.all().stream().filter(results::isOutdated).forEach(row -> withOldRows.set(row.method));
    return run ->
        preflight.contradicts(run) || (results.isOutdated(run) && !withOldRows.get(run.method));
  }

  private static boolean lacksRows(Results results, int[] slices, int method) {
    return IntStream.range(0, slices.length)
        .mapToObj(scan -> results.plan.cases(scan, slices[scan]))
        .anyMatch(cases -> !cases.stream().allMatch(input -> results.isSettled(input, method)));
  }
}
