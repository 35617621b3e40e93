package homotopymri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.Tools;
import homotopymri.array.Plane;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Samples off the grid that NumPy, h5py and BART made, through the command line. */
class TrajectoriesTest {
  private static final String GRIDDED = " --method zero-filled";
  private static final String SPOKES =
      """
      truth = brain[:, 8:56]; np.save('truth', truth.astype('f4'))
      t = spokes(36, 128) * (1, 0.75); np.save('t', t)
      k = nudft(truth * np.exp(1j * grid(truth.shape)[1]), t)[None]; np.save('k', k)
      """;

  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void open() {
    scans = new Scans(folder);
  }

  @Test
  void everyMethodBeatsGriddingAtTheTrueScale() {
    scans.write(SPOKES);
    String input = "--kspace k.npy --trajectory t.npy --size 48x64";
    double gridded = scans.psnr(input + GRIDDED);
    assertThat(gridded).isGreaterThan(22);
    assertThat(scans.psnr(input + " --method fast")).isGreaterThan(gridded + 3);
    assertThat(scans.psnr(input)).isGreaterThan(gridded + 4);
    assertThat(scans.psnr(input + " --method best")).isGreaterThan(gridded + 4);
    assertThat(scans.psnr(input + " --method istc --lambda 0.005")).isGreaterThan(gridded);
    assertThat(scans.psnr(input + " --method ihtc")).isGreaterThan(gridded - 3);
  }

  @Test
  void otherUnitsAndLayoutsGiveTheSameImageOrAreRefused() {
    scans.write(
        SPOKES
            + """
            unit = t / (64, 48)
            for name, other in dict(half=unit, pi=2 * np.pi * unit, one=2 * unit, first=t.T, metres=t * 4.2, shifted=t + 32,
                                    three=np.dstack([t, t[..., :1]]), rolled=np.roll(t, 64, 1), short=t[1:], flat=t[..., 0]).items():
                np.save(name, other)
            np.save('kt', k.transpose(0, 2, 1))
            table = [line(k[:, i], i, trajectory=np.c_[unit[i, :, ::-1], np.ones(128)]) for i in range(36)]
            ismrmrd('raw.h5', table, encoding(128, 36, trajectory='goldenangle', field=(300, 400), shown=(48, 64, 150, 200)))
            table = [line(k[:, i], i, trajectory=2 * t[i, :, ::-1]) for i in range(36)]
            ismrmrd('wide.h5', table, encoding(96, 128, trajectory='radial', field=(300, 400), shown=(48, 64, 150, 200)))
            table = [line(k[:, i], i, trajectory=np.c_[unit[i], unit[i, :, 0]]) for i in range(36)]
            ismrmrd('ball.h5', table, encoding(trajectory='radial'))
            ismrmrd('bare.h5', lines(k), encoding(128, 36, trajectory='radial'))
            """);
    String input = "--size 48x64" + GRIDDED + " --kspace k.npy --trajectory ";
    scans.reconstruct(input + "t.npy").succeeded();
    Plane expected = scans.images("out.npy").get(0);
    scans.run("convert raw.h5 copy.npy --as trajectory").succeeded();
    for (String words :
        List.of(
            input + "half.npy",
            input + "pi.npy",
            input + "one.npy",
            input + "first.npy",
            input.replace("k.npy", "kt.npy") + "t.npy",
            input + "copy.npy",
            "--kspace raw.h5" + GRIDDED,
            "--kspace wide.h5" + GRIDDED)) {
      assertThat(scans.reconstruct(words).succeeded().allNotes())
          .as(words)
          .doesNotContain("Warning");
      Fixtures.assertClose(scans.images("out.npy").get(0), expected, 1e-3);
    }
    assertThat(scans.reconstruct(input + "pi.npy").allNotes()).contains("radians");
    assertThat(scans.reconstruct(input + "rolled.npy").allNotes())
        .contains("Warning", "far from DC");
    assertThat(scans.run("info raw.h5 --json").succeeded().output).contains("\"off_grid\": true");
    scans.reconstruct(input + "metres.npy").refused("cycles per field of view");
    scans.reconstruct(input + "shifted.npy").refused("DC is not at 0");
    scans.reconstruct(input + "three.npy").refused("third component");
    scans.reconstruct(input + "short.npy").refused("128x35");
    scans.reconstruct(input + "flat.npy").refused("[readouts, samples, 2]");
    scans.reconstruct(input + "t.npy --pattern lines --acceleration 2").refused("no mask");
    scans.reconstruct("--kspace k.npy --trajectory half.npy").refused("--size");
    scans.reconstruct("--kspace ball.h5").refused("3-D");
    scans.reconstruct("--kspace bare.h5").refused("hold no trajectory");
  }

  @Test
  void bartAndWeReadEachOthersTrajectories() throws Exception {
    scans.write("np.save('truth', brain.astype('f4'))");
    scans.run("convert truth.npy truth.cfl").succeeded();
    scans
        .run("mask --pattern spiral --acceleration 1 --size 64x64 --off-grid --out ours.cfl")
        .succeeded();
    Tools.bart(
        folder, "traj -r -x 64 -y 101 theirs", "nufft theirs truth k", "nufft ours truth spiral");
    assertThat(scans.psnr("--kspace k.cfl --trajectory theirs.cfl")).isGreaterThan(33);
    assertThat(scans.psnr("--kspace spiral.cfl --trajectory ours.cfl --size 64x64"))
        .isGreaterThan(33);
  }

  @ParameterizedTest
  @CsvSource({"16,28", "60,35"})
  void coilMapsComeFromTheCentreOfTheSpokes(int spokes, double floor) {
    scans.write(
        "t = spokes("
            + spokes
            + ", 128); np.save('t', t)\n"
            + """
            k = coils(brain); np.save('truth', rss(k).astype('f4'))
            np.save('k', nudft(ifft(k), t) + noise(0.002, 8, *t.shape[:2]))
            """);
    assertThat(scans.psnr("--kspace k.npy --trajectory t.npy")).isGreaterThan(floor);
  }

  @Test
  void noiseEndsThePathEarly() {
    scans.write(SPOKES + "np.save('noisy', k + noise(0.05, *k.shape))");
    String input = " --trajectory t.npy --size 48x64";
    double clean = scans.reconstruct("--kspace k.npy" + input).figure("lambda");
    double gridded = scans.psnr("--kspace noisy.npy" + input + GRIDDED);
    Run noisy = scans.reconstruct("--kspace noisy.npy" + input);
    assertThat(noisy.figure("noise_level")).isBetween(0.04, 0.065);
    assertThat(noisy.figure("lambda")).isGreaterThan(20 * clean);
    assertThat(scans.psnr()).isGreaterThan(gridded + 1);
  }

  @Test
  void goldenSpokesAreBinnedIntoASeries() {
    scans.write(
        """
        k = np.array([coils(frame, 4) for frame in beating(brain, 8)]); np.save('truth', rss(k).astype('f4'))
        t = spokes(67, 128); np.save('t', t)
        np.save('k', np.concatenate([nudft(ifft(k[i // 8 % 8]), t[i:i + 1]) for i in range(67)], 1))
        """);
    String input = "--kspace k.npy --trajectory t.npy --method fast --spokes-per-frame ";
    double apart = scans.psnr(input + "8 --stack slices");
    assertThat(scans.reconstruct(input + "8").succeeded().allNotes()).contains("last 3 spokes");
    assertThat(scans.psnr()).isGreaterThan(apart + 3);
    scans.reconstruct(input + "68").refused("67 spokes");
  }

  @Test
  void whatMaskWritesIsWhatOffGridSamples() {
    String pattern = " --pattern golden --spokes 20 --off-grid";
    scans.run("mask --size 64x64 --frames 2 --out t.npy" + pattern).succeeded();
    scans.write(
        """
        t = np.load('t.npy'); assert t.shape == (2, 20, 64, 2) and abs(t.reshape(40, 64, 2) - spokes(40)).max() < 1e-4
        np.save('truth', beating(brain, 2)); np.save('k', np.array([nudft(*pair)[None] for pair in zip(beating(brain, 2), t)]))
        """);
    scans.reconstruct("--kspace k.npy --trajectory t.npy" + GRIDDED).succeeded();
    Plane expected = scans.images("out.npy").get(1);
    assertThat(
            scans
                .reconstruct("--image truth.npy --stack series" + pattern + GRIDDED)
                .figure("samples"))
        .isEqualTo(20 * 64);
    Fixtures.assertClose(scans.images("out.npy").get(1), expected, 1e-3);
    scans
        .reconstruct("--image truth.npy --pattern lines --acceleration 4 --off-grid")
        .refused("lies on the grid");
  }
}
