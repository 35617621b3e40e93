package homotopymri.validation.checks;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.fft.row.RowBuffer;
import homotopymri.fft.row.RowFft;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.preprocess.MeasuredData;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;

/**
 * The check for motion between the central lines of Cartesian k-space, by autofocus. Motion gives
 * each line a phase and a shift along the readout, which spreads ghosts of the edges into dark
 * regions. The check gives each line in turn the phase and shift that make those regions darkest.
 * The image of a still subject gains next to nothing from that.
 *
 * <p>Here the lines are rows, and the readout is transformed to the image's columns.
 */
final class Motion {
  /** The largest fall in the mean logarithm of the image's energy. Still scans give up to 0.03. */
  private static final double MAX_GAIN = 0.06;

  private static final int MIN_LINES = 8;
  private static final int MAX_LINES = 24;

  /** The samples that are taken of each line. With fewer, chance gives too large a gain. */
  private static final int MIN_SAMPLES = 64;

  private static final int MAX_SAMPLES = 128;

  /** The strongest coils are enough. */
  private static final int COILS = 2;

  /** Samples are weighted by this power of |k|, which leaves the edges, and darkens the rest. */
  private static final double SHARPENING = 1.75;

  /** Energies below this fraction of the mean count as equally dark. */
  private static final double DARK = 0.01;

  /** The largest shift, and the reach of the smoothing along the readout, in columns. */
  private static final int REACH = 4;

  private static final Finding FINDING =
      new Finding(
          "the lines of k-space contradict each other",
          "The lines at the centre of k-space contradict each other, so the image may have ghosts"
              + " along the phase-encode direction. Most likely the subject moved, or the phase"
              + " changed between shots or echoes. Correct the lines' phases, leave the affected"
              + " lines out of the mask, or repeat the scan.");

  private static final Map<List<Integer>, Plane> FILTERS = new ConcurrentHashMap<>();

  private Motion() {}

  static Optional<Finding> find(MeasuredData data) {
    return gain(data) > MAX_GAIN ? Optional.of(FINDING) : Optional.empty();
  }

  /** The larger gain of the two directions that the lines may have. */
  static double gain(MeasuredData data) {
    return Math.max(gain(data, false), gain(data, true));
  }

  private static double gain(MeasuredData data, boolean transposed) {
    Mask mask = data.encoding.mask;
    int samples = Math.min(MAX_SAMPLES, (transposed ? mask.height() : mask.width()) / 2 * 2);
    int lines = fullLines(mask, transposed, samples);
    if (samples < MIN_SAMPLES || lines < MIN_LINES) {
      return 0;
    }
    List<ComplexPlane> blocks =
        Planes.centres(data.kspace, transposed ? lines : samples, transposed ? samples : lines);
    Planes.scale(1 / Planes.unit(blocks), Planes.parts(blocks));
    double[] energies =
        blocks.stream().mapToDouble(block -> Planes.energy(Planes.parts(block))).toArray();
    ComplexPlane filter = ComplexPlane.of(filter(samples, lines));
    return IntStream.range(0, blocks.size())
        .boxed()
        .sorted(Comparator.comparingDouble(coil -> -energies[coil]))
        .limit(COILS)
        .map(coil -> transposed ? Planes.transposed(blocks.get(coil)) : blocks.get(coil))
        .map(block -> CentredFft.alongRows(Planes.product(block, false, filter), true))
        .mapToDouble(Motion::gain)
        .average()
        .orElse(0);
  }

  /** The even number of lines around DC that have all of their central samples. */
  private static int fullLines(Mask mask, boolean transposed, int samples) {
    int length = transposed ? mask.height() : mask.width();
    int middle = (transposed ? mask.width() : mask.height()) / 2;
    for (int half = 0; half < Math.min(MAX_LINES / 2, middle); half++) {
      for (int line : new int[] {middle + half, middle - half - 1}) {
        for (int i = length / 2 - samples / 2; i < length / 2 + samples / 2; i++) {
          if (!(transposed ? mask.isSampled(line, i) : mask.isSampled(i, line))) {
            return 2 * half;
          }
        }
      }
    }
    return Math.min(MAX_LINES, 2 * middle);
  }

  /** The sharpening, times a window against ringing. */
  private static Plane filter(int samples, int lines) {
    return FILTERS.computeIfAbsent(
        Arrays.asList(samples, lines),
        key -> {
          Plane filter = Planes.sineWindow(samples, lines);
          for (int y = 0; y < lines; y++) {
            for (int x = 0; x < samples; x++) {
              double radius = Math.hypot(x - samples / 2.0, y - lines / 2.0);
              filter.row(y)[x] *= (float) Math.pow(radius + 1, SHARPENING);
            }
          }
          return filter;
        });
  }

  /** The gain of one sweep over a coil's lines, from the centre outwards. It changes them. */
  private static double gain(ComplexPlane lines) {
    Plane before = energy(lines);
    float dark = (float) (DARK * Planes.sum(before) / before.width() / before.height());
    if (!(dark > Float.MIN_NORMAL)) {
      return 0;
    }
    ComplexPlane coupling =
        alongColumns(ComplexPlane.of(weights(before, dark)), before.height(), false);
    int middle = lines.height() / 2;
    for (int step = 1; step < lines.height(); step++) {
      align(lines, middle + (step % 2 == 0 ? step / 2 : -(step + 1) / 2), coupling);
    }
    Plane after = energy(lines);
    double gain = 0;
    for (int y = 0; y < before.height(); y++) {
      // A product of ratios saves most logarithms.
      double ratio = 1;
      for (int x = 0; x < before.width(); x++) {
        ratio *= (before.get(x, y) + dark) / (after.get(x, y) + dark);
        if (x % 16 == 15 || x == before.width() - 1) {
          gain += Math.log(ratio);
          ratio = 1;
        }
      }
    }
    return gain / before.width() / before.height();
  }

  /**
   * The weight of each pixel's energy. It is high where the image is dark, and sums to 1 in each
   * column.
   */
  private static Plane weights(Plane energy, float dark) {
    Plane inverse = new Plane(energy.width(), energy.height());
    for (int y = 0; y < energy.height(); y++) {
      Rows.reciprocal(energy.row(y), dark, inverse.row(y));
    }
    Plane weights = smoothed(inverse);
    float[] sums = new float[energy.width()];
    for (int y = 0; y < energy.height(); y++) {
      Rows.add(weights.row(y), sums, sums);
    }
    for (int y = 0; y < energy.height(); y++) {
      Rows.divide(weights.row(y), sums, weights.row(y));
    }
    return weights;
  }

  /**
   * Gives a line the shift and phase that make the weighted energy least. The weights' transform is
   * the {@code coupling} between two lines, by their distance.
   */
  private static void align(ComplexPlane lines, int line, ComplexPlane coupling) {
    int width = lines.width();
    float[][] others = new float[2][width];
    for (int other = 0; other < lines.height(); other++) {
      int row = Math.floorMod(coupling.height() / 2 + line - other, coupling.height());
      if (other != line) {
        ComplexRows.addProduct(ComplexRows.of(coupling, row), ComplexRows.of(lines, other), others);
      }
    }
    float[][] own = ComplexRows.of(lines, line);
    float[][] moved = new float[2][width];
    double best = 0;
    double[] product = {-1, 0};
    int bestShift = 0;
    for (int shift = -REACH; shift <= REACH; shift++) {
      shift(own, shift, moved);
      double[] dot = ComplexRows.dot(moved, others);
      double size = Math.sqrt(dot[0] * dot[0] + dot[1] * dot[1]);
      if (size > best) {
        best = size;
        bestShift = shift;
        product = new double[] {dot[0] / size, dot[1] / size};
      }
    }
    shift(own, bestShift, moved);
    ComplexRows.clear(own);
    ComplexRows.addScaled(-product[0], -product[1], moved, own);
  }

  private static void shift(float[][] from, int offset, float[][] into) {
    for (int part = 0; part < 2; part++) {
      Rows.shift(from[part], Math.floorMod(offset, from[part].length), into[part]);
    }
  }

  /** The smoothed energy of the lines' image, on a grid that is finer by half. */
  private static Plane energy(ComplexPlane lines) {
    ComplexPlane image = alongColumns(lines, lines.height() * 3 / 2, true);
    Plane energy = new Plane(image.width(), image.height());
    for (int y = 0; y < image.height(); y++) {
      ComplexRows.addEnergy(ComplexRows.of(image, y), energy.row(y));
    }
    return smoothed(energy);
  }

  /** The centred 1-D transform of each column, padded to this height. */
  private static ComplexPlane alongColumns(ComplexPlane plane, int height, boolean inverse) {
    ComplexPlane padded =
        Planes.centres(Collections.singletonList(plane), plane.width(), height).get(0);
    RowBuffer buffer = new RowBuffer(plane.width(), height);
    float[][][] rows = Planes.rows(Planes.parts(padded));
    for (int i = 0; i < 2 * height; i++) {
      System.arraycopy(rows[i % 2][i / 2], 0, buffer.parts[i % 2][i / 2], 0, plane.width());
    }
    RowFft.of(height).transform(buffer, inverse);
    for (int i = 0; i < 2 * height; i++) {
      System.arraycopy(buffer.parts[i % 2][i / 2], 0, rows[i % 2][i / 2], 0, plane.width());
    }
    return padded;
  }

  /** The sum over three rows and the columns within reach, wrapping around. */
  private static Plane smoothed(Plane plane) {
    int height = plane.height();
    Plane sums = new Plane(plane.width(), height);
    float[] three = new float[plane.width()];
    float[] moved = new float[plane.width()];
    for (int y = 0; y < height; y++) {
      Rows.add(plane.row((y + height - 1) % height), plane.row((y + 1) % height), three);
      Rows.add(plane.row(y), three, three);
      for (int shift = -REACH; shift <= REACH; shift++) {
        Rows.shift(three, Math.floorMod(shift, three.length), moved);
        Rows.add(moved, sums.row(y), sums.row(y));
      }
    }
    return sums;
  }
}
