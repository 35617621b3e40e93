package homotopymri.encoding;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.kernel.Workers;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** S: a complex image for each set of maps to one for each coil, Σ map(set, coil) · x(set). */
public final class Sensitivities implements Operator {
  private static final int ROWS_PER_TASK = 16;

  /** Indexed [set][coil][y][part][x]. */
  private final float[][][][][] maps;

  private final int width;
  private final int height;
  private final Workers workers;

  /** {@code sets} is indexed [set][coil]. With a norm of at most 1 at each pixel, ‖S‖ ≤ 1. */
  public Sensitivities(ComplexPlane[][] sets, Workers workers) {
    this.workers = workers;
    width = sets[0][0].width();
    height = sets[0][0].height();
    maps = new float[sets.length][][][][];
    Arrays.setAll(
        maps, set -> Arrays.stream(sets[set]).map(ComplexRows::of).toArray(float[][][][]::new));
  }

  @Override
  public Plane[] newInput() {
    return Planes.zeros(2 * maps.length, width, height);
  }

  @Override
  public Plane[] newOutput() {
    return Planes.zeros(2 * maps[0].length, width, height);
  }

  @Override
  public void forward(Plane[] x, Plane[] into) {
    mixForward(x, 0, into);
  }

  /** into ← Sx + kept · into. */
  void mixForward(Plane[] x, float kept, Plane[] into) {
    forEachRow(
        y -> {
          for (int coil = 0; coil < maps[0].length; coil++) {
            float[][] sum = ComplexRows.of(into, coil, y);
            if (kept == 0) {
              ComplexRows.clear(sum);
            } else {
              Rows.scale(kept, sum[0], sum[0]);
              Rows.scale(kept, sum[1], sum[1]);
            }
            for (int set = 0; set < maps.length; set++) {
              ComplexRows.addProduct(maps[set][coil][y], ComplexRows.of(x, set, y), sum);
            }
          }
        });
  }

  @Override
  public void adjoint(Plane[] y, Plane[] into) {
    addAdjoint(newInput(), y, into);
  }

  /** into = x + Sᴴ coilImages. */
  void addAdjoint(Plane[] x, Plane[] coilImages, Plane[] into) {
    forEachRow(
        y -> {
          for (int set = 0; set < maps.length; set++) {
            float[][] sum = ComplexRows.of(into, set, y);
            Rows.copy(x[2 * set].row(y), sum[0]);
            Rows.copy(x[2 * set + 1].row(y), sum[1]);
            for (int coil = 0; coil < maps[0].length; coil++) {
              ComplexRows.addConjugateProduct(
                  maps[set][coil][y], ComplexRows.of(coilImages, coil, y), sum);
            }
          }
        });
  }

  private void forEachRow(IntConsumer work) {
    workers.run(
        Planes.pieces(height, ROWS_PER_TASK),
        (run, worker) -> {
          for (int y = run * ROWS_PER_TASK; y < Math.min(height, (run + 1) * ROWS_PER_TASK); y++) {
            work.accept(y);
          }
        });
  }
}
