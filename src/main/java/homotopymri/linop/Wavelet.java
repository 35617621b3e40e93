package homotopymri.linop;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.recon.WaveletFamily;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.runtime.Workers;
import java.util.Arrays;
import java.util.List;

/**
 * The orthonormal wavelet transform W of a stack of any size: within each plane, and then along the
 * stack. Stacks are short, so the wavelet along them is always Haar's. Its adjoint is its inverse.
 * Not thread-safe.
 */
public final class Wavelet implements Operator {
  private static final float HALF_ROOT = (float) Math.sqrt(0.5);

  /** One for each worker. */
  private final PlaneWavelet[] transforms;

  private final Workers workers;
  private final int planes;
  private final int stackLevels;

  /**
   * Uses so many {@code levels}, or as many as fit. An argument holds the images of the first of
   * the {@code planes}, then those of the next.
   */
  public Wavelet(
      WaveletFamily family, int width, int height, int planes, int levels, Workers workers) {
    this.planes = planes;
    this.workers = workers;
    transforms = new PlaneWavelet[workers.count()];
    Arrays.setAll(
        transforms,
        worker ->
            family == WaveletFamily.HAAR
                ? new Haar(width, height, levels)
                : new Daubechies(family, width, height, levels));
    stackLevels = Math.min(levels, PlaneWavelet.fittingLevels(planes));
  }

  /** The scratch space of the transforms. */
  public static MemoryEstimate memory(int width, int height) {
    return new MemoryEstimate(0, 4 * Planes.bytes(width, height));
  }

  @Override
  public List<ComplexPlane> forward(List<ComplexPlane> images) {
    List<ComplexPlane> coefficients = Planes.scaled(images, 0);
    analyse(Planes.parts(images), Planes.parts(coefficients));
    return coefficients;
  }

  @Override
  public List<ComplexPlane> adjoint(List<ComplexPlane> coefficients) {
    List<ComplexPlane> images = Planes.scaled(coefficients, 0);
    synthesise(Planes.parts(Planes.scaled(coefficients, 1)), Planes.parts(images));
    return images;
  }

  /** Writes Wx to other planes. A loop calls this, as it allocates no plane. */
  public void analyse(Plane[] images, Plane[] into) {
    workers.run(images.length, (i, worker) -> transforms[worker].forward(images[i], into[i]));
    for (int level = 0; level < stackLevels; level++) {
      reflectAlongStack(into, level);
    }
  }

  /** Writes Wᴴc to other planes, and spoils the {@code coefficients}. */
  public void synthesise(Plane[] coefficients, Plane[] into) {
    for (int level = stackLevels - 1; level >= 0; level--) {
      reflectAlongStack(coefficients, level);
    }
    workers.run(into.length, (i, worker) -> transforms[worker].inverse(coefficients[i], into[i]));
  }

  /** One level in place, which is its own inverse. A plane without a partner stays as it is. */
  private void reflectAlongStack(Plane[] stack, int level) {
    int components = stack.length / planes;
    int gap = components << level;
    for (int i = 0; i + gap < stack.length; i++) {
      for (int y = 0; i % (2 * gap) < components && y < stack[i].height(); y++) {
        Rows.reflect(HALF_ROOT, HALF_ROOT, stack[i].row(y), stack[i + gap].row(y));
      }
    }
  }
}
