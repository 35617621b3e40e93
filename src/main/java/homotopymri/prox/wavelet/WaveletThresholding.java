package homotopymri.prox.wavelet;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.linop.Wavelet;
import homotopymri.optim.ProximalOperator;
import homotopymri.prox.ThresholdLoops;
import homotopymri.prox.ThresholdRule;
import homotopymri.recon.WaveletFamily;
import homotopymri.runtime.Workers;
import homotopymri.solver.Threshold;
import java.util.Arrays;

/**
 * The thresholding step of Jiao, Jin and Lu (2017), seen from the image: x = Wᴴ T(Wv, λ), with an
 * orthonormal wavelet transform W.
 *
 * <p>Because W is orthonormal, iterating on images with this gives exactly the paper's iterates.
 * The planes are real images, or real and imaginary parts in turn. A complex coefficient is
 * thresholded by its magnitude, and keeps its phase.
 */
public final class WaveletThresholding implements ProximalOperator<Plane[]> {
  private static final int ROWS_PER_TASK = 64;

  private final Threshold kind;
  private final ThresholdRule rule;
  private final Wavelet wavelet;
  private final int parts;

  private final Plane[] coefficients;
  private final float[][] kept;
  private final float[][] magnitudes;
  private final float[][] gains;
  private final Workers workers;
  private final Workers.Task task = this::shrinkRows;
  private float threshold;

  /** {@code shape} holds so many {@code planes} of a stack, along which the transform runs too. */
  public WaveletThresholding(
      Plane[] shape,
      int planes,
      boolean complex,
      Threshold kind,
      WaveletFamily family,
      int levels,
      Workers workers) {
    int width = shape[0].width();
    this.kind = kind;
    this.workers = workers;

    parts = complex ? 2 : 1;
    rule = ThresholdRule.of(kind);
    wavelet = new Wavelet(family, width, shape[0].height(), planes, levels, workers);
    coefficients = Planes.zerosLike(shape);
    kept = new float[Planes.pieces(shape[0].height(), ROWS_PER_TASK)][width];
    magnitudes = new float[workers.count()][width];
    gains = new float[workers.count()][width];
  }

  /** The paper's λ₀: the least λ at which every coefficient of {@code image} is set to zero. */
  public double firstLambda(Plane[] image) {
    wavelet.analyse(image, coefficients);
    float peak = 0;
    for (int y = 0; y < image[0].height(); y++) {
      for (int component = 0; component < image.length; component += parts) {
        measure(component, y, magnitudes[0]);
        for (float magnitude : magnitudes[0]) {
          peak = Math.max(peak, magnitude);
        }
      }
    }
    return kind.lambda(peak);
  }

  @Override
  public double apply(Plane[] from, double lambda, int iteration, Plane[] into) {
    threshold = (float) kind.cutoff(lambda);
    wavelet.analyse(from, coefficients);
    workers.run(kept.length, task);
    wavelet.synthesise(coefficients, into);
    double support = 0;
    for (float[] counts : kept) {
      support += Rows.sum(counts);
    }
    // A complex coefficient is two unknowns.
    return support * parts;
  }

  private void shrinkRows(int run, int worker) {
    Arrays.fill(kept[run], 0);
    int end = Math.min(coefficients[0].height(), (run + 1) * ROWS_PER_TASK);
    for (int y = run * ROWS_PER_TASK; y < end; y++) {
      for (int component = 0; component < coefficients.length; component += parts) {
        if (parts == 1) {
          rule.apply(coefficients[component].row(y), threshold);
          ThresholdRule.count(coefficients[component].row(y), kept[run]);
          continue;
        }
        float[] magnitude = magnitudes[worker];
        float[] gain = gains[worker];
        measure(component, y, magnitude);
        Rows.copy(magnitude, gain);
        rule.apply(gain, threshold);
        ThresholdRule.count(gain, kept[run]);
        Rows.reciprocal(magnitude, ThresholdLoops.TINY, magnitude);
        Rows.multiplyBy(magnitude, gain);
        Rows.multiplyBy(gain, coefficients[component].row(y));
        Rows.multiplyBy(gain, coefficients[component + 1].row(y));
      }
    }
  }

  private void measure(int component, int y, float[] magnitude) {
    Arrays.fill(magnitude, 0);
    for (int part = component; part < component + parts; part++) {
      Rows.addProduct(coefficients[part].row(y), coefficients[part].row(y), magnitude);
    }
    Rows.root(magnitude, magnitude);
  }
}
