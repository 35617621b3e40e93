package homotopymri.method;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.recon.Acquisition;
import homotopymri.sampling.Mask;
import homotopymri.sampling.Trajectory;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** A tiny scan, with its model A written out from the definition of a sample. */
final class DenseScan {
  static final int WIDTH = 9;
  static final int HEIGHT = 8;
  static final int PIXELS = WIDTH * HEIGHT;
  static final List<ComplexPlane> MAPS = Coils.sensitivities(WIDTH, HEIGHT);

  /** A plane of positions for each axis: the grid, or points that are scattered over k-space. */
  private static Plane[] positions(boolean cartesian) {
    Random random = new Random(1);
    Plane[] k = Planes.zeros(2, WIDTH, HEIGHT);
    for (int i = 0; i < PIXELS; i++) {
      k[0].set(
          i % WIDTH,
          i / WIDTH,
          cartesian ? i / WIDTH - HEIGHT / 2 : (random.nextFloat() - 0.5f) * HEIGHT);
      k[1].set(
          i % WIDTH,
          i / WIDTH,
          cartesian ? i % WIDTH - WIDTH / 2 : (random.nextFloat() - 0.5f) * WIDTH);
    }
    return k;
  }

  /** A as a real matrix. Each complex vector is all its real parts, and then all imaginary ones. */
  private static RealMatrix dense(Plane[] k, Mask mask, List<ComplexPlane> maps) {
    RealMatrix a = MatrixUtils.createRealMatrix(2 * PIXELS * maps.size(), 2 * PIXELS);
    for (int coil = 0; coil < maps.size(); coil++) {
      for (int i = 0; i < PIXELS * PIXELS; i++) {
        int sample = i / PIXELS;
        int x = i % WIDTH;
        int y = i % PIXELS / WIDTH;
        ComplexPlane map = maps.get(coil);
        double turns =
            (double) k[0].toArray()[sample] * (y - HEIGHT / 2) / HEIGHT
                + (double) k[1].toArray()[sample] * (x - WIDTH / 2) / WIDTH;
        double angle = map.phase().get(x, y) - 2 * Math.PI * turns;
        double size =
            mask.isSampled(sample % WIDTH, sample / WIDTH)
                ? map.magnitude().get(x, y) / Math.sqrt(PIXELS)
                : 0;
        a.setEntry(2 * PIXELS * coil + sample, i % PIXELS, size * Math.cos(angle));
        a.setEntry(2 * PIXELS * coil + sample, PIXELS + i % PIXELS, -size * Math.sin(angle));
        a.setEntry(2 * PIXELS * coil + PIXELS + sample, i % PIXELS, size * Math.sin(angle));
        a.setEntry(
            2 * PIXELS * coil + PIXELS + sample, PIXELS + i % PIXELS, size * Math.cos(angle));
      }
    }
    return a;
  }

  static double[] vector(List<ComplexPlane> planes) {
    return Fixtures.doubles(Planes.joinedRows(List.of(Planes.parts(planes))));
  }

  final RealMatrix a;
  final double[] y;
  final Acquisition samples;

  /** Samples of noise. A Cartesian scan has every second row. */
  DenseScan(boolean cartesian, int coils, long seed) {
    Plane[] k = positions(cartesian);
    Mask mask = Mask.of(WIDTH, HEIGHT, (x, y) -> !cartesian || y % 2 == 0);
    List<ComplexPlane> maps =
        coils == 1
            ? List.of(ComplexPlane.of(Mask.of(WIDTH, HEIGHT, (x, y) -> true).toPlane()))
            : MAPS;
    List<ComplexPlane> kspace =
        Planes.map(Coils.noisy(Planes.scaled(maps, 0), 300, seed), mask::apply);
    Acquisition plain =
        cartesian
            ? Acquisition.measured(kspace, mask)
            : Acquisition.alongTrajectory(kspace, Trajectory.of(k[0], k[1], WIDTH, HEIGHT));
    samples = coils == 1 ? plain : plain.withMaps(maps);
    a = dense(k, mask, maps);
    y = vector(kspace);
  }
}
