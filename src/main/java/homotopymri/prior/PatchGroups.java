package homotopymri.prior;

import static homotopymri.prior.PatchGrid.MEMBERS;
import static homotopymri.prior.PatchGrid.REACH;
import static homotopymri.prior.PatchGrid.SIDE;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Workers;
import java.util.Arrays;

/**
 * A frame learnt from the image itself: similar patches are stacked into a matrix, whose singular
 * values are shrunk. Where patches overlap, their middles weigh more than their edges.
 *
 * <p>Each strip sums into its own buffer, and the buffers are added in order, so the rounding does
 * not depend on which worker took which strip.
 */
public final class PatchGroups implements Frame {
  private static final int MATCH_EVERY = 4;

  /** Noise of unit level gives a 25×25 matrix singular values of up to 10. */
  private static final float SINGULAR_PER_CUTOFF = 7;

  private final PatchGrid grid;
  private final float[] padded;
  private final float[] line;

  /** Indexed [strip][batch][member][lane]. */
  private final int[][][][] corners;

  private final float[][] sums;
  private final Plane totalWeight;
  private final double[] ranks;
  private final PatchMatcher[] matchers;
  private final GroupBatch[] batches;
  private final Workers workers;
  private int calls;

  public PatchGroups(Plane shape, Workers workers) {
    this.workers = workers;
    grid = new PatchGrid(shape.width(), shape.height());
    padded = new float[grid.paddedWidth * grid.paddedHeight];
    line = new float[grid.paddedWidth];

    corners = new int[grid.strips][][][];
    sums = new float[grid.strips][grid.stripSpan * grid.paddedWidth];
    totalWeight = new Plane(shape.width(), shape.height());
    ranks = new double[grid.strips];
    matchers = new PatchMatcher[workers.count()];
    Arrays.setAll(matchers, worker -> new PatchMatcher(grid));
    batches = new GroupBatch[workers.count()];
    Arrays.setAll(batches, worker -> new GroupBatch(grid));
  }

  /** What each worker holds: the matcher's surroundings and lists, the groups and their factor. */
  public static double scratchBytes(int width, int height) {
    return Planes.bytes(new PatchGrid(width, height).lanes(), 2600);
  }

  @Override
  public double shrink(Plane from, float cutoff, Plane into) {
    for (int y = 0; y < grid.paddedHeight; y++) {
      Rows.shift(from.row(Math.floorMod(y - REACH, from.height())), -REACH, line);
      System.arraycopy(line, 0, padded, y * line.length, line.length);
    }
    if (calls % MATCH_EVERY == 0) {
      workers.run(grid.strips, this::match);
      foldSums(totalWeight);
    }
    calls++;
    workers.run(
        grid.strips,
        (strip, worker) -> shrink(strip, cutoff * SINGULAR_PER_CUTOFF, batches[worker]));
    foldSums(into);
    for (int y = 0; y < into.height(); y++) {

      Rows.divide(into.row(y), totalWeight.row(y), into.row(y));
    }
    double meanRank = Rows.sum(ranks) / ((double) grid.strips * grid.groupsPerStrip);
    return (meanRank + 1) / MEMBERS * from.width() * from.height();
  }

  /** Forms the groups, and leaves the weights of their patches in the strip's buffer. */
  private void match(int strip, int worker) {
    // The references move between matchings, so that no pixel keeps its place in the patches.
    int turn = calls / MATCH_EVERY;
    int right = REACH + 2 * turn % SIDE;
    int down = REACH + (3 * turn + turn / SIDE) % SIDE;
    corners[strip] =
        matchers[worker].match(padded, grid.stripStart(strip), down * grid.paddedWidth + right);
    Arrays.fill(sums[strip], 0);
    for (int[][] batch : corners[strip]) {
      batches[worker].addWeights(batch, sums[strip]);
    }
  }

  private void shrink(int strip, float cutoff, GroupBatch room) {
    Arrays.fill(sums[strip], 0);
    ranks[strip] = 0;
    for (int[][] batch : corners[strip]) {
      ranks[strip] += room.addShrunk(padded, grid.stripStart(strip), batch, cutoff, sums[strip]);
    }
  }

  /** Adds the strips' buffers, wrapping their margins back into the image. */
  private void foldSums(Plane into) {
    Planes.clear(into);
    for (int strip = 0; strip < grid.strips; strip++) {
      int top = grid.stripStart(strip) / grid.paddedWidth - REACH;
      for (int row = 0; row < grid.stripSpan; row++) {
        foldRow(
            sums[strip], row * grid.paddedWidth, into.row(Math.floorMod(top + row, into.height())));
      }
    }
  }

  private void foldRow(float[] strip, int first, float[] target) {
    int x = Math.floorMod(-REACH, target.length);
    for (int i = first; i < first + grid.paddedWidth; i++) {
      target[x] += strip[i];
      x = x + 1 == target.length ? 0 : x + 1;
    }
  }
}
