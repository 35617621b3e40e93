package homotopymri.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.Tools;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Siemens' and ISMRMRD's raw data, and BART's maps. */
class RawDataTest {
  @TempDir Path folder;

  /**
   * Two slices of four coils, oversampled along the readout; the first by number is the second in
   * space.
   */
  private Scans siemens(String lines, boolean vb) throws Exception {
    Scans scans =
        new Scans(folder)
            .write(
                """
                k = np.array([coils(image, 4) for image in (brain, brain.T)])
                np.save('truth', rss(k)[::-1])
                np.save('wide', fft(np.pad(ifft(k), [(0, 0)] * 3 + [(32, 32)])))
                np.save('noise', noise(0.001, 4, 512))
                """);
    Samples.write(
        folder,
        "k = np.load('wide.npy'); every = list(itertools.product(range(64), range(2)))\n"
            + "siemens('scan.dat', [(1 << 25, 0, 0, np.load('noise.npy'))] + "
            + lines
            + ", "
            + (vb ? "True" : "False")
            + ", 'sPat.ucRefScanMode = 0x4')");
    return scans;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void siemensSlicesComeInOrderWithoutOversampling(boolean vb) throws Exception {
    Scans scans =
        siemens("[(1 << 1, 32, 0, k[0, :, 3])] + [(0, y, z, k[z, :, y]) for y, z in every]", vb);
    assertThat(scans.psnr("--kspace scan.dat --method zero-filled")).isGreaterThan(100);
    assertThat(scans.run("info --json scan.dat").figure("noise_samples")).isEqualTo(512);
  }

  @Test
  void siemensPartitionsAreAVolumeWithoutItsOversampling() throws Exception {
    Scans scans =
        new Scans(folder)
            .write(
                """
                volume = np.array([coils(plane, 2) for plane in ball(brain, 10)]); np.save('truth', rss(volume)[1:9])
                np.save('wide', fft(np.pad(ifft(volume), [(0, 0)] * 3 + [(32, 32)]), (0, 2, 3)))
                """);
    Samples.write(
        folder,
        """
        k = np.load('wide.npy')
        siemens('scan.dat', [(0, y, z, k[z, :, y]) for y in range(64) for z in range(10)], False,
                'sKSpace.lPartitions = 10\\nsKSpace.dSliceOversamplingForDialog = 0.25', 5)
        """);
    assertThat(scans.psnr("--kspace scan.dat --method zero-filled")).isGreaterThan(90);
  }

  @Test
  void siemensLinesThatWereReadBackwardsAreTurned() throws Exception {
    Scans scans =
        siemens("[(y % 2 << 24, y, z, k[z, :, y, ::1 - y % 2 * 2]) for y, z in every]", false);
    assertThat(scans.psnr("--kspace scan.dat --method zero-filled")).isGreaterThan(100);
  }

  @Test
  void aSiemensReferenceScanGivesTheMapsAndConvertsApart() throws Exception {
    Scans scans =
        siemens(
            "[(1 << 22, y, z, 3j * k[z, :, y]) for y, z in every if 20 <= y < 44] + [(0, y, z, k[z,"
                + " :, y]) for y, z in every if y % 2 == 0]",
            false);
    double direct = scans.psnr("--kspace scan.dat");
    assertThat(direct).isGreaterThan(38);
    assertThat(scans.run("info scan.dat").succeeded().output)
        .contains("siemens", "32x24")
        .doesNotContain("Doe");
    assertThat(scans.run("convert scan.dat k.mat").succeeded().allNotes())
        .contains("--as calibration", "--as noise");
    scans.run("convert scan.dat c.cfl --as calibration").succeeded();
    scans.run("convert scan.dat n.h5 --as noise").succeeded();
    assertThat(scans.psnr("--kspace k.mat --calibration c.cfl --noise-scan n.h5"))
        .isCloseTo(direct, within(0.01));
  }

  @Test
  void phaseOversamplingIsCutAndALowResolutionIsPadded() {
    Scans scans =
        new Scans(folder)
            .write(
                """
                np.save('truth', rss(coils(brain, 2)))
                k = fft(np.pad(ifft(coils(brain, 2)), [(0, 0), (8, 8), (0, 0)]))
                ismrmrd('over.h5', lines(k), encoding(64, 80, field=(200, 250), shown=(64, 64, 200, 200)))
                ismrmrd('over.h5', [line(noise(1, 2, 99), 0, NOISE)], group='noise')
                k = coils(brain, 2)
                ismrmrd('low.h5', lines(k[:, 8:56]), encoding(64, 48, shown=(64, 64, 200, 200)))
                k[:, :8] = k[:, 56:] = 0
                np.save('low', rss(k))
                """);
    assertThat(scans.psnr("--kspace over.h5 --method zero-filled")).isGreaterThan(100);
    assertThat(scans.run("info --json over.h5").figure("noise_samples")).isEqualTo(99);
    scans.reconstruct("--kspace low.h5 --method zero-filled").succeeded();
    Fixtures.assertClose(scans.images("out.npy").get(0), scans.images("low.npy").get(0), 1e-5);
  }

  @Test
  void bartsTwoSetsOfMapsServeEveryFrame() throws Exception {
    Tools.bart(
        folder,
        "phantom -k -s 4 -x 48 one",
        "ecalib one maps",
        "repmat 10 3 one k",
        "fft -i -u 3 k coils",
        "rss 8 coils truth");
    Run run =
        new Scans(folder)
            .reconstruct(
                "--kspace k.cfl --maps maps.cfl --pattern equispaced --acceleration 2 --method"
                    + " fast");
    assertThat(run.figure("slices")).isEqualTo(3);
    assertThat(run.figure("psnr_db")).isGreaterThan(run.figure("zero_filled_psnr_db") + 8);
  }
}
