package homotopymri.scan;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Dataset;
import homotopymri.kernel.Planes;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Text;
import homotopymri.recon.Acquisition;
import homotopymri.sampling.Mask;
import homotopymri.sampling.Trajectory;
import homotopymri.scan.detect.FiniteValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A scan of real or complex images, from which k-space is simulated. */
final class ImageScan extends Scan {
  private final boolean complex;
  private final double peak;

  /** Reads every slice once, so that a bad one is found before the work starts. */
  ImageScan(Dataset data) {
    super(data, data.width(), data.height(), data.stack().inPlanes(data.stack().depth));
    if (coils > 1) {
      throw new BadInputException(
          name + " has " + coils + " coils. Give it as k-space, or combine the coil images first.");
    }
    boolean imaginary = false;
    double largest = 0;
    for (int slice = 0; slice < data.slices(); slice++) {
      ComplexPlane plane = FiniteValues.read(data, slice, 0);
      // BART stores real images as complex ones.
      imaginary |= data.isComplex() && Planes.peak(plane.imaginary()) > 0;
      largest = Math.max(largest, Planes.peak(imaginary ? plane.magnitude() : plane.real()));
    }
    complex = imaginary;
    peak = largest;
  }

  @Override
  public boolean isComplex() {
    return complex;
  }

  @Override
  public Acquisition acquire(int slice, @Nullable Mask mask, Notes notes) {
    if (mask == null) {
      throw new InputError(
          Text.of(name, " is an image, so it needs a mask. Give one (", OptionRef.MASK, ")"),
          Text.of(", or a pattern to generate it from (", OptionRef.PATTERN, ")."));
    }
    ComplexPlane plane = data.read(slice, 0);
    return complex ? Acquisition.simulate(plane, mask) : Acquisition.simulate(plane.real(), mask);
  }

  @Override
  public Acquisition acquireAlong(int slice, Trajectory trajectory) {
    ComplexPlane plane = data.read(slice, 0);
    return complex
        ? Acquisition.simulateAlong(Collections.singletonList(plane), trajectory)
        : Acquisition.simulateAlong(plane.real(), trajectory);
  }

  @Override
  public boolean isFullySampled() {
    return true;
  }

  @Override
  public boolean isCoveredBy(@Nullable Mask mask) {
    return false;
  }

  @Override
  public List<ComplexPlane> kspace(int slice) {
    return new ArrayList<>(Collections.singleton(CentredFft.forward(data.read(slice, 0))));
  }

  @Override
  public List<ComplexPlane> centreLike(Dataset other, List<ComplexPlane> stored, Notes notes) {
    throw new InputError(
        name, " is an image, which needs no calibration. Leave ", OptionRef.CALIBRATION, " out.");
  }

  @Override
  public Plane image(int slice) {
    ComplexPlane plane = data.read(slice, 0);
    return complex ? plane.magnitude() : plane.real();
  }

  @Override
  public Optional<ComplexPlane> complexImage(int slice) {
    return complex ? Optional.of(data.read(slice, 0)) : Optional.empty();
  }

  @Override
  public double peak() {
    return peak;
  }
}
