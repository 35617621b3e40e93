package homotopymri.benchmark;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.kernel.Planes;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import java.util.List;
import java.util.stream.IntStream;

/** A simulated scan of the Colin27 head: a smooth phase, a ring of coils, noise, lines at R = 4. */
final class CoilScan {
  /** The ring's radius, and each coil's reach, in fields of view. */
  private static final double RING = 0.55;

  private static final double REACH = 0.25;
  private static final double NOISE = 0.15;

  /** The field of view, in pixels of the head. */
  private static final int FIELD = 240;

  private final Mask mask;
  private final int coils;

  CoilScan(int width, int height, int coils) {
    this.coils = coils;
    mask = MaskDesign.of(Pattern.LINES, 4).generate(width, height);
  }

  /** K-space with coils and slices. */
  Stack slices(int first, int count) {
    List<Plane> heads = IntStream.range(0, count).mapToObj(i -> head(60 + first + i)).toList();
    return new Stack(
            count * coils,
            i -> kspace(heads.get(i / coils), first * coils + i),
            Stack.Values.COMPLEX,
            Geometry.NONE,
            List.of())
        .ofCoils("kspace", coils);
  }

  private Plane head(int slice) {
    ComplexPlane spectrum = CentredFft.forward(ComplexPlane.of(Bench.slice(slice, FIELD, FIELD)));
    return CentredFft.inverse(Planes.centres(List.of(spectrum), mask.width(), mask.height()).get(0))
        .magnitude();
  }

  /** The root sum of squares of the coils' images, without noise. */
  Plane reference(int slice) {
    Plane head = head(60 + slice);
    return Planes.rootSumOfSquares(
        IntStream.range(0, coils).mapToObj(coil -> image(head, coil)).toList());
  }

  private ComplexPlane kspace(Plane head, int plane) {
    return mask.apply(Bench.plusNoise(CentredFft.forward(image(head, plane)), NOISE, plane));
  }

  private ComplexPlane image(Plane head, int plane) {
    double angle = 2 * Math.PI * (plane % coils) / coils;
    ComplexPlane image = new ComplexPlane(head.width(), head.height());
    for (int y = 0; y < head.height(); y++) {
      for (int x = 0; x < head.width(); x++) {
        double across = (double) x / head.width() - 0.5;
        double down = (double) y / head.height() - 0.5;
        double right = across - RING * Math.cos(angle);
        double below = down - RING * Math.sin(angle);
        double size =
            head.get(x, y) * Math.pow(1 + (right * right + below * below) / (REACH * REACH), -1.5);
        double phase = Math.atan2(below, right) + 2 * across + 5 * down * down;
        image.real().set(x, y, (float) (size * Math.cos(phase)));
        image.imaginary().set(x, y, (float) (size * Math.sin(phase)));
      }
    }
    return image;
  }
}
