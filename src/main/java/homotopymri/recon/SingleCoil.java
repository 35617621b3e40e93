package homotopymri.recon;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.fourier.Conjugates;
import homotopymri.fourier.SampledProjection;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Arrays;

/** The partial FFT alone. Its gradient step puts the measured samples back exactly. */
final class SingleCoil implements Encoding {
  private static final int ROWS_PER_TASK = 32;

  private final Plane[] zeroFilled;
  private final long measurements;
  private final SampledProjection projection;
  private final float[][] squares;
  private final double[] residuals;
  private final Workers workers;
  private final Workers.Task task = this::addResidual;
  private Plane[] current = {};
  private Plane[] projected = {};

  SingleCoil(ComplexPlane kspace, Mask mask, boolean real, Workers workers) {
    this.workers = workers;
    Mask sampled = real ? Conjugates.close(mask) : mask;
    ComplexPlane image = CentredFft.inverse(real ? Conjugates.symmetrise(kspace, mask) : kspace);
    zeroFilled = Arrays.copyOf(Planes.parts(image), real ? 1 : 2);
    measurements = (long) sampled.samples() * zeroFilled.length;
    projection = new SampledProjection(sampled, real, workers);
    squares = new float[workers.count()][mask.width()];
    residuals = new double[Planes.pieces(mask.height(), ROWS_PER_TASK)];
  }

  @Override
  public long measurements() {
    return measurements;
  }

  @Override
  public Plane[] newUnknowns() {
    return Planes.zerosLike(zeroFilled);
  }

  @Override
  public double firstStep(Plane[] zeros) {
    return addResiduals(newUnknowns(), zeros);
  }

  @Override
  public double step(Plane[] x, Plane[] into) {
    projection.apply(x, into);
    return addResiduals(x, into);
  }

  private double addResiduals(Plane[] x, Plane[] itsProjection) {
    current = x;
    projected = itsProjection;
    workers.run(residuals.length, task);
    return Rows.sum(residuals);
  }

  private void addResidual(int run, int worker) {
    Arrays.fill(squares[worker], 0);
    int end = Math.min(zeroFilled[0].height(), (run + 1) * ROWS_PER_TASK);
    for (int channel = 0; channel < zeroFilled.length; channel++) {
      for (int y = run * ROWS_PER_TASK; y < end; y++) {
        float[] row = projected[channel].row(y);
        Rows.subtract(zeroFilled[channel].row(y), row, row);
        Rows.addProduct(row, row, squares[worker]);
        Rows.add(current[channel].row(y), row, row);
      }
    }
    residuals[run] = Rows.sum(squares[worker]);
  }

  @Override
  public ComplexPlane image(Plane[] x, double consistency) {
    Plane[] image = newUnknowns();
    if (consistency > 0) {
      step(x, image);
    }
    for (int channel = 0; channel < x.length; channel++) {
      for (int y = 0; y < x[0].height(); y++) {
        float[] row = image[channel].row(y);
        Rows.mix((float) consistency, row, (float) (1 - consistency), x[channel].row(y), row);
      }
    }
    return image.length == 1 ? ComplexPlane.of(image[0]) : new ComplexPlane(image[0], image[1]);
  }
}
