package homotopymri.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.Tools;
import homotopymri.array.Plane;
import homotopymri.recon.Acquisition;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class QualityTest {
  @Test
  void psnrIsOnMagnitudesWithTheReferencesPeak() {
    Quality quality =
        Quality.of(Plane.of(2, 1, new float[] {-9, 1}), Plane.of(2, 1, new float[] {10, 0}));
    assertThat(quality.psnr()).isCloseTo(20, within(1e-9));
    assertThat(quality.nrmse()).isCloseTo(Math.sqrt(2) / 10, within(1e-9));
    assertThat(quality.ssim()).isNaN();
  }

  @Test
  void ssimAgreesWithScikitImage(@TempDir Path folder) throws Exception {
    Plane reference = Fixtures.smallBrain();
    Plane image = Acquisition.simulate(reference, Fixtures.randomMask(64, 64, 1)).zeroFilled();
    Fixtures.write(folder.resolve("pair.npy"), image, reference);
    String expected =
        Tools.python(
            folder,
            "skimage.metrics as m",
            "a, b = np.load('pair.npy').astype(float); print(m.structural_similarity(a, b,"
                + " data_range=b.max()))");
    assertThat(Quality.of(image, reference).ssim())
        .isCloseTo(Double.parseDouble(expected), within(1e-7));
  }

  @Test
  void aVolumeIsScoredAsOneImage() {
    Quality whole =
        Quality.of(Plane.of(3, 1, new float[] {9, 2, 6}), Plane.of(3, 1, new float[] {10, 0, 3}));
    Quality parts =
        Quality.of(Plane.of(2, 1, new float[] {9, 2}), Plane.of(2, 1, new float[] {10, 0}))
            .plus(Quality.of(Plane.of(1, 1, new float[] {6}), Plane.of(1, 1, new float[] {3}), 10));
    assertThat(parts.psnr())
        .isEqualTo(whole.psnr())
        .isCloseTo(10 * Math.log10(100 * 3 / 14.0), within(1e-9));
    assertThat(parts.nrmse()).isEqualTo(whole.nrmse());
    assertThat(
            Quality.psnr(
                Plane.of(2, 1, new float[] {9, 3}), Plane.of(2, 1, new float[] {7, 1}), 20))
        .isCloseTo(20, within(1e-9));
    Quality small = Quality.of(Fixtures.noise(7, 7, 1), Fixtures.noise(7, 7, 2));
    Quality large = Quality.of(Fixtures.noise(21, 7, 3), Fixtures.noise(21, 7, 3));
    assertThat(small.plus(large).ssim()).isCloseTo((small.ssim() + 3) / 4, within(1e-9));
  }

  @Test
  void nothingIsDefinedAgainstZeros() {
    Quality quality = Quality.of(Fixtures.noise(8, 8, 1), new Plane(8, 8));
    assertThat(List.of(quality.psnr(), quality.ssim(), quality.nrmse()))
        .allMatch(figure -> figure.isNaN());
  }
}
