package homotopymri.prior;

import static homotopymri.prior.PatchGrid.AREA;
import static homotopymri.prior.PatchGrid.MEMBERS;
import static homotopymri.prior.PatchGrid.REACH;
import static homotopymri.prior.PatchGrid.SIDE;

import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import java.util.Arrays;

/**
 * Finds, for each reference patch of a strip, the patches nearby that are most like it. Each loop
 * runs across a batch of references, for one pixel of their surroundings.
 */
final class PatchMatcher {
  /** A difference in mean brightness counts for less, as it costs a group only one rank. */
  private static final float MEAN_DISCOUNT = 0.6f / AREA;

  /** Beyond this distance along either axis, only every other patch is tried. */
  private static final int NEAR = 6;

  private final PatchGrid grid;

  /** Indexed [y][x][lane], with the reference's corner at (REACH, REACH). */
  private final float[][][] surroundings;

  /** The sums of five rows of the surroundings, indexed [x][lane]. */
  private final float[][] columnSums;

  private final float[][] reference = new float[AREA][];
  private final float[][] candidate = new float[AREA][];
  private final float[] referenceSum;
  private final float[] sum;
  private final float[] distance;
  private final float[] worst;

  /** For each group, its best matches so far, sorted by distance. */
  private final float[][] distances;

  private final int[][] matches;

  PatchMatcher(PatchGrid grid) {
    this.grid = grid;

    int span = 2 * REACH + SIDE;
    surroundings = new float[span][SIDE * Planes.pieces(span, SIDE)][grid.lanes()];
    columnSums = new float[span][grid.lanes()];
    referenceSum = new float[grid.lanes()];
    sum = new float[grid.lanes()];
    distance = new float[grid.lanes()];
    worst = new float[grid.lanes()];
    distances = new float[grid.groupsPerStrip][MEMBERS];
    matches = new int[grid.groupsPerStrip][MEMBERS];
    pick(0, 0, reference);
  }

  /**
   * The first pixel of each patch, counted from {@code start} and indexed [batch][member][lane].
   * Groups are sorted by how much their patches differ. {@code origin} is the first reference's
   * corner.
   */
  int[][][] match(float[] image, int start, int origin) {
    long[] bySpread = new long[grid.groupsPerStrip];
    for (int first = 0; first < bySpread.length; first += grid.groupsPerBatch) {
      matchBatch(image, start + origin, first);
    }
    for (int group = 0; group < bySpread.length; group++) {
      bySpread[group] =
          (long) Float.floatToIntBits((float) Rows.sum(distances[group])) << 32 | group;
    }
    Arrays.sort(bySpread);
    int[][][] corners = new int[Planes.pieces(bySpread.length, grid.groupsPerBatch)][][];
    for (int rank = 0; rank < bySpread.length; rank++) {
      int lane = rank % grid.groupsPerBatch;
      if (lane == 0) {
        corners[rank / grid.groupsPerBatch] = new int[MEMBERS][batchSize(rank)];
      }
      list((int) bySpread[rank], origin, corners[rank / grid.groupsPerBatch], lane);
    }
    return corners;
  }

  private int batchSize(int first) {
    return Math.min(grid.groupsPerBatch, grid.groupsPerStrip - first);
  }

  private void list(int group, int origin, int[][] corners, int lane) {
    for (int member = 0; member < MEMBERS; member++) {
      corners[member][lane] = origin + grid.place(group) + matches[group][member];
    }
  }

  private void matchBatch(float[] image, int origin, int first) {
    int[] corners = new int[batchSize(first)];
    for (int lane = 0; lane < corners.length; lane++) {
      corners[lane] = grid.place(first + lane);
      Arrays.fill(distances[first + lane], Float.POSITIVE_INFINITY);
    }
    Arrays.fill(worst, Float.POSITIVE_INFINITY);
    for (int y = 0; y < surroundings.length; y++) {
      for (int x = 0; x < surroundings[y].length; x += SIDE) {
        PatchGrid.gather(
            image,
            origin + (y - REACH) * grid.paddedWidth + x - REACH,
            corners,
            surroundings[y],
            x);
      }
    }
    for (int row = 0; row <= 2 * REACH; row++) {
      compareRow(outwards(row), first);
    }
  }

  /** 0, −1, 1, −2 and so on: good matches then come early, and ties stay close. */
  private static int outwards(int index) {
    return index % 2 == 0 ? index / 2 : -(index + 1) / 2;
  }

  private void compareRow(int down, int first) {
    float[][] five = new float[SIDE][];
    for (int x = 0; x < columnSums.length; x++) {
      for (int y = 0; y < SIDE; y++) {
        five[y] = surroundings[REACH + down + y][x];
      }
      addFive(five, 0, columnSums[x]);
    }
    if (down == 0) {
      addFive(columnSums, REACH, referenceSum);
    }
    for (int column = 0; column <= 2 * REACH; column++) {
      int right = outwards(column);
      if ((right + down) % 2 == 0 || Math.max(Math.abs(right), Math.abs(down)) <= NEAR) {
        measure(right, down);
        offer(first, down * grid.paddedWidth + right);
      }
    }
  }

  private static void addFive(float[][] rows, int first, float[] into) {
    Rows.copy(rows[first], into);
    Rows.addMix(1, rows[first + 1], 1, rows[first + 2], into);
    Rows.addMix(1, rows[first + 3], 1, rows[first + 4], into);
  }

  private void pick(int right, int down, float[][] patch) {
    for (int y = 0; y < SIDE; y++) {
      System.arraycopy(surroundings[REACH + down + y], REACH + right, patch, y * SIDE, SIDE);
    }
  }

  private void measure(int right, int down) {
    addFive(columnSums, REACH + right, sum);
    Rows.subtract(sum, referenceSum, sum);
    Rows.scale(-MEAN_DISCOUNT, sum, distance);
    Rows.multiplyBy(sum, distance);
    pick(right, down, candidate);
    Rows.addSquaredDistance(candidate, reference, distance);
  }

  private void offer(int first, int displacement) {
    int count = batchSize(first);
    for (int lane = 0; lane < count; lane++) {
      if (distance[lane] < worst[lane]) {
        worst[lane] = insert(first + lane, Math.max(0, distance[lane]), displacement);
      }
    }
  }

  /** Returns the group's largest distance. */
  private float insert(int group, float found, int displacement) {
    float[] sorted = distances[group];
    int[] places = matches[group];
    int rank = sorted.length - 1;
    for (; rank > 0 && sorted[rank - 1] > found; rank--) {
      sorted[rank] = sorted[rank - 1];
      places[rank] = places[rank - 1];
    }
    sorted[rank] = found;
    places[rank] = displacement;
    return sorted[sorted.length - 1];
  }
}
