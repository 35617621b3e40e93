package homotopymri.recon;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.fourier.SampledProjection;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Arrays;
import java.util.List;

/** Coil maps, then the partial FFT of each coil (SENSE). The coils run in parallel. */
final class ManyCoils implements Encoding {
  private static final int ROWS_PER_TASK = 16;

  private final Mask mask;

  /** Indexed [set][coil][y][part][x]. */
  private final float[][][][][] maps;

  /** Indexed [coil][y][part][x], as are the residuals. */
  private final float[][][][] zeroFilled;

  private final float[][][][] residuals;
  private final Plane[][] residualPlanes;
  private final double[] residualSquares;
  private final SampledProjection[] projections;
  private final float[][] squares;

  /** For each worker, a row of the unknowns seen as a complex row. */
  private final float[][][] views;

  private final Workers workers;
  private final Workers.Task coilTask = this::findResidual;
  private final Workers.Task rowTask = this::addResiduals;
  private Plane[] current = {};
  private Plane[] descended = {};

  /** {@code sensitivities} is indexed [set][coil], with a norm of at most 1 at each pixel. */
  ManyCoils(List<ComplexPlane> kspace, Mask mask, ComplexPlane[][] sensitivities, Workers workers) {
    this.mask = mask;
    this.workers = workers;
    int coils = kspace.size();
    maps = new float[sensitivities.length][coils][][][];
    zeroFilled = new float[coils][][][];
    residuals = new float[coils][][][];
    residualPlanes = new Plane[coils][];
    for (int coil = 0; coil < coils; coil++) {
      for (int set = 0; set < maps.length; set++) {
        maps[set][coil] = ComplexRows.of(sensitivities[set][coil]);
      }
      zeroFilled[coil] = ComplexRows.of(CentredFft.inverse(kspace.get(coil)));
      ComplexPlane residual = new ComplexPlane(mask.width(), mask.height());
      residuals[coil] = ComplexRows.of(residual);
      residualPlanes[coil] = Planes.parts(residual);
    }
    residualSquares = new double[coils];
    projections = new SampledProjection[workers.count()];
    Arrays.setAll(projections, worker -> new SampledProjection(mask, false, Workers.serial()));
    squares = new float[workers.count()][mask.width()];
    views = new float[workers.count()][2][];
  }

  @Override
  public long measurements() {
    return 2L * mask.samples() * residuals.length;
  }

  @Override
  public Plane[] newUnknowns() {
    return Planes.zeros(2 * maps.length, mask.width(), mask.height());
  }

  @Override
  public double firstStep(Plane[] zeros) {
    return step(newUnknowns(), zeros, this::subtractFromData);
  }

  @Override
  public double step(Plane[] x, Plane[] into) {
    return step(x, into, coilTask);
  }

  private double step(Plane[] x, Plane[] into, Workers.Task residualOfCoil) {
    current = x;
    descended = into;
    workers.run(residuals.length, residualOfCoil);
    workers.run(Planes.pieces(mask.height(), ROWS_PER_TASK), rowTask);
    return Rows.sum(residualSquares);
  }

  private void findResidual(int coil, int worker) {
    for (int y = 0; y < mask.height(); y++) {
      ComplexRows.clear(residuals[coil][y]);
      addCoilImage(coil, y, worker, residuals[coil][y]);
    }
    projections[worker].apply(residualPlanes[coil], residualPlanes[coil]);
    subtractFromData(coil, worker);
  }

  private void subtractFromData(int coil, int worker) {
    Arrays.fill(squares[worker], 0);
    for (int y = 0; y < mask.height(); y++) {
      float[][] row = residuals[coil][y];
      Rows.subtract(zeroFilled[coil][y][0], row[0], row[0]);
      Rows.subtract(zeroFilled[coil][y][1], row[1], row[1]);
      ComplexRows.addEnergy(row, squares[worker]);
    }
    residualSquares[coil] = Rows.sum(squares[worker]);
  }

  private void addCoilImage(int coil, int y, int worker, float[][] into) {
    for (int set = 0; set < maps.length; set++) {
      ComplexRows.addProduct(maps[set][coil][y], view(current, set, y, worker), into);
    }
  }

  private void addResiduals(int run, int worker) {
    for (int y = run * ROWS_PER_TASK; y < Math.min(mask.height(), (run + 1) * ROWS_PER_TASK); y++) {
      for (int set = 0; set < maps.length; set++) {
        float[][] row = view(descended, set, y, worker);
        Rows.copy(current[2 * set].row(y), row[0]);
        Rows.copy(current[2 * set + 1].row(y), row[1]);
        for (int coil = 0; coil < residuals.length; coil++) {
          ComplexRows.addConjugateProduct(maps[set][coil][y], residuals[coil][y], row);
        }
      }
    }
  }

  private float[][] view(Plane[] channels, int set, int y, int worker) {
    views[worker][0] = channels[2 * set].row(y);
    views[worker][1] = channels[2 * set + 1].row(y);
    return views[worker];
  }

  /** The root sum of squares of the coil images, with the phase of the first set. */
  @Override
  public ComplexPlane image(Plane[] x, double consistency) {
    Plane[] consistent = newUnknowns();
    step(x, consistent);
    Plane[] phased = consistency > 0 ? consistent : x;
    ComplexPlane image = new ComplexPlane(phased[0], phased[1]).copy();
    float[][] coilRow = new float[2][mask.width()];
    for (int y = 0; y < mask.height(); y++) {
      Arrays.fill(squares[0], 0);
      for (int coil = 0; coil < residuals.length; coil++) {
        ComplexRows.clear(coilRow);
        ComplexRows.addScaled(consistency, 0, residuals[coil][y], coilRow);
        addCoilImage(coil, y, 0, coilRow);
        ComplexRows.addEnergy(coilRow, squares[0]);
      }
      setEnergy(image.real().row(y), image.imaginary().row(y), squares[0]);
    }
    return image;
  }

  private static void setEnergy(float[] re, float[] im, float[] energy) {
    for (int x = 0; x < re.length; x++) {
      double present = (double) re[x] * re[x] + (double) im[x] * im[x];
      double factor = Math.sqrt(energy[x] / present);
      re[x] = (float) (present > 0 ? re[x] * factor : Math.sqrt(energy[x]));
      im[x] = (float) (present > 0 ? im[x] * factor : 0);
    }
  }
}
