package homotopymri.coils.grappa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.array.ComplexPlane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.MeasuredPoints;
import homotopymri.kernel.Planes;
import homotopymri.message.UnsuitableData;
import homotopymri.runtime.Workers;
import homotopymri.sampling.Mask;
import homotopymri.simulation.Tensor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** GRAPPA's filling, against a naive version that fits each line of each coil on its own. */
class LineFillingTest {
  private static final int WIDTH = 21;
  private static final int HEIGHT = 40;
  private static final int COILS = 3;
  private static final double NOISE = 2;
  private static final List<ComplexPlane> FULL =
      Coils.noisy(
          Coils.seenBy(
              Coils.sensitivities(WIDTH, HEIGHT).subList(0, COILS),
              Planes.centre(Fixtures.smallBrain(), WIDTH, HEIGHT)),
          NOISE,
          1);
  private static final String EVEN = "..#..#..#..#..#..#######..#..#..#..#..#.";

  private static Mask rows(String pattern) {
    return Mask.of(WIDTH, HEIGHT, (x, y) -> pattern.charAt(y) == '#');
  }

  private static List<ComplexPlane> fill(
      List<ComplexPlane> kspace, Mask mask, List<ComplexPlane> reference) {
    return new LineFilling(Lines.of(mask, kspace).orElseThrow(), kspace, reference)
        .fill(kspace, UnaryOperator.identity(), NOISE, Workers.serial());
  }

  private static List<ComplexPlane> fill(Mask mask) {
    return fill(Planes.map(FULL, mask::apply), mask, List.of());
  }

  private static void assertSame(List<ComplexPlane> found, List<ComplexPlane> expected) {
    assertThat(Tensor.stack(found).minus(Tensor.stack(expected)).peak()).isZero();
  }

  /**
   * The second text says how each line is filled: from both sides (b), from above (a), from
   * underneath (u), or not at all.
   */
  @ParameterizedTest
  @CsvSource({
    EVEN + ",uu#bb#bb#bb#bb#bb#######bb#bb#bb#bb#bb#a",
    "...#.#....#..#.##########..#........#...,..u#b#bbbb#bb#b##########bb#aaaauuuu#aaa",
    "#.............#...#####.#.#.#...........,#aaa.......uuu#aau#####b#b#b#a.........."
  })
  void agreesWithTheNaiveVersion(String pattern, String plan) {
    Tensor filled = Tensor.stack(fill(rows(pattern)));
    Tensor full = Tensor.stack(FULL);
    for (int y = 0; y < HEIGHT; y++) {
      int[] offsets = sourceOffsets(plan, y);
      for (int coil = 0; coil < COILS; coil++) {
        Tensor expected =
            offsets.length > 0
                ? naiveLine(full, plan, coil, y)
                : full.at(coil, y).times(plan.charAt(y) == '#' ? 1 : 0);
        assertThat(filled.at(coil, y).minus(expected).peak())
            .as("line %d", y)
            .isLessThanOrEqualTo(offsets.length > 0 ? 1e-3 * expected.peak() : 0);
      }
    }
  }

  private static int[] sourceOffsets(String plan, int y) {
    int above = plan.lastIndexOf('#', y) - y;
    int below = plan.indexOf('#', y) - y;
    return switch (plan.charAt(y)) {
      case 'b' -> new int[] {above, below};
      case 'a' -> new int[] {above};
      case 'u' -> new int[] {below};
      default -> new int[0];
    };
  }

  private static List<Complex> neighbours(Tensor kspace, int[] offsets, int x, int y) {
    List<Complex> values = new ArrayList<>();
    for (int offset : offsets) {
      for (int i = 0; i < 5 * COILS; i++) {
        int column = x + i / COILS - 2;
        boolean inside = column >= 0 && column < WIDTH;
        values.add(inside ? kspace.get(i % COILS, y + offset, column) : Complex.ZERO);
      }
    }
    return values;
  }

  private static double energy(List<Complex> values) {
    return values.stream().mapToDouble(value -> value.abs() * value.abs()).sum();
  }

  /** σ² over the mean power of the sources of all lines that are filled as line y is. */
  private static double naiveWeight(Tensor full, String plan, int y) {
    int[] offsets = sourceOffsets(plan, y);
    List<Complex> read = new ArrayList<>();
    for (int other = 0; other < HEIGHT; other++) {
      for (int i = 0;
          Arrays.equals(offsets, sourceOffsets(plan, other)) && i < COILS * WIDTH;
          i++) {
        for (int offset : offsets) {
          read.add(full.get(i % COILS, other + offset, i / COILS));
        }
      }
    }
    return NOISE * NOISE * read.size() / energy(read);
  }

  /** Solves the equations, with those of the regularisation under them, by a real QR. */
  private static Tensor naiveLine(Tensor full, String plan, int coil, int y) {
    int[] offsets = sourceOffsets(plan, y);
    int size = offsets.length * 5 * COILS;
    int top = plan.indexOf("####");
    int bottom = plan.lastIndexOf("####") + 4;
    List<double[]> matrix = new ArrayList<>();
    List<Double> right = new ArrayList<>();
    int end = bottom - Math.max(0, offsets[offsets.length - 1]);
    for (int row = top - Math.min(0, offsets[0]); row < end; row++) {
      for (int x = 2; x < WIDTH - 2; x++) {
        List<Complex> sources = neighbours(full, offsets, x, row);
        double norm = Math.sqrt(energy(sources));
        double[][] parts = new double[2][2 * size];
        for (int i = 0; i < size; i++) {
          Complex value = sources.get(i).divide(norm);
          parts[0][i] = value.getReal();
          parts[0][size + i] = -value.getImaginary();
          parts[1][i] = value.getImaginary();
          parts[1][size + i] = value.getReal();
        }
        matrix.addAll(List.of(parts));
        Complex target = full.get(coil, row, x).divide(norm);
        right.addAll(List.of(target.getReal(), target.getImaginary()));
      }
    }
    // Each equation has a norm of 1, so the mean eigenvalue is their number over the size.
    double lambda = naiveWeight(full, plan, y) * right.size() / 2 / size;
    for (int i = 0; i < 2 * size; i++) {
      double[] row = new double[2 * size];
      row[i] = Math.sqrt(lambda);
      matrix.add(row);
      right.add(0.0);
    }
    double[] weights =
        new QRDecomposition(MatrixUtils.createRealMatrix(matrix.toArray(double[][]::new)))
            .getSolver()
            .solve(new ArrayRealVector(right.toArray(Double[]::new)))
            .toArray();
    return Tensor.of(
        at -> {
          List<Complex> sources = neighbours(full, offsets, at[0], y);
          Complex sum = Complex.ZERO;
          for (int i = 0; i < size; i++) {
            sum = sum.add(sources.get(i).multiply(new Complex(weights[i], weights[size + i])));
          }
          return sum;
        },
        WIDTH);
  }

  @Test
  void columnsAreFilledAsRowsAre() {
    Mask columns = Mask.of(Planes.transposed(rows(EVEN).toPlane()));
    List<ComplexPlane> kspace = Planes.map(FULL, coil -> columns.apply(Planes.transposed(coil)));
    assertSame(fill(kspace, columns, List.of()), Planes.map(fill(rows(EVEN)), Planes::transposed));
  }

  @Test
  void zeroPaddingChangesNothingWhateverTheMaskSaysOfIt() {
    List<ComplexPlane> padded =
        Planes.centres(Planes.map(FULL, rows(EVEN)::apply), WIDTH + 10, HEIGHT);
    List<ComplexPlane> expected = Planes.centres(fill(rows(EVEN)), WIDTH + 10, HEIGHT);
    Mask whole = Mask.of(WIDTH + 10, HEIGHT, (x, y) -> EVEN.charAt(y) == '#');
    assertSame(fill(padded, whole, List.of()), expected);
    assertSame(fill(padded, Mask.of(MeasuredPoints.of(padded)), List.of()), expected);
  }

  @Test
  void aPartialEchoIsFilledWhereItWasRead() {
    List<ComplexPlane> filled =
        fill(Mask.of(WIDTH, HEIGHT, (x, y) -> x >= 6 && EVEN.charAt(y) == '#'));
    assertThat(ComplexRows.notZero(filled.get(0))).hasSize(HEIGHT);
    assertThat(ComplexRows.notZero(Planes.transposed(filled.get(0))))
        .hasSize(WIDTH - 6)
        .startsWith(6);
  }

  @Test
  void aReferenceScanOfAnySizeAndScaleCalibratesUnlessTheCentreHasMoreLines() {
    List<ComplexPlane> kspace = Planes.map(FULL, rows(EVEN)::apply);
    List<ComplexPlane> other = Coils.noisy(FULL, 5, 2);
    List<ComplexPlane> own = fill(rows(EVEN));
    assertSame(
        fill(kspace, rows(EVEN), Planes.scaled(Planes.centres(FULL, WIDTH, 7), 0x1p70)), own);
    assertSame(fill(kspace, rows(EVEN), Planes.centres(other, WIDTH, 6)), own);
    Tensor byOther = Tensor.stack(fill(kspace, rows(EVEN), Planes.centres(other, WIDTH, 7)));
    assertThat(byOther.minus(Tensor.stack(own)).peak()).isPositive();
  }

  @Test
  void aCentreOfThreeLinesIsRefused() {
    Mask mask = Mask.of(WIDTH, HEIGHT, (x, y) -> y % 4 == 0 || Math.abs(y - HEIGHT / 2) < 2);
    assertThatThrownBy(() -> fill(mask))
        .isInstanceOf(UnsuitableData.class)
        .hasMessageContainingAll("at least 4 neighbouring lines", "Acquisition.withCalibration");
  }

  @Test
  void onlyWholeLinesAreLines() {
    for (Mask.Rule rule :
        List.<Mask.Rule>of(
            (x, y) -> x % 2 == 0 && y % 2 == 0,
            (x, y) -> y % 2 == 0 || x == 3,
            (x, y) -> y % 2 == 0 && x == 3,
            (x, y) -> x != 3 || y != 5)) {
      Mask mask = Mask.of(WIDTH, HEIGHT, rule);
      assertThat(Lines.of(mask, Planes.map(FULL, mask::apply))).isEmpty();
    }
  }

  @Test
  void aSampleThatHappensToBeZeroDoesNotBreakItsLine() {
    Mask holed = Mask.of(WIDTH, HEIGHT, (x, y) -> EVEN.charAt(y) == '#' && (x != 3 || y != 5));
    assertThat(Lines.of(rows(EVEN), Planes.map(FULL, holed::apply))).isPresent();
  }
}
