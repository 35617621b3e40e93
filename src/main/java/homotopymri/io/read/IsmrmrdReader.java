package homotopymri.io.read;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Cartesian ISMRMRD raw data as k-space. */
final class IsmrmrdReader {
  private static final long NOISE = flags(19);

  /** Navigator, phase correction, feedback, dummy, coil correction, stabilisation. */
  private static final long NOT_IMAGE_DATA = flags(23, 24, 26, 27, 28, 29, 30, 31);

  private static final long CALIBRATION_ONLY = flags(20);
  private static final long CALIBRATION_AND_IMAGE = flags(21);
  private static final long REVERSED = flags(22);

  private final IsmrmrdHeader header;
  private final IsmrmrdReadouts table;

  IsmrmrdReader(HdfFile file, Group group) throws IOException {
    Object xml = group.getDatasetByPath("xml").getData();
    header = new IsmrmrdHeader(String.valueOf(xml instanceof Object[] ? ((Object[]) xml)[0] : xml));
    table = new IsmrmrdReadouts(file, group.getDatasetByPath("data"));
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
    List<Readout> readouts = new ArrayList<>();
    for (int index = 0; index < table.count(); index++) {
      int record = index;
      purpose(record).ifPresent(purpose -> readouts.add(readout(record, purpose)));
    }
    Variable variable = new RawScan(header.grid, readouts).variable(name);
    variable.geometry = header.geometry;
    return variable;
  }

  private Optional<Readout.Purpose> purpose(int record) {
    long flags = table.flags(record);
    int step = table.counter(record, "kspace_encode_step_1");
    if ((flags & NOISE) != 0) {
      return Optional.of(Readout.Purpose.NOISE);
    }
    if ((flags & NOT_IMAGE_DATA) != 0
        || table.field(record, "encoding_space_ref") != 0
        || step < header.firstStep
        || step > header.lastStep) {
      return Optional.empty();
    }
    if ((flags & CALIBRATION_AND_IMAGE) != 0) {
      return Optional.of(Readout.Purpose.IMAGE_AND_CALIBRATION);
    }
    return Optional.of(
        (flags & CALIBRATION_ONLY) != 0 ? Readout.Purpose.CALIBRATION : Readout.Purpose.IMAGE);
  }

  private Readout readout(int record, Readout.Purpose purpose) {
    Readout.Echo echo =
        new Readout.Echo(
            table.field(record, "number_of_samples"),
            table.field(record, "center_sample"),
            table.field(record, "discard_pre"),
            table.field(record, "discard_post"),
            (table.flags(record) & REVERSED) != 0);
    return new Readout(
        purpose,
        Readout.COUNTERS.stream().mapToInt(counter -> table.counter(record, counter)).toArray(),
        table.counter(record, "kspace_encode_step_1"),
        echo,
        table.field(record, "active_channels"),
        () -> table.samples(record));
  }
}
