package homotopymri.io.read;

import io.jhdf.HdfFile;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The table of readouts in an ISMRMRD file. Each is a header and its samples, read on demand. */
final class IsmrmrdReadouts {
  private final HdfFile file;
  private final Dataset table;
  private final int recordsPerChunk;
  private final CompoundDataMember head;
  private final CompoundDataMember counters;
  private final CompoundDataMember data;
  private int chunkStart = -1;
  private byte[] chunk = {};

  IsmrmrdReadouts(HdfFile file, Dataset table) {
    this.file = file;
    this.table = table;
    recordsPerChunk =
        table instanceof ChunkedDataset
            ? ((ChunkedDataset) table).getChunkDimensions()[0]
            : count();
    head = member(table.getDataType(), "head");
    counters = member(head.getDataType(), "idx");
    data = member(table.getDataType(), "data");
  }

  int count() {
    return table.getDimensions()[0];
  }

  long flags(int readout) {
    return record(readout).getLong(head.getOffset() + offset(head, "flags"));
  }

  /** A 16-bit field of the header. */
  int field(int readout, String name) {
    return record(readout).getChar(head.getOffset() + offset(head, name));
  }

  /** One of the header's encoding counters. */
  int counter(int readout, String name) {
    return record(readout)
        .getChar(head.getOffset() + counters.getOffset() + offset(counters, name));
  }

  /** The three floats of each of these fields of the header, in turn. */
  float[] vectors(int readout, String... names) {
    ByteBuffer record = record(readout);
    float[] values = new float[3 * names.length];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          record.getFloat(head.getOffset() + offset(head, names[i / 3]) + Float.BYTES * (i % 3));
    }
    return values;
  }

  /** Interleaved complex samples, coil after coil. */
  float[] samples(int readout) {
    int end = data.getOffset() + data.getDataType().getSize();
    ByteBuffer reference = wrap(Arrays.copyOfRange(record(readout).array(), data.getOffset(), end));
    long expected = 2L * field(readout, "number_of_samples") * field(readout, "active_channels");
    if (reference.getInt(0) != expected) {
      throw Damage.of("a readout does not hold the samples that its header claims");
    }
    Object values =
        DatasetReader.readDataset(
            data.getDataType(), reference, new int[] {1}, file.getHdfBackingStorage());
    return (float[]) ((Object[]) values)[0];
  }

  private ByteBuffer record(int readout) {
    int start = readout - readout % recordsPerChunk;
    if (start != chunkStart) {
      chunk =
          table instanceof ChunkedDataset
              ? ((ChunkedDataset) table).getDecompressedChunk(new int[] {start})
              : Hdf5Storage.whole(table);
      chunkStart = start;
    }
    int size = table.getDataType().getSize();
    return wrap(Arrays.copyOfRange(chunk, (readout - start) * size, (readout - start + 1) * size));
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int offset(CompoundDataMember parent, String name) {
    return member(parent.getDataType(), name).getOffset();
  }

  private static CompoundDataMember member(DataType type, String name) {
    for (CompoundDataMember member : ((CompoundDataType) type).getMembers()) {
      if (member.getName().equals(name)) {
        return member;
      }
    }
    throw Damage.of("its readouts have no field '" + name + "'");
  }
}
