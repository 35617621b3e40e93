package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Coil maps that are smooth by construction, for want of a calibration region. */
public final class SmoothMaps {
  /** In samples: about what any mask covers densely at the centre. */
  private static final double WINDOW = 2.2;

  /**
   * A map's spectrum is damped by (1 + |k|² / this)⁻⁴, a Sobolev weight as in nonlinear inversion.
   */
  private static final double SMOOTHNESS = 25;

  private static final double DECAY = 4;

  /** Stopping early is what keeps the maps smooth. */
  private static final int ITERATIONS = 10;

  private SmoothMaps() {}

  /** The coils' images at a very low resolution, over their root sum of squares. */
  public static ComplexPlane[][] blurred(List<ComplexPlane> kspace) {
    Plane window = radial(kspace.get(0), squared -> Math.exp(-squared / (2 * WINDOW * WINDOW)));
    List<ComplexPlane> images =
        kspace.stream()
            .map(coil -> CentredFft.inverse(weighted(coil.copy(), window)))
            .collect(Collectors.toList());
    return GivenMaps.orthonormalise(images, images.size());
  }

  /**
   * Moves the {@code previous} maps s smoothly towards those that explain all samples as the FFT of
   * s · {@code image}, and normalises them.
   */
  public static ComplexPlane[][] fitted(
      ComplexPlane[] previous,
      ComplexPlane image,
      List<ComplexPlane> kspace,
      Mask mask,
      Workers workers) {
    Plane weights = radial(image, squared -> Math.pow(1 + squared / SMOOTHNESS, -2 * DECAY));
    ComplexPlane[] maps = new ComplexPlane[kspace.size()];
    workers.run(
        maps.length,
        (coil, worker) -> {
          workers.checkpoint(worker);
          maps[coil] = fit(previous[coil].copy(), image, kspace.get(coil), mask, weights);
        });
    return GivenMaps.orthonormalise(Arrays.asList(maps), maps.length);
  }

  /** Conjugate gradients on the normal equations, with the weights as the preconditioner. */
  private static ComplexPlane fit(
      ComplexPlane map, ComplexPlane image, ComplexPlane kspace, Mask mask, Plane weights) {
    ComplexPlane direction = new ComplexPlane(image.width(), image.height());
    ComplexPlane misfit = kspace.copy();
    addScaled(-1, samples(image, map, mask), misfit);
    ComplexPlane residual = Planes.product(image, true, CentredFft.inverse(misfit));
    double previous = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ITERATIONS; i++) {
      ComplexPlane smooth = CentredFft.inverse(weighted(CentredFft.forward(residual), weights));
      double energy = dot(residual, smooth);
      addScaled(energy / previous, direction, smooth);
      direction = smooth;
      ComplexPlane seen = samples(image, direction, mask);
      double length = energy / dot(seen, seen);
      if (!(length > 0 && Double.isFinite(length))) {
        break;
      }
      addScaled(length, direction, map);
      addScaled(-length, Planes.product(image, true, CentredFft.inverse(seen)), residual);
      previous = energy;
    }
    return map;
  }

  private static ComplexPlane samples(ComplexPlane image, ComplexPlane map, Mask mask) {
    return mask.apply(CentredFft.forward(Planes.product(image, false, map)));
  }

  private static Plane radial(ComplexPlane shape, DoubleUnaryOperator ofSquaredRadius) {
    Plane plane = new Plane(shape.width(), shape.height());
    for (int y = 0; y < plane.height(); y++) {
      for (int x = 0; x < plane.width(); x++) {
        int right = x - plane.width() / 2;
        int down = y - plane.height() / 2;
        double weight =
            ofSquaredRadius.applyAsDouble((double) right * right + (double) down * down);
        plane.set(x, y, weight < 1e-20 ? 0 : (float) weight);
      }
    }
    return plane;
  }

  private static ComplexPlane weighted(ComplexPlane plane, Plane weights) {
    for (int y = 0; y < plane.height(); y++) {
      ComplexRows.multiplyBy(weights.row(y), ComplexRows.of(plane, y));
    }
    return plane;
  }

  private static double dot(ComplexPlane a, ComplexPlane b) {
    return IntStream.range(0, a.height())
        .mapToDouble(y -> ComplexRows.dot(ComplexRows.of(a, y), ComplexRows.of(b, y))[0])
        .sum();
  }

  private static void addScaled(double factor, ComplexPlane a, ComplexPlane into) {
    for (int y = 0; y < a.height(); y++) {
      ComplexRows.addScaled(factor, 0, ComplexRows.of(a, y), ComplexRows.of(into, y));
    }
  }
}
