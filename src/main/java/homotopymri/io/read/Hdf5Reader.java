package homotopymri.io.read;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.CompoundDataType;
import io.jhdf.object.datatype.CompoundDataType.CompoundDataMember;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.EnumDataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The numeric data sets of an HDF5 file: fastMRI's, MATLAB's v7.3, ISMRMRD's or anyone's. */
final class Hdf5Reader {
  private static final int DEEPEST = 16;

  private final HdfFile file;
  private final Bytes bytes;
  private final boolean matlab;
  private final List<Variable> variables = new ArrayList<>();

  private Hdf5Reader(HdfFile file, Bytes bytes, boolean matlab) {
    this.file = file;
    this.bytes = bytes;
    this.matlab = matlab;
  }

  static List<Variable> read(Path path, boolean matlab, Resources resources) throws IOException {
    Bytes bytes = FileBytes.open(path, resources);
    HdfFile file = new HdfFile(path);
    resources.keep(file::close);
    Hdf5Reader reader = new Hdf5Reader(file, bytes, matlab);
    reader.visit(file, "", 0);
    FastMri.declare(file, reader.variables);
    for (Variable scan : reader.variables) {
      if (scan.declared instanceof RawScan) {
        RawScan raw = (RawScan) scan.declared;
        reader.variables.forEach(other -> raw.offerNoise(other.noiseLines));
      }
    }
    return reader.variables;
  }

  private void visit(Group group, String prefix, int depth) throws IOException {
    boolean rawData = IsmrmrdReader.recognises(group);
    if (rawData) {
      variables.add(new IsmrmrdReader(file, group).variable(prefix + "data"));
    }
    for (Node node : group) {
      // Links may lead out of the file, and MATLAB keeps its own bookkeeping under '#'.
      if (node.isLink() || node.getName().startsWith("#")) {
        continue;
      }
      String name = prefix + node.getName();
      if (node instanceof Group && depth < DEEPEST) {
        visit((Group) node, name + (matlab ? "." : "/"), depth + 1);
      } else if (node instanceof Dataset && !isMatlabText(node)) {
        add(name, (Dataset) node);
      }
    }
  }

  private static boolean isMatlabText(Node node) {
    Attribute type = node.getAttribute("MATLAB_class");
    return node.getAttribute("MATLAB_empty") != null
        || (type != null && "char".equals(type.getData()));
  }

  private void add(String name, Dataset dataset) throws IOException {
    Optional<Element> element = element(dataset.getDataType());
    if (!element.isPresent() || dataset.getDimensions().length == 0 || dataset.isEmpty()) {
      return;
    }
    int[] shape = dataset.getDimensions();
    Lines lines = Hdf5Storage.lines(file, bytes, dataset, element.get());
    boolean complex = element.get().isComplex();
    if (matlab && shape.length > 1) {
      variables.add(
          new Variable(
              name,
              reversed(shape),
              complex,
              transposed(lines, shape.length),
              Convention.COLUMN_MAJOR));
    } else {
      Convention convention = name.equals("kspace") ? Convention.FAST_MRI : Convention.ROW_MAJOR;
      variables.add(new Variable(name, shape, complex, lines, convention));
    }
  }

  /** MATLAB stores its column-major arrays with the axes reversed. */
  private static Lines transposed(Lines lines, int rank) {
    return new ForwardingLines(lines) {
      @Override
      public void read(int[] index, int axis, float[] re, float[] im) throws IOException {
        stored.read(reversed(index), rank - 1 - axis, re, im);
      }

      @Override
      public boolean isFaster(int axis, int other) {
        return axis < other;
      }
    };
  }

  private static int[] reversed(int[] values) {
    int[] reversed = new int[values.length];
    Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
    return reversed;
  }

  /** Empty for anything but a number, a boolean, or a pair of real and imaginary part. */
  private static Optional<Element> element(DataType type) {
    if (!(type instanceof CompoundDataType)) {
      return element(type, type.getSize(), 0, -1);
    }
    List<CompoundDataMember> members = ((CompoundDataType) type).getMembers();
    for (int real = 0; members.size() == 2 && real < 2; real++) {
      CompoundDataMember re = members.get(real);
      CompoundDataMember im = members.get(1 - real);
      String names = (re.getName() + " " + im.getName()).toLowerCase(Locale.ROOT);
      if (names.matches("r(e|eal)? i(m|mag|maginary)?")
          && re.getDataType().getJavaType() == im.getDataType().getJavaType()) {
        return element(re.getDataType(), type.getSize(), re.getOffset(), im.getOffset());
      }
    }
    return Optional.empty();
  }

  private static Optional<Element> element(DataType type, int size, int real, int imaginary) {
    if (type instanceof EnumDataType) {
      return element(((EnumDataType) type).getBaseType(), size, real, imaginary);
    }
    if (type instanceof FloatingPoint) {
      NumberType number = NumberType.of('f', type.getSize());
      return Optional.of(
          new Element(number, ((FloatingPoint) type).getByteOrder(), size, real, imaginary));
    }
    if (type instanceof FixedPoint) {
      FixedPoint integer = (FixedPoint) type;
      NumberType number = NumberType.of(integer.isSigned() ? 'i' : 'u', type.getSize());
      return Optional.of(new Element(number, integer.getByteOrder(), size, real, imaginary));
    }
    return Optional.empty();
  }
}
