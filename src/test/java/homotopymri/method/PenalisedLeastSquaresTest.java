package homotopymri.method;

import static homotopymri.method.DenseScan.PIXELS;
import static homotopymri.method.DenseScan.WIDTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.Tools;
import homotopymri.array.Plane;
import homotopymri.io.array.Stack;
import homotopymri.kernel.Vectors;
import homotopymri.metrics.Quality;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.recon.Stacking;
import homotopymri.recon.WaveletFamily;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.solver.Step;
import homotopymri.text.Labels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** tv and l1-wavelet against plain versions with dense matrices. */
class PenalisedLeastSquaresTest {
  /** The index of the next pixel of unknown i: below it, to its right, or in the next plane. */
  private static int neighbour(int i, int direction, int unknowns) {
    int first = i - i % PIXELS;
    return switch (direction) {
      case 0 -> first + (i + WIDTH) % PIXELS;
      case 1 -> i - i % WIDTH + (i + 1) % WIDTH;
      default -> (i + 2 * PIXELS) % unknowns;
    };
  }

  /** Condat's primal-dual iteration for the objective of tv, in double precision. */
  private static double[] leastTotalVariation(List<DenseScan> scans, double lambda) {
    int unknowns = 2 * PIXELS * scans.size();
    int directions = scans.size() > 1 ? 3 : 2;
    List<RealMatrix> normals =
        scans.stream().map(scan -> scan.a.transpose().multiply(scan.a)).toList();
    double[] b =
        scans.stream().flatMapToDouble(scan -> Arrays.stream(scan.a.preMultiply(scan.y))).toArray();
    double tau = 1 / new SingularValueDecomposition(normals.get(0)).getNorm();
    double sigma = 1 / (24 * tau);
    double[] x = new double[unknowns];
    double[][] p = new double[directions][unknowns];
    for (int iteration = 0; iteration < 4000; iteration++) {
      double[] step = b.clone();
      for (int plane = 0; plane < scans.size(); plane++) {
        int first = 2 * PIXELS * plane;
        double[] product =
            normals.get(plane).operate(Arrays.copyOfRange(x, first, first + 2 * PIXELS));
        for (int i = 0; i < product.length; i++) {
          step[first + i] -= product[i];
        }
      }
      for (int i = 0; i < unknowns * directions; i++) {
        step[i % unknowns] += p[i / unknowns][i % unknowns];
        step[neighbour(i % unknowns, i / unknowns, unknowns)] -= p[i / unknowns][i % unknowns];
      }
      double[] ahead = Vectors.plus(x, 2 * tau, step);
      Vectors.addScaled(tau, step, x);
      double[] squares = new double[unknowns];
      for (int i = 0; i < unknowns * directions; i++) {
        int at = i % unknowns;
        p[i / unknowns][at] += sigma * (ahead[neighbour(at, i / unknowns, unknowns)] - ahead[at]);
        squares[realPart(at)] += Math.pow(p[i / unknowns][at], 2);
      }
      for (int i = 0; i < unknowns * directions; i++) {
        p[i / unknowns][i % unknowns] /=
            Math.max(1, Math.sqrt(squares[realPart(i % unknowns)]) / lambda);
      }
    }
    return x;
  }

  private static int realPart(int i) {
    return i - i / PIXELS % 2 * PIXELS;
  }

  private static double relativeError(List<Reconstruction> found, double[] expected) {
    double[] x = DenseScan.vector(found.stream().map(Reconstruction::complexImage).toList());
    return Vectors.norm(Vectors.minus(x, expected)) / Vectors.norm(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "true,8,1,40",
    "true,8,1,2",
    "true,8,3,30",
    "false,8,1,40",
    "false,8,1,2",
    "false,1,1,60"
  })
  void tvMinimisesItsObjective(boolean cartesian, int coils, int planes, double lambda) {
    List<DenseScan> scans =
        IntStream.range(0, planes).mapToObj(seed -> new DenseScan(cartesian, coils, seed)).toList();
    List<Reconstruction> found =
        Reconstructor.reconstructStack(
            scans.stream().map(scan -> scan.samples).toList(),
            Stacking.SERIES,
            Settings.builder(Method.TV).finalLambda(lambda).iterations(1500).build());
    assertThat(relativeError(found, leastTotalVariation(scans, lambda))).isLessThan(2e-3);
  }

  /** The independent version draws other shifts, so the two agree only up to their scatter. */
  @ParameterizedTest
  @CsvSource({"haar,3", "db2,1", "sym4,3"})
  void l1WaveletAgreesWithFistaOnPyWavelets(String wavelet, double lambda, @TempDir Path folder)
      throws Exception {
    Mask mask = MaskDesign.of(Pattern.POINTS, 3).generate(64, 64);
    Acquisition samples =
        Acquisition.measured(Coils.seenBy(Coils.phaseOnly(64, 64), Fixtures.smallBrain()), mask);
    Fixtures.write(folder.resolve("y.npy"), samples.kspace(), Stack.Values.COMPLEX);
    Tools.python(
        folder,
        "pywt",
        """
        y = np.fft.ifftshift(np.load('y.npy'))
        x = z = mean = np.zeros_like(y)
        random = np.random.default_rng(1)
        for k in range(600):
            fitted = np.where(y != 0, y, np.fft.fft2(np.fft.ifftshift(z), norm='ortho'))
            shift = random.integers(0, 8, 2)
            v = np.roll(np.fft.fftshift(np.fft.ifft2(fitted, norm='ortho')), shift, (0, 1))
            c, bands = pywt.coeffs_to_array(pywt.wavedec2(v, '%1$s', 'periodization', 3))
            c = pywt.array_to_coeffs(pywt.threshold(c, %2$s), bands, 'wavedec2')
            before, x = x, np.roll(pywt.waverec2(c, '%1$s', 'periodization'), -shift, (0, 1))
            z = x + min(0.95, k / (k + 3)) * (x - before)
            mean = mean + (k >= 100) * x / 500
        np.save('x.npy', np.abs(mean))
        """
            .formatted(wavelet, lambda));
    Settings settings =
        Settings.builder(Method.L1_WAVELET)
            .wavelet(Labels.parse(WaveletFamily.class, "wavelet", wavelet))
            .levels(3)
            .finalLambda(lambda)
            .iterations(600)
            .build();
    Plane found = Reconstructor.reconstruct(samples, settings).image();
    assertThat(Quality.of(found, Fixtures.read(folder.resolve("x.npy"))).psnr()).isGreaterThan(45);
  }

  @ParameterizedTest
  @EnumSource(names = {"TV", "L1_WAVELET"})
  void thePathHalvesLambdaDownToTheGivenOne(Method method) {
    Acquisition samples =
        Acquisition.simulate(Fixtures.smallBrain(), Fixtures.randomMask(64, 64, 1));
    List<Step> steps =
        Reconstructor.reconstruct(samples, Settings.builder(method).finalLambda(0.25).build())
            .path()
            .steps();
    assertThat(steps).hasSizeGreaterThan(3);
    for (Step step : steps) {
      assertThat(step.lambda())
          .isCloseTo(0.25 * (1 << (steps.size() - step.number())), withinPercentage(1e-6));
    }
  }
}
