package homotopymri.scan;

import homotopymri.array.ComplexPlane;
import homotopymri.io.read.Dataset;
import homotopymri.io.read.Location;
import homotopymri.io.read.Role;
import homotopymri.io.read.StoredArray;
import homotopymri.text.Notes;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The arrays that one piece of work reads. Each is opened once, and all are closed together. */
public final class Inputs implements AutoCloseable {
  public final Notes notes;

  private final Map<Source, Map<Role, StoredArray>> opened = new LinkedHashMap<>();

  public Inputs(Notes notes) {
    this.notes = notes;
  }

  public synchronized Dataset open(Source source, Wanted wanted) {
    StoredArray stored = array(source, wanted.role);
    String letters = wanted.axes.toLowerCase(Locale.ROOT);
    if (AxisOrder.interleaves(stored, letters)) {
      return AxisOrder.view(
          stored.paired(letters.endsWith("p")), wanted.withAxes(letters.replace("p", "")), notes);
    }
    return AxisOrder.view(stored, wanted, notes);
  }

  private synchronized StoredArray array(Source source, Role role) {
    return opened
        .computeIfAbsent(source, unused -> new EnumMap<>(Role.class))
        .computeIfAbsent(role, unused -> source.open(role, notes));
  }

  /** Each coil's samples of noise alone. */
  public List<ComplexPlane> noise(Source source, Scan scan) {
    return NoiseScan.read(array(source, Role.NOISE), scan);
  }

  /** A reference scan. It has the axes that the user named for the k-space, if it has as many. */
  public Dataset calibration(Source source, Reading reading, Scan scan) {
    boolean alike =
        array(source, Role.CALIBRATION).hasAxesByHabit()
            && array(source, Role.CALIBRATION).shape().length == reading.axes.length();
    return open(
        source,
        Wanted.as(Role.CALIBRATION)
            .withAxes(alike ? reading.axes : "")
            .near(scan.width, scan.height));
  }

  /**
   * The scan that goes with the user's mask or maps, if there are any. Their size tells the axes,
   * and keeps k-space from being padded or moved away from them.
   */
  public Scan scan(
      Source source, Domain domain, Reading reading, @Nullable Source mask, boolean withMaps) {
    Wanted wanted = Wanted.as(domain.role()).withAxes(reading.axes);
    Dataset maskData = mask == null ? null : open(mask, Wanted.as(Role.MASK));
    Dataset data =
        open(source, maskData == null ? wanted : wanted.near(maskData.width(), maskData.height()));
    if (domain == Domain.IMAGE) {
      DomainGuess.checkImage(data, notes);
      return Scan.ofImages(data);
    }
    boolean keepsSize = withMaps || (maskData != null && maskData.size().equals(data.size()));
    return new KspaceScan(
        data, withMaps ? reading.withOriginInPlace() : reading, !keepsSize, notes);
  }

  public Masks masks(Source mask, Reading reading, Scan scan) {
    return Masks.read(beside(scan, mask, Role.MASK), reading, scan, notes);
  }

  /** An array that should have the size of {@code scan}. */
  public Dataset beside(Scan scan, Source source, Role role) {
    return open(source, Wanted.as(role).near(scan.width, scan.height));
  }

  /** The files that were opened, which no output may replace. */
  public synchronized List<Path> paths() {
    return opened.keySet().stream()
        .filter(source -> !source.location.isEmpty())
        .map(source -> new Location(source.location).file)
        .collect(Collectors.toList());
  }

  @Override
  public synchronized void close() {
    opened.values().forEach(arrays -> arrays.values().forEach(StoredArray::close));
  }
}
