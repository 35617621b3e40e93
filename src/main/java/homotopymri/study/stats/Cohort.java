package homotopymri.study.stats;

import homotopymri.study.plan.Plan;
import homotopymri.text.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The cohort is the set of scans that every mean is over: those that have all their rows. Scans
 * differ far more than methods do, so means over different scans could not be compared.
 */
public final class Cohort {
  private final BitSet scans = new BitSet();

  /** Sentences that name the scans and conditions that are left out. */
  public final List<String> omissions = new ArrayList<>();

  /**
   * Chooses the scans, and tells the conditions. It goes from the most complete condition to the
   * least complete, and leaves out a condition that would leave no scan at all. A method that
   * cannot take a scan does not take it away from the other methods; it has no mean itself.
   */
  Cohort(Plan plan, List<Condition> conditions) {
    List<Condition> ranked = new ArrayList<>(conditions);
    ranked.removeIf(Condition::skipsScans);
    ranked.sort(Comparator.comparingInt(condition -> -condition.complete.cardinality()));
    scans.or((ranked.isEmpty() ? conditions : ranked).get(0).complete);
    for (Condition condition : ranked) {
      if (scans.intersects(condition.complete)) {
        scans.and(condition.complete);
      }
    }
    List<String> dropped = new ArrayList<>();
    for (Condition condition : conditions) {
      if (!scans.isEmpty() && scans.stream().allMatch(condition.complete::get)) {
        condition.cohort.or(scans);
      } else if (!condition.skipsScans()) {
        dropped.add(condition.method.name + " (" + condition.sampling.describe() + ")");
      }
    }
    List<String> others =
        IntStream.range(0, plan.scans.size())
            .filter(scan -> !contains(scan))
            .mapToObj(scan -> plan.scans.get(scan).label)
            .collect(Collectors.toList());
    if (!others.isEmpty()) {
      String same = "All means are over the same " + Lists.count(size(), "scan");
      omissions.add(
          same + ", and so leave out " + Lists.some(others) + ", where rows are missing.");
    }
    if (!dropped.isEmpty()) {
      omissions.add("There are no means for " + Lists.some(dropped) + ", for lack of rows.");
    }
  }

  public boolean contains(int scan) {
    return scans.get(scan);
  }

  public int size() {
    return scans.cardinality();
  }
}
