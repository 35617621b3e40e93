package homotopymri.fourier;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The centred, unnormalised DFT of every column of a {@link Sheet} at once. Each butterfly runs
 * along whole rows with one twiddle, so HotSpot vectorises it. Immutable.
 */
final class RowFft {
  private static final Map<Integer, RowFft> WHOLE = new ConcurrentHashMap<>();

  private final Butterfly[] butterflies;

  /** Where each result ends up; then the rows that are left over. */
  private final int[] order;

  static RowFft of(int length) {
    return WHOLE.computeIfAbsent(length, unused -> new RowFft(all(length), all(length)));
  }

  /** Leaves out the work that only the other results need, which are then arbitrary. */
  static RowFft onto(boolean[] wanted) {
    return new RowFft(all(wanted.length), wanted);
  }

  /** Takes the other rows as zeros, whatever they hold. One row at least must be present. */
  static RowFft from(boolean[] present) {
    return new RowFft(present, all(present.length));
  }

  private static boolean[] all(int length) {
    boolean[] all = new boolean[length];
    Arrays.fill(all, true);
    return all;
  }

  private RowFft(boolean[] present, boolean[] wanted) {
    int length = present.length;
    Term[] terms = new Term[length];
    for (int j = 0; j < length; j++) {
      int row = (j + length / 2) % length;
      terms[j] = new Term(row, 1, 0, !present[row]);
    }
    FftPlanner planner = new FftPlanner(length);
    terms = planner.dft(terms);
    order = new int[planner.rows];
    boolean[] needed = new boolean[order.length];
    for (int k = 0; k < order.length; k++) {
      order[k] = (k < length ? terms[(k + length - length / 2) % length] : planner.padding()).row;
      needed[order[k]] = k < length && wanted[k];
    }
    butterflies = leadingTo(needed, planner.butterflies);
  }

  private static Butterfly[] leadingTo(boolean[] needed, List<Butterfly> all) {
    Deque<Butterfly> kept = new ArrayDeque<>();
    for (int i = all.size() - 1; i >= 0; i--) {
      Butterfly butterfly = all.get(i);
      if (needed[butterfly.first] || needed[butterfly.second]) {
        needed[butterfly.first] = true;
        needed[butterfly.second] = true;
        kept.push(butterfly);
      }
    }
    return kept.toArray(new Butterfly[0]);
  }

  int butterflies() {
    return butterflies.length;
  }

  /** In place, but the sheet's rows change places. */
  void transform(Sheet sheet, boolean inverse) {
    float[][][] rows = sheet.lend(order.length);
    // With real and imaginary parts exchanged, the DFT is its own inverse.
    float[][] re = rows[inverse ? 1 : 0];
    float[][] im = rows[inverse ? 0 : 1];
    for (Butterfly butterfly : butterflies) {
      butterfly.apply(re, im);
    }
    sheet.takeBack(rows, order);
  }
}
