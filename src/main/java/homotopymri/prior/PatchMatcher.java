package homotopymri.prior;

import static homotopymri.prior.PatchGrid.AREA;
import static homotopymri.prior.PatchGrid.MEMBERS;
import static homotopymri.prior.PatchGrid.REACH;
import static homotopymri.prior.PatchGrid.SIDE;
import static homotopymri.prior.PatchGrid.STRIDE;

import homotopymri.kernel.Rows;
import java.util.Arrays;

/** Finds, for each reference patch of a strip, the patches nearby that are most like it. */
final class PatchMatcher {
  /** A difference in mean brightness counts for less, as it costs a group only one rank. */
  private static final float MEAN_DISCOUNT = 0.6f / AREA;

  private final PatchGrid grid;

  /** All displacements, nearest first: good matches then come early, and ties stay close. */
  private final int[] displacements;

  private final float[][] references;
  private final float[][] differences;
  private final float[] columnSums;
  private final float[] columnSquares;

  /** For each group, its best matches so far, sorted by distance. */
  private final float[][] distances;

  private final int[][] matches;
  private final float[] worst;

  PatchMatcher(PatchGrid grid) {
    this.grid = grid;
    int window = 2 * REACH + 1;
    long[] sorted = new long[window * window];
    for (int i = 0; i < sorted.length; i++) {
      int right = i % window - REACH;
      int down = i / window - REACH;
      long place = down * (long) grid.paddedWidth + right;
      sorted[i] = ((long) (right * right + down * down) << 32) + place;
    }
    Arrays.sort(sorted);
    displacements = new int[sorted.length];
    Arrays.setAll(displacements, i -> (int) sorted[i]);
    int width = (grid.across - 1) * STRIDE + SIDE;
    references = new float[(grid.rowsPerStrip - 1) * STRIDE + SIDE][width];
    differences = new float[references.length][width];
    columnSums = new float[width];
    columnSquares = new float[width];
    distances = new float[grid.groupsPerStrip()][MEMBERS];
    matches = new int[grid.groupsPerStrip()][MEMBERS];
    worst = new float[grid.groupsPerStrip()];
  }

  /**
   * Writes each patch's first pixel to {@code corners[member][group]}, counted from {@code start}.
   * Member 0 is the reference itself; {@code origin} is the corner of the first reference.
   */
  void match(float[] image, int start, int origin, int[][] corners) {
    for (int row = 0; row < references.length; row++) {
      int from = start + origin + row * grid.paddedWidth;
      System.arraycopy(image, from, references[row], 0, columnSums.length);
    }
    for (float[] distance : distances) {
      Arrays.fill(distance, Float.POSITIVE_INFINITY);
    }
    Arrays.fill(worst, Float.POSITIVE_INFINITY);
    for (int displacement : displacements) {
      compare(image, start + origin, displacement);
    }
    for (int group = 0; group < matches.length; group++) {
      int place = group / grid.across * grid.paddedWidth + group % grid.across;
      for (int member = 0; member < MEMBERS; member++) {
        corners[member][group] = origin + STRIDE * place + matches[group][member];
      }
    }
  }

  private void compare(float[] image, int origin, int displacement) {
    for (int row = 0; row < differences.length; row++) {
      int from = origin + displacement + row * grid.paddedWidth;
      System.arraycopy(image, from, differences[row], 0, columnSums.length);
      Rows.subtract(differences[row], references[row], differences[row]);
    }
    for (int row = 0; row < grid.rowsPerStrip; row++) {
      int top = row * STRIDE;
      Arrays.fill(columnSquares, 0);
      Rows.addDot(differences, differences, top, top + SIDE, columnSquares);
      Rows.copy(differences[top], columnSums);
      for (int below = 1; below < SIDE; below += 2) {
        Rows.addMix(1, differences[top + below], 1, differences[top + below + 1], columnSums);
      }
      offer(row * grid.across, displacement);
    }
  }

  private void offer(int firstGroup, int displacement) {
    for (int i = 0; i < grid.across; i++) {
      float squares = 0;
      float sum = 0;
      for (int column = 0; column < SIDE; column++) {
        squares += columnSquares[i * STRIDE + column];
        sum += columnSums[i * STRIDE + column];
      }
      float distance = squares - MEAN_DISCOUNT * sum * sum;
      if (distance < worst[firstGroup + i]) {
        insert(firstGroup + i, distance, displacement);
      }
    }
  }

  private void insert(int group, float distance, int displacement) {
    float[] sorted = distances[group];
    int[] places = matches[group];
    int rank = sorted.length - 1;
    for (; rank > 0 && sorted[rank - 1] > distance; rank--) {
      sorted[rank] = sorted[rank - 1];
      places[rank] = places[rank - 1];
    }
    sorted[rank] = distance;
    places[rank] = displacement;
    worst[group] = sorted[sorted.length - 1];
  }
}
