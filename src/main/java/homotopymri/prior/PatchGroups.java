package homotopymri.prior;

import static homotopymri.prior.PatchGrid.AREA;
import static homotopymri.prior.PatchGrid.MEMBERS;
import static homotopymri.prior.PatchGrid.REACH;
import static homotopymri.prior.PatchGrid.SIDE;
import static homotopymri.prior.PatchGrid.STRIDE;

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
  private static final int MATCH_EVERY = 5;

  /** Noise of unit level gives a 25×25 matrix singular values of up to 10. */
  private static final float SINGULAR_PER_CUTOFF = 7;

  private static final float[] WINDOW = {0.5f, 0.875f, 1, 0.875f, 0.5f};

  private final PatchGrid grid;
  private final float[] padded;
  private final float[] line;
  private final int[][][] corners;
  private final float[][] sums;
  private final Plane totalWeight;
  private final double[] ranks;
  private final Batch[] batches;
  private final Workers workers;
  private final Workers.Task matchTask;
  private final Workers.Task shrinkTask;
  private float cutoff;
  private int calls;

  public PatchGroups(Plane shape, Workers workers) {
    this.workers = workers;
    grid = new PatchGrid(shape.width(), shape.height());
    padded = new float[grid.paddedWidth * grid.paddedHeight];
    line = new float[grid.paddedWidth];
    corners = new int[grid.strips][MEMBERS][grid.groupsPerStrip()];
    sums = new float[grid.strips][grid.stripSpan * grid.paddedWidth];
    totalWeight = new Plane(shape.width(), shape.height());
    ranks = new double[grid.strips];
    batches = new Batch[workers.count()];
    Arrays.setAll(batches, worker -> new Batch());
    matchTask = (strip, worker) -> batches[worker].match(strip);
    shrinkTask = (strip, worker) -> ranks[strip] = batches[worker].shrink(strip);
  }

  /** What each worker holds: its groups, the filter's two matrices, and the matcher's lists. */
  public static double scratchBytes(int width, int height) {
    return Planes.bytes(
        new PatchGrid(width, height).groupsPerStrip(), MEMBERS * (AREA + MEMBERS + 8));
  }

  @Override
  public double shrink(Plane from, float cutoff, Plane into) {
    this.cutoff = cutoff * SINGULAR_PER_CUTOFF;
    for (int y = 0; y < grid.paddedHeight; y++) {
      Rows.shift(from.row(Math.floorMod(y - REACH, from.height())), -REACH, line);
      System.arraycopy(line, 0, padded, y * line.length, line.length);
    }
    if (calls % MATCH_EVERY == 0) {
      workers.run(grid.strips, matchTask);
      foldSums(totalWeight);
    }
    calls++;
    workers.run(grid.strips, shrinkTask);
    foldSums(into);
    for (int y = 0; y < into.height(); y++) {
      Rows.divide(into.row(y), totalWeight.row(y), into.row(y));
    }
    double meanRank = Rows.sum(ranks) / ((double) grid.strips * grid.groupsPerStrip());
    return (meanRank + 1) / MEMBERS * from.width() * from.height();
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

  /** One worker's scratch space: the groups of one strip, side by side. */
  private final class Batch {
    private final int lanes = grid.groupsPerStrip();
    private final PatchMatcher matcher = new PatchMatcher(grid);
    private final SingularValueFilter filter = new SingularValueFilter(MEMBERS, lanes);
    private final float[][][] groups = new float[MEMBERS][AREA][lanes];
    private final float[][] means = new float[AREA][lanes];
    private final float[] perGroup = new float[lanes];

    /** Forms the groups, and leaves the weights of their patches in the strip's buffer. */
    void match(int strip) {
      // The references move between matchings, so that no pixel keeps its place in the patches.
      int turn = calls / MATCH_EVERY;
      int right = REACH + turn % STRIDE;
      int down = REACH + (turn + turn / STRIDE) % STRIDE;
      matcher.match(
          padded, grid.stripStart(strip), down * grid.paddedWidth + right, corners[strip]);
      Arrays.fill(sums[strip], 0);
      for (int pixel = 0; pixel < AREA; pixel++) {
        Arrays.fill(perGroup, window(pixel));
        for (int[] member : corners[strip]) {
          scatter(perGroup, member, place(pixel), sums[strip]);
        }
      }
    }

    double shrink(int strip) {
      for (int member = 0; member < MEMBERS; member++) {
        for (int pixel = 0; pixel < AREA; pixel++) {
          gather(
              padded,
              grid.stripStart(strip) + place(pixel),
              corners[strip][member],
              groups[member][pixel]);
        }
      }
      removeMeans();
      filter.apply(groups, cutoff, perGroup);
      Arrays.fill(sums[strip], 0);
      for (int member = 0; member < MEMBERS; member++) {
        for (int pixel = 0; pixel < AREA; pixel++) {
          float[] values = groups[member][pixel];
          Rows.mix(window(pixel), values, window(pixel), means[pixel], values);
          scatter(values, corners[strip][member], place(pixel), sums[strip]);
        }
      }
      return Rows.sum(perGroup);
    }

    private int place(int pixel) {
      return pixel / SIDE * grid.paddedWidth + pixel % SIDE;
    }

    private void removeMeans() {
      for (int pixel = 0; pixel < AREA; pixel++) {
        Arrays.fill(means[pixel], 0);
        for (float[][] member : groups) {
          Rows.mix(1, means[pixel], 1f / MEMBERS, member[pixel], means[pixel]);
        }
        for (float[][] member : groups) {
          Rows.subtract(member[pixel], means[pixel], member[pixel]);
        }
      }
    }
  }

  private static float window(int pixel) {
    return WINDOW[pixel / SIDE] * WINDOW[pixel % SIDE];
  }

  private static void gather(float[] image, int offset, int[] corners, float[] into) {
    for (int group = 0; group < corners.length; group++) {
      into[group] = image[offset + corners[group]];
    }
  }

  private static void scatter(float[] values, int[] corners, int offset, float[] image) {
    for (int group = 0; group < corners.length; group++) {
      image[offset + corners[group]] += values[group];
    }
  }
}
