package homotopymri.study;

import homotopymri.study.plan.Case;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.Sampling;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.study.store.Results;
import homotopymri.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Sentences that name the rows which a study still lacks. A skipped row is not among them. */
final class MissingRows {
  private MissingRows() {}

  /** Returns a sentence for each scan that lacks rows. */
  static List<String> of(Results results, List<ScanMetadata> scans) {
    List<String> sentences = new ArrayList<>();
    int[] skipped = new int[scans.size()];
    results.skipped.all().stream()
        .map(entry -> entry.run)
        .filter(run -> !results.has(run.input, run.method))
        .forEach(run -> skipped[run.input.scan]++);
    for (int scan = 0; scan < scans.size(); scan++) {
      int slices = results.slices(scan, scans.get(scan).slices);
      String label = results.plan.scans.get(scan).label;
      long rows = (long) results.plan.rowCount(slices);
      long missing = rows - results.ofScan(scan).size() - skipped[scan];
      if (slices == 0) {
        sentences.add(label + " has no rows.");
      } else if (missing > 0) {
        String where = locate(results, results.plan.cases(scan, slices));
        sentences.add(label + " lacks " + missing + " of its " + rows + " rows, in " + where + ".");
      }
    }
    return sentences;
  }

  /** Names the slices, samplings and methods in which the cases lack rows. */
  private static String locate(Results results, List<Case> cases) {
    Plan plan = results.plan;
    BitSet slices = new BitSet();
    BitSet samplings = new BitSet();
    BitSet methods = new BitSet();
    for (Case input : cases) {
      for (int method = 0; method < plan.methods.size(); method++) {
        if (!results.isSettled(input, method)) {
          slices.set(input.slice);
          samplings.set(input.sampling);
          methods.set(method);
        }
      }
    }
    return Numbers.slices(slices)
        + names(samplings, plan.samplings, Sampling::describe)
        + names(methods, plan.methods, method -> method.name);
  }

  /** Lists the chosen items in brackets, unless all are chosen. */
  private static <T> String names(BitSet chosen, List<T> all, Function<T, String> name) {
    return chosen.cardinality() == all.size()
        ? ""
        : chosen.stream().mapToObj(all::get).map(name).collect(Collectors.joining("; ", " (", ")"));
  }
}
