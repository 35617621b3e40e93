package homotopymri.job;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.io.read.Dataset;
import homotopymri.kernel.Planes;
import homotopymri.recon.Acquisition;
import homotopymri.sampling.Mask;
import homotopymri.text.Notes;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Measured k-space of one coil or many, in which a sample of exactly zero was not measured. */
public final class KspaceScan implements Scan {
  /** An elliptical shutter fills 78.5 % of its box; any undersampling worth the name, less. */
  private static final double FULL_SHARE = 0.75;

  /** Integer data have a few zeros that were measured. */
  private static final double CHANCE_ZEROS = 0.02;

  private final Dataset data;
  private final KspaceGrid grid;
  private final Mask measured;
  private final Notes notes;
  private double peak = Double.NaN;

  /** {@code mayPad} is false where a mask or maps have the array's size, which then stays. */
  public KspaceScan(Dataset data, Reading reading, boolean mayPad, Notes notes) {
    this.data = data;
    this.notes = notes;
    if (!data.isComplex()) {
      throw new BadInputException(
          data.name()
              + " holds real numbers, but k-space is complex. If it is an image, give it as one"
              + " (--image); if an axis holds the real and imaginary parts, name it p (--axes).");
    }
    List<ComplexPlane> sample = sliceWithSignal();
    grid = new KspaceGrid(data, sample, reading, mayPad, notes);
    sample.replaceAll(grid::centre);
    measured = Mask.of(nonZero(sample));
  }

  /** k-space that goes with the user's mask or maps, if there are any. */
  public static KspaceScan beside(
      Dataset data, @Nullable Dataset mask, boolean withMaps, Reading reading, Notes notes) {
    // Maps share the k-space's grid, so moving its image would part it from them.
    if (withMaps && reading.origin == Layout.AUTO) {
      reading.origin = Layout.CENTRED;
    }
    return new KspaceScan(
        data, reading, !withMaps && (mask == null || !mask.size().equals(data.size())), notes);
  }

  /** Whether complex data look like k-space, whose peak at DC is higher than any in its image. */
  public static boolean resembles(Dataset data) {
    ComplexPlane plane = data.read(data.slices() / 2, 0);
    return Planes.peak(plane.magnitude()) > Planes.peak(CentredFft.inverse(plane).magnitude());
  }

  private List<ComplexPlane> sliceWithSignal() {
    for (int i = 0; i < data.slices(); i++) {
      List<ComplexPlane> coils = raw((data.slices() / 2 + i) % data.slices());
      if (Planes.peak(nonZero(coils)) > 0) {
        return coils;
      }
    }
    throw new BadInputException(
        data.name() + " holds only zeros. Check that it is the k-space that you meant.");
  }

  private List<ComplexPlane> raw(int slice) {
    List<ComplexPlane> coils = new ArrayList<>();
    for (int coil = 0; coil < data.coils(); coil++) {
      coils.add(FiniteValues.read(data, slice, coil));
    }
    return coils;
  }

  /** Each coil's k-space, centred and unitary. */
  public List<ComplexPlane> coils(int slice) {
    List<ComplexPlane> coils = raw(slice);
    coils.replaceAll(grid::centre);
    return coils;
  }

  private static Plane nonZero(List<ComplexPlane> coils) {
    Plane any = new Plane(coils.get(0).width(), coils.get(0).height());
    for (ComplexPlane coil : coils) {
      for (int y = 0; y < any.height(); y++) {
        markNonZero(coil.real().row(y), coil.imaginary().row(y), any.row(y));
      }
    }
    return any;
  }

  private static void markNonZero(float[] re, float[] im, float[] marks) {
    for (int x = 0; x < marks.length; x++) {
      marks[x] = re[x] != 0 || im[x] != 0 ? 1 : marks[x];
    }
  }

  @Override
  public Dataset data() {
    return data;
  }

  @Override
  public int width() {
    return grid.width();
  }

  @Override
  public int height() {
    return grid.height();
  }

  @Override
  public boolean isComplex() {
    return true;
  }

  @Override
  public Acquisition acquire(int slice, @Nullable Mask mask) {
    List<ComplexPlane> coils = coils(slice);
    Plane held = nonZero(coils);
    if (mask == null || Planes.peak(held) == 0) {
      return Acquisition.measured(
          coils, Planes.peak(held) > 0 ? Mask.of(held) : mask == null ? measured : mask);
    }
    Mask.Rule both = (x, y) -> mask.isSampled(x, y) && held.get(x, y) != 0;
    double missing = 1 - (double) count(both) / mask.samples();
    if (missing <= CHANCE_ZEROS) {
      return Acquisition.measured(coils, mask);
    }
    if (missing == 1) {
      throw new BadInputException(
          data.name()
              + " is zero wherever the mask samples. Check the mask (--invert-mask, --mask-layout),"
              + " or leave it out.");
    }
    notes.warn(
        data.name() + " is zero at points that the mask samples. Those are taken as not measured.");
    return Acquisition.measured(coils, Mask.of(width(), height(), both));
  }

  /** Whether all of k-space was measured, apart from zero padding and cut corners. */
  public boolean isFullySampled() {
    IntSummaryStatistics columns = new IntSummaryStatistics();
    IntSummaryStatistics rows = new IntSummaryStatistics();
    for (int point = 0; point < width() * height(); point++) {
      if (measured.isSampled(point % width(), point / width())) {
        columns.accept(point % width());
        rows.accept(point / width());
      }
    }
    double box = (columns.getMax() - columns.getMin() + 1.0) * (rows.getMax() - rows.getMin() + 1);
    return measured.samples() >= FULL_SHARE * box;
  }

  @Override
  public boolean scores(@Nullable Mask mask) {
    return mask != null
        && isFullySampled()
        && count((x, y) -> measured.isSampled(x, y) && !mask.isSampled(x, y)) > 0;
  }

  private long count(Mask.Rule rule) {
    return IntStream.range(0, width() * height())
        .filter(point -> rule.isSampled(point % width(), point / width()))
        .count();
  }

  @Override
  public Plane image(int slice) {
    List<ComplexPlane> coils = coils(slice);
    coils.replaceAll(CentredFft::inverse);
    return Planes.rootSumOfSquares(coils);
  }

  @Override
  public synchronized double peak() {
    if (Double.isNaN(peak)) {
      peak =
          IntStream.range(0, slices())
              .mapToDouble(slice -> Planes.peak(image(slice)))
              .max()
              .orElse(0);
    }
    return peak;
  }
}
