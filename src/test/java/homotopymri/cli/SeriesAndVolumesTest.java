package homotopymri.cli;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.Tools;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stacks that NumPy, h5py and BART wrote, through the command line. */
class SeriesAndVolumesTest {
  private static final String EXACT = " --method zero-filled";
  private static final String VOLUME =
      """
      truth = np.pad(ball(brain[8:56, 12:52], 20), [(2, 2), (0, 0), (0, 0)]); np.save('truth', truth.astype('f4'))
      k = fft(truth * np.exp(1j * grid(truth.shape)[0]), (0, 1, 2))
      """;

  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void open() {
    scans = new Scans(folder);
  }

  private double wholePsnr(String options) {
    scans.reconstruct(options).succeeded();
    List<Plane> truth = scans.images("truth.npy");
    List<Plane> result = scans.images("out.npy");
    assertThat(result).hasSameSizeAs(truth);
    return Quality.psnr(
        Planes.joinedRows(result), Planes.joinedRows(truth), Planes.peak(Planes.joinedRows(truth)));
  }

  @Test
  void aSeriesIsHintedAtOnceAndShownAlongTime() {
    scans.write("np.save('truth', beating(brain, 8).astype('f4'))");
    String sampling = "--image truth.npy --pattern variable-lines --acceleration 4 --method fast";
    Run apart = scans.reconstruct(sampling);
    assertThat(apart.notes).filteredOn(note -> note.contains("--stack series")).hasSize(1);
    assertThat(scans.reconstruct(sampling + " --stack slices").allNotes())
        .doesNotContain("--stack");
    Run joint =
        scans
            .run("reconstruct --out out.npy --stack series --profile xt.npy " + sampling)
            .succeeded();
    assertThat(joint.output).containsPattern("each frame:( \\d\\d\\.\\d){8} dB");
    assertThat(scans.psnr()).isGreaterThan(apart.figure("psnr_db") + 4);
    Matcher line =
        java.util.regex.Pattern.compile("profile is of (row|column) (\\d+)")
            .matcher(joint.allNotes());
    assertThat(line.find()).isTrue();
    Plane profile = scans.images("xt.npy").get(0);
    for (int side = 0; side < 2; side++) {
      Plane last = scans.images(side == 0 ? "truth.npy" : "out.npy").get(7);
      assertThat(Arrays.copyOfRange(profile.row(127), 68 * side, 68 * side + 64))
          .containsExactly(
              (line.group(1).equals("row") ? last : Planes.transposed(last))
                  .row(Integer.parseInt(line.group(2))));
    }
    scans.reconstruct(sampling + " --profile xt.npy").refused("--stack series");
  }

  @Test
  void eachSliceOfARawFileOrAnArrayHasItsOwnSeries() {
    scans.write(
        """
        k = np.array([[coils(image, 4) for image in (frame, frame.T[::-1])] for frame in beating(brain, 8)])
        np.save('truth', rss(k).reshape(16, 64, 64).astype('f4'))
        ismrmrd('cine.h5', [readout for t in range(8) for s in range(2)
                            for readout in lines(k[t, s], range(t % 4, 64, 4), phase=t, slice=s, position=s)])
        np.save('k', k * (np.arange(64) % 4 == np.arange(8)[:, None] % 4)[:, None, None, :, None])
        ismrmrd('slices.h5', lines(k[0, 0]) + lines(k[0, 1], slice=1, position=1))
        """);
    assertThat(scans.psnr("--kspace cine.h5 --stack series")).isGreaterThan(31);
    assertThat(scans.psnr("--kspace k.npy --axes tscyx --stack series")).isGreaterThan(31);
    assertThat(scans.reconstruct("--kspace cine.h5" + EXACT).allNotes()).contains("--stack series");
    scans.reconstruct("--kspace slices.h5 --stack series").refused("no series", "--stack volume");
  }

  @Test
  void threeFourierAxesAreReadInAnyOrderAndComeBackAsStored() throws Exception {
    scans.write(
        VOLUME
            + """
            np.save('zyx', k); np.save('czyx', np.array([0.6 * k, 0.8j * k])); np.save('plain', k[:, None])
            np.save('swapped', k * (-1) ** np.arange(24)[:, None, None])
            ismrmrd('raw.h5', [r for z in range(24) for r in lines(k[None, z], kspace_encode_step_2=z)], encoding(40, 48, depth=24))
            """);
    for (String input :
        List.of(
            "zyx.npy --axes zyx",
            "czyx.npy --axes czyx",
            "plain.npy --stack volume",
            "swapped.npy --axes zyx",
            "raw.h5")) {
      assertThat(wholePsnr("--kspace " + input + EXACT)).as(input).isGreaterThan(90);
    }
    assertThat(scans.reconstruct("--kspace plain.npy" + EXACT).allNotes())
        .contains("Warning", "name their axis z");
    scans.run("convert truth.npy truth.cfl").succeeded();
    Tools.bart(folder, "fft -u 7 truth bart");
    assertThat(wholePsnr("--kspace bart.cfl" + EXACT)).isGreaterThan(90);
  }

  @ParameterizedTest
  @CsvSource({"0", "1", "2"})
  void theReadoutIsFoundFromTheSamplesOrFromTheMask(int readout) {
    scans.write(
        VOLUME
            + "readout = "
            + readout
            + "\n"
            + """
            y, x = grid(np.delete(k.shape, readout))
            plane = random.random(y.shape) < 0.12 + np.exp(-6 * (x * x + y * y))
            mask = np.broadcast_to(np.expand_dims(plane, readout), k.shape)
            np.save('full', k); np.save('k', k * mask); np.save('mask', mask); np.save('plane', plane)
            np.save('scattered', k * (random.random(k.shape) < 0.5))
            """);
    double zeroFilled = wholePsnr("--kspace k.npy --axes zyx" + EXACT);
    for (String mask : List.of("mask.npy", "plane.npy")) {
      Run run =
          scans.reconstruct(
              "--kspace full.npy --axes zyx --reference truth.npy --mask " + mask + EXACT);
      assertThat(run.figure("psnr_db")).isBetween(zeroFilled - 0.01, zeroFilled + 0.01);
    }
    double apart = wholePsnr("--kspace k.npy --axes zyx");
    assertThat(apart).isGreaterThan(zeroFilled + 1);
    assertThat(wholePsnr("--kspace k.npy --axes zyx --stack volume")).isGreaterThan(apart - 0.5);
    scans.reconstruct("--kspace scattered.npy --axes zyx").refused("none of its axes");
  }

  @Test
  void aRawVolumeOfManyCoilsTakesItsMapsFromItsReferenceScan() {
    scans.write(
        """
        volume = np.array([coils(plane, 6) for plane in ball(brain[16:48, 20:44], 20)])
        np.save('truth', rss(volume).astype('f4'))
        k = fft(volume, (0,))
        ismrmrd('raw.h5', [r for z in range(20) for r in lines(k[z], range(0, 32, 2), kspace_encode_step_2=z)
                           + lines(k[z], range(6, 26), CALIBRATION, kspace_encode_step_2=z)],
                encoding(24, 32, mode='separate', depth=20))
        """);
    assertThat(wholePsnr("--kspace raw.h5 --stack volume --method fast")).isGreaterThan(34);
  }

  @Test
  void aVolumeBeyondTheHeapIsDoneInSlabs() throws Exception {
    scans.write("np.save('truth', ball(np.kron(brain, np.ones((2, 2))), 60).astype('f4'))");
    String words =
        "reconstruct --image truth.npy --pattern points --acceleration 3 --stack volume --method"
            + " fast --out out.npy";
    assertThat(Tools.run(folder, Tools.hmri("-Xmx64m", words))).contains("overlapping slabs");
    double cut = scans.psnr();
    assertThat(scans.run(words).succeeded().allNotes()).doesNotContain("slabs");
    assertThat(cut).isGreaterThan(scans.psnr() - 0.7);
  }

  @ParameterizedTest
  @CsvSource({"--stack series", "--stack volume", "--off-grid", "--stack series --off-grid"})
  void aStudyScoresWhatASingleRunDoesAndResumes(String how) throws Exception {
    scans.write("np.save('truth', beating(brain[::2, ::2], 4).astype('f4'))");
    double single =
        scans
            .reconstruct("--image truth.npy --pattern golden --acceleration 4 --method fast " + how)
            .figure("psnr_db");
    String study =
        "study --images truth.npy --patterns golden --accelerations 4 --methods fast --out a.study "
            + how;
    scans.run(study).succeeded();
    Path results = folder.resolve("a.study/results.csv");
    List<String> rows = Files.readAllLines(results);
    Files.write(results, rows.subList(0, rows.size() - 1));
    scans.run(study).succeeded();
    assertThat(Fixtures.csv(results)).hasSize(8);
    assertThat(
            Double.parseDouble(
                Fixtures.csv(folder.resolve("a.study/scans.csv")).get(1).get("psnr_db")))
        .isBetween(single - 1e-4, single + 1e-4);
    scans.run(study.replace(" " + how, "")).refused("other settings");
  }

  @Test
  void channelsStayApartAndOnlyASeriesGetsAnAxisOfFrames() throws Exception {
    scans.write(
        """
        import tifffile
        tifffile.imwrite('two.tif', np.stack([beating(brain, 3), np.zeros((3, 64, 64))], 1).astype('f4'), imagej=True, metadata={'axes': 'ZCYX'})
        ismrmrd('cine.h5', [r for t in range(3) for s in range(2) for r in lines(fft(brain)[None], phase=t, slice=s)])
        """);
    scans
        .reconstruct(
            "--image two.tif --pattern points --acceleration 3 --stack volume --method fast")
        .succeeded();
    assertThat(Planes.peak(scans.images("out.npy").get(1))).isZero();
    scans.run("reconstruct --kspace cine.h5 --out series.tif --stack series" + EXACT).succeeded();
    scans.run("reconstruct --kspace cine.h5 --out slices.tif" + EXACT).succeeded();
    assertThat(
            Tools.python(
                folder,
                "tifffile",
                "print([tifffile.imread(name + '.tif').shape for name in ('series', 'slices')])"))
        .contains("[(3, 2, 64, 64), (6, 64, 64)]");
  }
}
