package homotopymri.linop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import homotopymri.Fixtures;
import homotopymri.Tools;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.recon.WaveletFamily;
import homotopymri.text.Labels;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DaubechiesTest {
  private static Plane forward(PlaneWavelet wavelet, Plane image) {
    Plane coefficients = new Plane(image.width(), image.height());
    wavelet.forward(image, coefficients);
    return coefficients;
  }

  @Test
  void everyFamilyGivesTheCoefficientsOfPyWavelets(@TempDir Path folder) throws Exception {
    Plane image = Fixtures.noise(48, 32, 1);
    Fixtures.write(folder.resolve("image.npy"), image);
    Tools.python(
        folder,
        "pywt",
        """
        for name in 'haar db2 db4 db8 sym4 sym8'.split():
            bands = pywt.wavedec2(np.load('image.npy'), name, 'periodization', 3)
            np.save(name, pywt.coeffs_to_array(bands)[0])
        """);
    for (WaveletFamily family : WaveletFamily.values()) {
      Fixtures.assertClose(
          forward(new Daubechies(family, 48, 32, 3), image),
          Fixtures.read(folder.resolve(Labels.of(family) + ".npy")),
          1e-5);
    }
  }

  @ParameterizedTest
  @EnumSource(WaveletFamily.class)
  void itIsOrthonormalAtAnySize(WaveletFamily family) {
    for (int[] size : new int[][] {{1, 1}, {7, 1}, {1, 6}, {3, 5}, {53, 47}, {30, 64}}) {
      Plane image = Fixtures.noise(size[0], size[1], 2);
      PlaneWavelet wavelet = new Daubechies(family, size[0], size[1], 8);
      Plane coefficients = forward(wavelet, image);
      assertThat(Planes.energy(coefficients))
          .isCloseTo(Planes.energy(image), withinPercentage(1e-3));
      Plane back = new Plane(size[0], size[1]);
      wavelet.inverse(coefficients, back);
      Fixtures.assertClose(back, image, 1e-5);
    }
  }

  @Test
  void theFastHaarTransformIsThatOfTwoTaps() {
    Plane image = Fixtures.noise(21, 14, 3);
    Fixtures.assertClose(
        forward(new Haar(21, 14, 4), image),
        forward(new Daubechies(WaveletFamily.HAAR, 21, 14, 4), image),
        1e-5);
  }
}
