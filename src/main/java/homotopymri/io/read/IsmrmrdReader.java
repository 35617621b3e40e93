package homotopymri.io.read;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Limits;
import homotopymri.kernel.Planes;
import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Cartesian ISMRMRD raw data as k-space. Each slice, contrast, phase, set and repetition is a slice
 * here; averages are averaged.
 */
final class IsmrmrdReader {
  /** Noise, navigator, phase correction, feedback, dummy, coil correction, stabilisation. */
  private static final long NOT_IMAGE_DATA = flags(19, 23, 24, 26, 27, 28, 29, 30, 31);

  private static final long CALIBRATION_ONLY = flags(20);
  private static final long CALIBRATION_AND_IMAGE = flags(21);
  private static final long REVERSED = flags(22);

  /** The counters that tell images apart, slowest first. */
  private static final String[] IMAGE_COUNTERS = {
    "repetition", "set", "phase", "contrast", "slice"
  };

  private final IsmrmrdHeader header;
  private final IsmrmrdReadouts readouts;
  private final List<List<Integer>> slices;
  private final int coils;
  private ComplexPlane[] latest = {};
  private int latestSlice = -1;

  IsmrmrdReader(HdfFile file, Group group) throws IOException {
    Object xml = group.getDatasetByPath("xml").getData();
    header = new IsmrmrdHeader(String.valueOf(xml instanceof Object[] ? ((Object[]) xml)[0] : xml));
    readouts = new IsmrmrdReadouts(file, group.getDatasetByPath("data"));
    slices = sortIntoSlices();
    if (slices.isEmpty()) {
      throw new BadInputException("It holds no imaging readouts. Use the file of the scan itself.");
    }
    coils = readouts.field(slices.get(0).get(0), "active_channels");
    Limits.requireMemory(8.0 * coils * header.encodedWidth * header.height, "One of its slices");
  }

  static boolean recognises(Group group) {
    Node data = group.getChildren().get("data");
    return group.getChildren().containsKey("xml")
        && data instanceof Dataset
        && ((Dataset) data).isCompound();
  }

  private static long flags(int... numbers) {
    return Arrays.stream(numbers).mapToLong(number -> 1L << (number - 1)).sum();
  }

  Variable variable(String name) {
    int[] shape = {slices.size(), coils, header.height, header.width};
    Lines lines = new PlaneLines(shape, number -> slice(number / coils)[number % coils]);
    Variable variable = new Variable(name, shape, true, lines, Convention.stated("scyx"));
    variable.geometry = header.geometry;
    variable.isKspace = true;
    return variable;
  }

  private List<List<Integer>> sortIntoSlices() {
    Map<String, List<Integer>> byImage = new TreeMap<>();
    for (int readout = 0; readout < readouts.count(); readout++) {
      int step = readouts.counter(readout, "kspace_encode_step_1");
      if ((readouts.flags(readout) & NOT_IMAGE_DATA) != 0
          || readouts.field(readout, "encoding_space_ref") != 0
          || step < header.firstStep
          || step > header.lastStep) {
        continue;
      }
      StringBuilder key = new StringBuilder();
      for (String counter : IMAGE_COUNTERS) {
        key.append(String.format(Locale.ROOT, "%05d", readouts.counter(readout, counter)));
      }
      byImage.computeIfAbsent(key.toString(), absent -> new ArrayList<>()).add(readout);
    }
    return new ArrayList<>(byImage.values());
  }

  private ComplexPlane[] slice(int slice) {
    if (slice != latestSlice) {
      latest = new ComplexPlane[coils];
      Arrays.setAll(latest, coil -> new ComplexPlane(header.encodedWidth, header.height));
      Plane counts = new Plane(header.encodedWidth, header.height);
      // A line measured only for calibration may differ in contrast, so it only fills a gap.
      boolean[] imaged = new boolean[header.height];
      slices.get(slice).stream().filter(r -> !isCalibration(r)).forEach(r -> imaged[row(r)] = true);
      for (int readout : slices.get(slice)) {
        if (!isCalibration(readout) || !imaged[row(readout)]) {
          add(readout, counts);
        }
      }
      Arrays.setAll(latest, coil -> finish(latest[coil], counts));
      latestSlice = slice;
    }
    return latest;
  }

  private boolean isCalibration(int readout) {
    return (readouts.flags(readout) & (CALIBRATION_ONLY | CALIBRATION_AND_IMAGE))
        == CALIBRATION_ONLY;
  }

  private int row(int readout) {
    int step = readouts.counter(readout, "kspace_encode_step_1");
    int row = step - header.centreStep + header.height / 2;
    if (row < 0 || row >= header.height) {
      throw Damage.of("the phase-encode step " + step + " lies outside its encoded matrix");
    }
    return row;
  }

  private void add(int readout, Plane counts) {
    float[] samples = readouts.samples(readout);
    int length = readouts.field(readout, "number_of_samples");
    if (samples.length != 2 * length * coils) {
      throw Damage.of("its readouts differ in their number of coils");
    }
    int y = row(readout);
    int centre = readouts.field(readout, "center_sample");
    // Some writers leave the centre at 0 for a symmetric echo.
    int shift = header.encodedWidth / 2 - (centre == 0 ? length / 2 : centre);
    int first = Math.max(readouts.field(readout, "discard_pre"), -shift);
    int end =
        Math.min(length - readouts.field(readout, "discard_post"), header.encodedWidth - shift);
    boolean reversed = (readouts.flags(readout) & REVERSED) != 0;
    for (int i = first; i < end; i++) {
      counts.row(y)[i + shift]++;
      for (int coil = 0; coil < coils; coil++) {
        int at = 2 * (coil * length + (reversed ? length - 1 - i : i));
        latest[coil].real().row(y)[i + shift] += samples[at];
        latest[coil].imaginary().row(y)[i + shift] += samples[at + 1];
      }
    }
  }

  /** Averages, and crops the readout's field of view. What was not measured stays exactly zero. */
  private ComplexPlane finish(ComplexPlane sums, Plane counts) {
    for (Plane part : Planes.parts(sums)) {
      for (int y = 0; y < header.height; y++) {
        for (int x = 0; x < header.encodedWidth; x++) {
          part.row(y)[x] /= Math.max(1, counts.get(x, y));
        }
      }
    }
    if (header.width == header.encodedWidth) {
      return sums;
    }
    ComplexPlane cropped = CentredFft.cropAlongRows(sums, header.width);
    for (int x = 0; x < header.width; x++) {
      int source =
          header.encodedWidth / 2 + (x - header.width / 2) * header.encodedWidth / header.width;
      for (int y = 0; y < header.height; y++) {
        if (counts.get(source, y) == 0) {
          cropped.real().set(x, y, 0);
          cropped.imaginary().set(x, y, 0);
        }
      }
    }
    return cropped;
  }
}
