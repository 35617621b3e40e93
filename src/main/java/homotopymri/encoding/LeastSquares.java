package homotopymri.encoding;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Workers;
import homotopymri.solver.loop.Descent;
import java.util.Arrays;

/**
 * The gradient step on ½‖y − Ψx‖², for any encoding with ‖Ψ‖ ≤ 1.
 *
 * <p>The residual is taken between the two halves of the normal operator, as Fᴴy − FᴴFSx. So no
 * step visits k-space, and a small residual is not the difference of two large sums.
 */
public final class LeastSquares implements Descent<Plane[]> {
  private static final int ROWS_PER_TASK = 32;

  final Encoding encoding;

  /** The coil images of the latest step's residual. */
  final Plane[] residuals;

  private final Plane[] zeroFilled;
  private final long measurements;
  private final float[][] squares;
  private final double[] sums;
  private final Workers workers;
  private final Workers.Task task = this::subtractFromData;

  /** {@code samples} holds so many real {@code measurements}, and zeros. */
  public LeastSquares(Encoding encoding, Plane[] samples, long measurements, Workers workers) {
    this.encoding = encoding;
    this.measurements = measurements;
    this.workers = workers;
    zeroFilled = encoding.fourier.newInput();
    encoding.fourier.adjoint(samples, zeroFilled);
    residuals = Planes.zerosLike(zeroFilled);
    squares = new float[workers.count()][zeroFilled[0].width()];
    sums = new double[Planes.pieces(zeroFilled[0].height(), ROWS_PER_TASK)];
  }

  @Override
  public long measurements() {
    return measurements;
  }

  /** Zeros in the shape of the unknowns. */
  public Plane[] newUnknowns() {
    return encoding.newInput();
  }

  /** The step from zero, which needs no FFT: writes Ψᴴy over {@code zeros}, and returns ‖y‖². */
  public double firstStep(Plane[] zeros) {
    Planes.clear(residuals);
    return addResiduals(zeros, zeros);
  }

  @Override
  public double step(Plane[] x, Plane[] into) {
    encoding.project(x, residuals);
    return addResiduals(x, into);
  }

  /** The squared residual of the latest step at each pixel, summed over the coils. */
  public Plane misfit() {
    Plane energy = new Plane(residuals[0].width(), residuals[0].height());
    for (Plane part : residuals) {
      for (int y = 0; y < energy.height(); y++) {
        Rows.addProduct(part.row(y), part.row(y), energy.row(y));
      }
    }
    return energy;
  }

  private double addResiduals(Plane[] x, Plane[] into) {
    workers.run(sums.length, task);
    encoding.addCombined(x, residuals, into);
    return Rows.sum(sums);
  }

  private void subtractFromData(int run, int worker) {
    Arrays.fill(squares[worker], 0);
    int end = Math.min(zeroFilled[0].height(), (run + 1) * ROWS_PER_TASK);
    for (int plane = 0; plane < zeroFilled.length; plane++) {
      for (int y = run * ROWS_PER_TASK; y < end; y++) {
        float[] row = residuals[plane].row(y);
        Rows.subtract(zeroFilled[plane].row(y), row, row);
        Rows.addProduct(row, row, squares[worker]);
      }
    }
    sums[run] = Rows.sum(squares[worker]);
  }
}
