package homotopymri.validation.checks;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.preprocess.MeasuredData;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The energy of samples, summed over the coils. */
final class SampleEnergy {
  private static final double OUTER_FRACTION = 0.1;

  private SampleEnergy() {}

  /** That of each sample, in units that single precision can hold. */
  static Plane of(List<ComplexPlane> coils) {
    Plane energy = new Plane(coils.get(0).width(), coils.get(0).height());
    float factor = (float) (1 / Planes.unit(coils.subList(0, 1)));
    float[][] scaled = new float[2][energy.width()];
    for (ComplexPlane coil : coils) {
      for (int y = 0; y < energy.height(); y++) {
        Rows.scale(factor, coil.real().row(y), scaled[0]);
        Rows.scale(factor, coil.imaginary().row(y), scaled[1]);
        ComplexRows.addEnergy(scaled, energy.row(y));
      }
    }
    return energy;
  }

  /** That of one sample, in the data's units. */
  static double at(List<ComplexPlane> coils, int x, int y) {
    double sum = 0;
    for (ComplexPlane coil : coils) {
      double re = coil.real().get(x, y);
      double im = coil.imaginary().get(x, y);
      sum += re * re + im * im;
    }
    return sum;
  }

  /**
   * The mean of the outermost samples, in the data's units. It is an upper bound on the energy of
   * the noise, even if one coil has much more than the others.
   */
  static double ofNoise(MeasuredData data) {
    float[] radii = data.encoding.squaredRadii().toArray();
    int width = data.kspace.get(0).width();
    for (int i = 0; i < radii.length; i++) {
      radii[i] = at(data.kspace, i % width, i / width) > 0 ? radii[i] : -1;
    }
    float[] sorted = radii.clone();
    Arrays.sort(sorted);
    long measured = IntStream.range(0, radii.length).filter(i -> radii[i] >= 0).count();
    float edge = sorted[sorted.length - 1 - (int) (OUTER_FRACTION * measured)];
    return IntStream.range(0, radii.length)
        .filter(i -> radii[i] >= edge)
        .mapToDouble(i -> at(data.kspace, i % width, i / width))
        .average()
        .orElse(0);
  }
}
