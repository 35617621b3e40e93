package homotopymri.io.read;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.io.Declared;
import homotopymri.io.StackAxes;
import homotopymri.kernel.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines of any raw data format, sorted into images, calibration data and noise. */
final class RawScan {
  private final RawGrid grid;
  private final List<List<Readout>> images;
  private final List<Readout> noise;
  private final int coils;
  private List<ComplexPlane> latest = Collections.emptyList();
  private int latestImage = -1;

  RawScan(RawGrid grid, List<Readout> readouts) {
    this.grid = grid;
    noise = select(readouts, readout -> readout.purpose == Readout.Purpose.NOISE);
    Map<int[], List<Readout>> byImage = new TreeMap<>(RawScan::compare);
    select(readouts, readout -> readout.isForImage() || readout.isForCalibration())
        .forEach(
            readout ->
                byImage.computeIfAbsent(readout.counters, key -> new ArrayList<>()).add(readout));
    images = new ArrayList<>(byImage.values());
    if (images.isEmpty()) {
      throw new BadInputException("It holds no imaging readouts. Use the file of the scan itself.");
    }
    coils = images.get(0).get(0).coils;
    Limits.requireMemory(8.0 * coils * grid.encodedWidth * grid.height, "One of its slices");
  }

  private static int compare(int[] first, int[] second) {
    return IntStream.range(0, first.length)
        .map(i -> Integer.compare(first[i], second[i]))
        .filter(order -> order != 0)
        .findFirst()
        .orElse(0);
  }

  private static List<Readout> select(List<Readout> readouts, Predicate<Readout> test) {
    return readouts.stream().filter(test).collect(Collectors.toList());
  }

  Variable variable(String name) {
    int[] shape = {images.size(), coils, grid.height, grid.width};
    Lines lines = new PlaneLines(shape, number -> image(number / coils).get(number % coils));
    Variable variable = new Variable(name, shape, true, lines, Convention.stated("scyx"));
    variable.isKspace = true;
    StackAxes stack =
        new StackAxes(
            Readout.COUNTERS,
            images.stream().map(image -> image.get(0).counters).toArray(int[][]::new));
    variable.declared = new Declared(stack, this::calibration, this::noise);
    return variable;
  }

  private List<ComplexPlane> image(int image) {
    if (image != latestImage) {
      // A line measured only for calibration may differ in contrast, so it only fills a gap.
      BitSet imaged = new BitSet();
      select(images.get(image), Readout::isForImage).forEach(readout -> imaged.set(readout.line));
      latest =
          grid.place(
              select(
                  images.get(image), readout -> readout.isForImage() || !imaged.get(readout.line)),
              coils);
      latestImage = image;
    }
    return latest;
  }

  private List<ComplexPlane> calibration(int image) {
    List<Readout> lines = select(images.get(image), Readout::isForCalibration);
    return lines.isEmpty() ? Collections.emptyList() : grid.place(lines, coils);
  }

  private List<float[][]> noise() {
    List<Readout> lines = select(noise, readout -> readout.coils == coils);
    int length = lines.stream().mapToInt(readout -> readout.echo.length).sum();
    float[][][] rows = new float[length == 0 ? 0 : coils][2][length];
    int start = 0;
    for (Readout readout : lines) {
      float[] samples = readout.samples.get();
      int count = readout.echo.length;
      for (int i = 0; i < samples.length; i++) {
        rows[i / 2 / count][i % 2][start + i / 2 % count] = samples[i];
      }
      start += count;
    }
    return Arrays.asList(rows);
  }
}
