package homotopymri.validation.checks;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.fft.Conjugates;
import homotopymri.kernel.Planes;
import homotopymri.sampling.Mask;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * The strong side lobes of a mask's point-spread function (PSF). Each puts a sharp copy of the
 * image at its own distance. The fully sampled centre is left out: it adds to the main lobe, but
 * does not keep fine detail from folding. Immutable.
 */
final class SideLobes {
  /** A strong lobe is at least this fraction of the main lobe. */
  private static final double STRONG = 0.6;

  /**
   * With n random lines or points, a lobe of height h has the probability exp(−n h²). A lobe counts
   * from this value of n h², or if the lines have at least {@link #MIN_GAPS} gaps, all alike.
   */
  private static final double BEYOND_CHANCE = 18;

  private static final int MIN_GAPS = 6;

  /** Closer lobes, as a fraction of the field of view, blur the image and do not fold it. */
  private static final double MIN_DISTANCE = 1 / 24.0;

  /** The PSF of lines is interpolated so finely, as their spacing need not be a whole number. */
  private static final int FINE = 4;

  /** A mask with a smaller fraction of its samples outside the centre is as good as full. */
  private static final double MIN_OUTER = 0.12;

  private static final int MAX_LOBES = 24;

  /** The slices of a stack mostly share one mask. */
  private static final Map<Mask, SideLobes> OF_COMPLEX =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Map<Mask, SideLobes> OF_REAL =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * Each lobe's place in {@link #spread}, the main lobe first. It is alone if no other is strong.
   */
  private final List<int[]> places = new ArrayList<>();

  private final ComplexPlane spread;
  private final double main;

  static SideLobes of(Mask mask, boolean real) {
    return (real ? OF_REAL : OF_COMPLEX).computeIfAbsent(mask, key -> new SideLobes(key, real));
  }

  private SideLobes(Mask mask, boolean real) {
    Plane measured = withoutRepeats(mask.toPlane());
    Plane outer = real ? Conjugates.close(Mask.of(measured)).toPlane() : measured.copy();
    clearCentre(outer);
    double count = Planes.energy(outer);
    boolean lines = outer.width() == 1 || outer.height() == 1;
    int width = outer.width() * (lines && outer.width() > 1 ? FINE : 1);
    int height = outer.height() * (lines && outer.height() > 1 ? FINE : 1);
    spread = CentredFft.inverse(ComplexPlane.of(Planes.centre(outer, width, height)));
    main = spread.real().get(width / 2, height / 2);
    places.add(new int[] {width / 2, height / 2});
    // The PSF of a symmetric mask is real, which doubles the variance of its lobes.
    double independent = real ? count / 2 : count;
    if (count > MIN_OUTER * Planes.energy(measured)) {
      boolean even = lines && isEvenlySpaced(measured.toArray());
      addLobes(even ? STRONG : Math.max(STRONG, Math.sqrt(BEYOND_CHANCE / independent)));
    }
  }

  /**
   * One row or column for a mask of lines. A line counts even if a partial echo has cut it short.
   */
  private static Plane withoutRepeats(Plane mask) {
    Plane columns = new Plane(mask.width(), 1);
    Plane rows = new Plane(1, mask.height());
    for (int y = 0; y < mask.height(); y++) {
      for (int x = 0; x < mask.width(); x++) {
        if (mask.get(x, y) > 0) {
          columns.set(x, 0, 1);
          rows.set(0, y, 1);
        }
      }
    }
    if (Planes.energy(mask) < 0.98 * Planes.energy(columns) * Planes.energy(rows)) {
      return mask;
    }
    return isOneRun(rows.toArray()) ? columns : isOneRun(columns.row(0)) ? rows : mask;
  }

  private static boolean isOneRun(float[] line) {
    int starts = line[0] > 0 ? 1 : 0;
    for (int i = 1; i < line.length; i++) {
      starts += line[i] > line[i - 1] ? 1 : 0;
    }
    return starts == 1;
  }

  /** Whether the gaps differ by one at most. Those in and beside the centre do not count. */
  private static boolean isEvenlySpaced(float[] line) {
    int first = line.length / 2;
    int last = first;
    while (first > 0 && line[first - 1] > 0) {
      first--;
    }
    while (last < line.length - 1 && line[last + 1] > 0) {
      last++;
    }
    IntSummaryStatistics gaps = new IntSummaryStatistics();
    int before = -1;
    for (int i = 0; i < line.length; i++) {
      if (last > first && i >= first && i <= last) {
        before = -1;
      } else if (line[i] > 0) {
        if (before >= 0) {
          gaps.accept(i - before);
        }
        before = i;
      }
    }
    return gaps.getCount() >= MIN_GAPS && gaps.getMin() > 1 && gaps.getMax() <= gaps.getMin() + 1;
  }

  /**
   * Clears every cross of five measured points, or every run of three lines, and the points around.
   */
  private static void clearCentre(Plane mask) {
    Plane all = mask.copy();
    int width = mask.width();
    int height = mask.height();
    for (int y = 0; y < height; y++) {
      int top = Math.max(0, y - 1);
      int bottom = Math.min(height - 1, y + 1);
      float[] row = all.row(y);
      for (int x = 0; x < width; x++) {
        int left = Math.max(0, x - 1);
        int right = Math.min(width - 1, x + 1);
        if (row[x] * row[left] * row[right] * all.get(x, top) * all.get(x, bottom) > 0) {
          for (int v = top; v <= bottom; v++) {
            Arrays.fill(mask.row(v), left, right + 1, 0);
          }
        }
      }
    }
  }

  private void addLobes(double minHeight) {
    Plane heights = spread.magnitude();
    List<int[]> high = new ArrayList<>();
    for (int y = 0; y < heights.height(); y++) {
      for (int x = 0; x < heights.width(); x++) {
        if (heights.get(x, y) >= minHeight * main) {
          high.add(new int[] {x, y});
        }
      }
    }
    high.sort(Comparator.comparingDouble(place -> -heights.get(place[0], place[1])));
    for (int[] place : high) {
      if (places.size() < MAX_LOBES && places.stream().noneMatch(other -> areClose(place, other))) {
        places.add(place);
      }
    }
  }

  private boolean areClose(int[] place, int[] other) {
    double across = Math.IEEEremainder((double) (place[0] - other[0]) / spread.width(), 1);
    double down = Math.IEEEremainder((double) (place[1] - other[1]) / spread.height(), 1);
    return Math.hypot(across, down) < MIN_DISTANCE;
  }

  /** The number of pixels that fall on each other. It is 1 for an incoherent mask. */
  int count() {
    return places.size();
  }

  /** A lobe's distance from the main one, in fields of view. */
  double across(int lobe) {
    return (double) (places.get(lobe)[0] - places.get(0)[0]) / spread.width();
  }

  double down(int lobe) {
    return (double) (places.get(lobe)[1] - places.get(0)[1]) / spread.height();
  }

  /** The PSF at the distance between two lobes, relative to the main lobe: {real, imaginary}. */
  double[] between(int lobe, int other) {
    int x = places.get(0)[0] + places.get(lobe)[0] - places.get(other)[0];
    int y = places.get(0)[1] + places.get(lobe)[1] - places.get(other)[1];
    x = Math.floorMod(x, spread.width());
    y = Math.floorMod(y, spread.height());
    return new double[] {spread.real().get(x, y) / main, spread.imaginary().get(x, y) / main};
  }
}
