package homotopymri.scan.input;

import homotopymri.array.ComplexPlane;
import homotopymri.io.Location;
import homotopymri.io.array.Crop;
import homotopymri.io.array.Dataset;
import homotopymri.io.array.RawMetadata;
import homotopymri.io.array.Role;
import homotopymri.io.array.StackAxes;
import homotopymri.io.array.StoredArray;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import homotopymri.scan.CartesianScan;
import homotopymri.scan.NonCartesianScan;
import homotopymri.scan.Scan;
import homotopymri.scan.StoredTrajectory;
import homotopymri.scan.calibration.NoiseScan;
import homotopymri.scan.detect.KspaceGrid.Fixed;
import homotopymri.scan.detect.ReadOptions;
import homotopymri.scan.sampling.MaskReader;
import homotopymri.scan.sampling.ScanSampling;
import homotopymri.scan.volume.ReadoutAxis;
import homotopymri.scan.volume.Reslicing;
import homotopymri.scan.volume.VolumePlanes;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The open input arrays of one job. Each is opened once, and all are closed together. */
public final class Inputs implements AutoCloseable {
  public final Notes notes;

  private final Map<Source, Map<Role, StoredArray>> opened = new LinkedHashMap<>();
  private final VolumePlanes volumes = new VolumePlanes();

  public Inputs(Notes notes) {
    this.notes = notes;
  }

  /** Opens an array, and decides what its axes are. */
  public synchronized Dataset open(Source source, ArrayRequest request) {
    return AxisOrder.view(array(source, request.role), request, notes);
  }

  private synchronized StoredArray array(Source source, Role role) {
    return opened
        .computeIfAbsent(source, unused -> new EnumMap<>(Role.class))
        .computeIfAbsent(role, unused -> source.open(role, notes));
  }

  /** Reads each coil's samples from a noise scan. */
  public List<ComplexPlane> noise(Source source, Scan scan) {
    return NoiseScan.read(array(source, Role.NOISE), scan);
  }

  /** Opens a reference scan. The user's letters for the k-space hold if it has as many axes. */
  public Dataset calibration(Source source, ReadOptions options, Scan scan) {
    StoredArray array = array(source, Role.CALIBRATION);
    boolean sameAxes = array.hasAxesByConvention() && array.shape().length == options.axes.length();
    ArrayRequest request = ArrayRequest.as(Role.CALIBRATION).withAxes(sameAxes ? options.axes : "");
    return open(source, request.withExpectedSize(scan.width, scan.height));
  }

  /**
   * Opens images or k-space. The size of the user's {@code mask} helps to find the axes. K-space is
   * not padded or shifted in a way that would stop it from matching the mask, or the user's maps.
   */
  public Scan scan(
      Source source,
      Domain domain,
      ReadOptions options,
      @Nullable Source mask,
      @Nullable Source maps) {
    ArrayRequest request = ArrayRequest.as(domain.role()).withAxes(options.axes);
    Dataset maskData = mask == null ? null : open(mask, ArrayRequest.as(Role.MASK));
    if (maskData != null) {
      request = request.withExpectedSize(maskData.width(), maskData.height());
    }
    Dataset data = open(source, request);
    if (domain == Domain.IMAGE) {
      DomainGuess.checkImage(data, notes);
      return Scan.ofImages(data);
    }
    if (nonCartesianMetadata(data).isPresent()) {
      return alongTrajectory(source, options, null, Optional.empty(), 0);
    }
    StackAxes stack = ReadoutAxis.stack(data, options, notes);
    boolean keepsSize =
        stack.depth > 1 || (maskData != null && maskData.size().equals(data.size()));
    // Maps of another size may be those that were saved from the padded k-space.
    boolean withMaps = maps != null && (keepsSize || hasSizeOf(data, maps));
    Fixed fixed = withMaps ? Fixed.SIZE_AND_ORIGIN : keepsSize ? Fixed.SIZE : Fixed.NOTHING;
    if (stack.depth == 1) {
      return CartesianScan.of(data, null, options, fixed, notes);
    }
    Reslicing reslicing = ReadoutAxis.of(data, stack.depth, maskData, notes);
    Dataset planes = volumes.ofKspace(data, stack, reslicing, notes);
    return CartesianScan.of(planes, reslicing, options, fixed, notes);
  }

  private boolean hasSizeOf(Dataset data, Source maps) {
    ArrayRequest request = ArrayRequest.as(Role.MAPS).withExpectedSize(data.width(), data.height());
    return AxisOrder.view(array(maps, Role.MAPS), request, Notes.NONE).size().equals(data.size());
  }

  private static Optional<RawMetadata> nonCartesianMetadata(Dataset data) {
    return data.metadata().filter(raw -> raw.positions(0).isPresent());
  }

  /**
   * Opens non-Cartesian k-space.
   *
   * @param trajectory the user's trajectory, or null for the one in the raw file
   * @param size the size of the image, if the user has given it
   * @param perFrame the number of readouts that are binned into a frame, or 0 for no binning
   */
  public Scan alongTrajectory(
      Source source,
      ReadOptions options,
      @Nullable Source trajectory,
      Optional<Crop> size,
      int perFrame) {
    ArrayRequest request = ArrayRequest.as(Role.KSPACE).withAxes(options.axes);
    if (trajectory != null) {
      Dataset positions = open(trajectory, ArrayRequest.as(Role.TRAJECTORY));
      Dataset data = open(source, request.withExpectedSize(positions.width(), positions.height()));
      return NonCartesianScan.of(
          data, StoredTrajectory.of(positions, data, size, notes), perFrame, notes);
    }
    Dataset data = open(source, request);
    RawMetadata raw = nonCartesianMetadata(data).orElse(null);
    if (raw == null) {
      throw new InputError(
          data.name() + " has no trajectory, which ",
          Text.of(OptionRef.SIZE, " and ", OptionRef.SPOKES_PER_FRAME, " need."),
          Text.of(" Give one (", OptionRef.TRAJECTORY, "), or leave them out."));
    }
    return NonCartesianScan.of(data, StoredTrajectory.of(raw, data, size, notes), perFrame, notes);
  }

  /** Reads the user's masks for {@code scan}. */
  public ScanSampling masks(Source mask, ReadOptions options, Scan scan) {
    Dataset data = openMatching(scan, mask, Role.MASK);
    return new MaskReader(data, options, scan.width, scan.height, notes).readFor(scan);
  }

  /** Opens an array that should have the size of {@code scan}. A volume is cut as the scan was. */
  public Dataset openMatching(Scan scan, Source source, Role role) {
    Reslicing reslicing = scan.reslicing().filter(cut -> cut.readout != 'z').orElse(null);
    if (reslicing == null) {
      return open(source, ArrayRequest.as(role).withExpectedSize(scan.width, scan.height));
    }
    Dataset data = open(source, ArrayRequest.as(role));
    int count = data.slices();
    // A reference image may lack the planes of slice oversampling.
    int depth =
        role == Role.IMAGE
            ? Math.max(1, count / (scan.slices / reslicing.planes))
            : reslicing.depth;
    return count > 1 && count % depth == 0 ? volumes.ofImages(data, depth, reslicing) : data;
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
    volumes.close();
    opened.values().forEach(arrays -> arrays.values().forEach(StoredArray::close));
  }
}
