package homotopymri.scan;

import static homotopymri.simulation.Ismrmrd.FLAGS;
import static homotopymri.simulation.Ismrmrd.PHASE_CORRECTION;
import static homotopymri.simulation.Ismrmrd.REVERSED;
import static homotopymri.simulation.Ismrmrd.lines;
import static homotopymri.simulation.Simulation.BRAIN;
import static homotopymri.simulation.Simulation.coils;
import static homotopymri.simulation.Simulation.noisy;
import static homotopymri.simulation.Simulation.nudft;
import static homotopymri.simulation.Simulation.rss;
import static homotopymri.simulation.Simulation.spokes;
import static homotopymri.simulation.Tensor.phasor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.message.Notes;
import homotopymri.scan.detect.ReadOptions;
import homotopymri.scan.input.Domain;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.simulation.Encoding;
import homotopymri.simulation.Hdf5Output;
import homotopymri.simulation.Ismrmrd;
import homotopymri.simulation.Line;
import homotopymri.simulation.Lines;
import homotopymri.simulation.Tensor;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Measured data in every convention gives the true image, or a message that names the cause. */
class ConventionsTest {
  private static final String EXACT = " --method zero-filled";

  private Scans scans;

  @BeforeEach
  void makeFolder(@TempDir Path folder) {
    scans = new Scans(folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 31})
  void reversedAsymmetricEchoesHaveTheHeadersSizeHoweverTheirCentreIsCounted(int centre) {
    Tensor k = coils(BRAIN, 2).keeping(2, x -> x >= 16);
    Lines forwards = lines(k.cut(2, 16, 64)).with("center_sample", 16);
    Lines backwards =
        lines(k.cut(2, 16, 64).flipped(2))
            .with(FLAGS, REVERSED)
            .with("contrast", 1)
            .with("center_sample", centre);
    scans.save("truth", Tensor.stack(rss(k), rss(k))).ismrmrd("s.h5", forwards.then(backwards));
    assertThat(scans.psnr("--kspace s.h5" + EXACT)).isGreaterThan(100);
  }

  @Test
  void aHeadersSizeStaysWhereItsCentreIsWrong() {
    Tensor k = coils(BRAIN).keeping(1, y -> y >= 16);
    scans.save("truth", rss(k)).ismrmrd("s.h5", lines(k.cut(1, 16, 64)));
    Run run = scans.reconstruct("--kspace s.h5 --method fast").succeeded();
    assertThat(run.allNotes()).contains("not where its header puts DC");
    assertThat(run.output).contains("\"warnings\": []");
    assertThat(scans.psnr()).isGreaterThan(30);
    assertThat(scans.psnr("--kspace s.h5" + EXACT)).isGreaterThan(100);
  }

  @ParameterizedTest
  @CsvSource({"32,55,1,1e4", "0,1,1,90", "9,30,4,200"})
  void aSpikeMovesNothingAndIsNamed(int row, int column, int length, double value) {
    Tensor clean = coils(BRAIN, 2);
    Tensor k =
        Tensor.of(
            at ->
                at[1] == row && at[2] >= column && at[2] < column + length
                    ? new Complex(value)
                    : clean.get(at),
            clean.shape());
    scans.save("k", k).save("truth", rss(k));
    assertThat(scans.reconstruct("--kspace k.npy --origin centred" + EXACT).succeeded().allNotes())
        .contains("spike");
    assertThat(scans.psnr()).isGreaterThan(100);
  }

  @Test
  void slicesAreSortedByPosition() {
    Tensor k = Tensor.stack(4, slice -> coils(BRAIN.rolled(1, 2 * slice), 2));
    int[] order = {1, 3, 0, 2};
    Lines slices = Lines.loop(4, i -> Ismrmrd.inSlice(lines(k.at(order[i])), i, 7 * order[i] - 10));
    scans.save("truth", rss(k)).ismrmrd("s.h5", slices);
    assertThat(
            scans.run("reconstruct --json --kspace s.h5 --out out.tif" + EXACT).succeeded().output)
        .containsPattern("guesses.*sorted by their position");
    assertThat(scans.psnr("--kspace s.h5" + EXACT)).isGreaterThan(100);
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      Scan scan =
          inputs.scan(
              Source.ofFile(scans.folder.resolve("s.h5").toString()),
              Domain.KSPACE,
              ReadOptions.AUTO,
              null,
              null);
      assertThat(scan.geometry.calibration().pixelDepth).isCloseTo(7, within(1e-4));
      assertThat(scan.axes())
          .containsAllEntriesOf(Map.of("slice", 4, "repetition", 1, "coil", 2, "row", 64));
    }
  }

  @Test
  void anEchoPlanarGhostIsCorrectedOrWarnedOf() {
    Tensor k = coils(BRAIN, 4);
    Tensor late = k.ifft(2).times(at -> phasor(0.9 + 0.11 * at[2])).fft(2).flipped(2);
    Lines odd = lines(late, y -> y % 2 == 1).with(FLAGS, REVERSED).with("center_sample", 31);
    Lines image = lines(k, y -> y % 2 == 0).then(odd);
    Tensor middle = k.permuted(1, 0, 2).at(32);
    Lines navigators =
        Lines.of(
            Line.of(middle.times(phasor(-0.2))).with(FLAGS, PHASE_CORRECTION),
            Line.of(late.permuted(1, 0, 2).at(32))
                .with(FLAGS, PHASE_CORRECTION | REVERSED)
                .with("center_sample", 31),
            Line.of(middle.times(phasor(0.2))).with(FLAGS, PHASE_CORRECTION));
    scans
        .save("truth", rss(k))
        .ismrmrd("with.h5", navigators.then(image), Encoding.of(64, 64).trajectory("epi"))
        .ismrmrd("without.h5", image);
    assertThat(scans.psnr("--kspace with.h5" + EXACT)).isGreaterThan(80);
    assertThat(scans.reconstruct("--kspace without.h5" + EXACT).succeeded().output)
        .containsPattern("warnings.*N/2 ghost");
    assertThat(scans.psnr()).isLessThan(30);
  }

  @ParameterizedTest
  @CsvSource({"1,top", "2,left"})
  void choppedLinesAreDetectedOrGiven(int axis, String origin) {
    Tensor k = coils(BRAIN, 4);
    scans.save("truth", rss(k)).save("k", k.weighted(axis, i -> i % 2 == 0 ? 1 : -1));
    assertThat(scans.reconstruct("--kspace k.npy" + EXACT).succeeded().output)
        .containsPattern("guesses.*every other");
    assertThat(scans.psnr()).isGreaterThan(100);
    assertThat(scans.psnr("--kspace k.npy --origin " + origin + EXACT)).isGreaterThan(100);
    assertThat(scans.psnr("--kspace k.npy --origin centred" + EXACT)).isLessThan(15);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 32})
  void coilsOnTheLastAxisAreNeverTakenForColumns(int coils) {
    Tensor k = coils(BRAIN, coils);
    Tensor coilsLast = Tensor.stack(k, k).permuted(0, 2, 3, 1);
    scans.save("truth", Tensor.stack(rss(k), rss(k))).save("k", coilsLast);
    new Hdf5Output().add("kspace", coilsLast).save(scans.folder.resolve("k.h5"));
    for (String file : List.of("k.npy", "k.h5")) {
      scans.reconstruct("--kspace " + file + EXACT).refused("--axes");
      assertThat(scans.psnr("--axes syxc --kspace " + file + EXACT)).isGreaterThan(100);
    }
  }

  @Test
  void slicesAreToldFromCoils() {
    scans
        .save("slices", Tensor.stack(4, slice -> BRAIN.rolled(0, 2 * slice)).fft())
        .save("coils", noisy(coils(BRAIN, 4), 0.02));
    assertThat(scans.reconstruct("--kspace slices.npy" + EXACT).succeeded().output)
        .containsPattern("warnings.*views of one slice.*--axes");
    assertThat(scans.reconstruct("--kspace slices.npy --axes syx" + EXACT).succeeded().output)
        .contains("\"warnings\": []");
    assertThat(scans.reconstruct("--kspace coils.npy" + EXACT).succeeded().output)
        .contains("\"warnings\": []");
  }

  @Test
  void realAndImaginaryPartsInTurnAreNamedAndThenRead() {
    Tensor k = coils(BRAIN, 2);
    Tensor parts = k.interleaved();
    scans
        .save("truth", rss(k))
        .save("k", parts)
        .save("first", parts.transposed())
        .save("one", parts.at(0));
    scans.reconstruct("--kspace k.npy").refused("interleaved", "--axes cyxp");
    assertThat(scans.psnr("--kspace k.npy --axes cyxp" + EXACT)).isGreaterThan(100);
    assertThat(scans.psnr("--kspace first.npy --axes pxyc" + EXACT)).isGreaterThan(100);
    assertThat(
            scans
                .reconstruct("--image one.npy --pattern lines --acceleration 2" + EXACT)
                .allNotes())
        .contains("looks like k-space");
  }

  @Test
  void spokesWithoutATrajectoryAreRefused() {
    Tensor k = nudft(BRAIN, spokes(30, 96));
    scans.save("columns", k.transposed()).save("rows", k).save("outwards", k.cut(1, 48, 96));
    for (String file : List.of("columns.npy", "rows.npy", "outwards.npy")) {
      scans.reconstruct("--kspace " + file).refused("radial", "trajectory");
    }
    scans.reconstruct("--kspace rows.npy --kspace-layout centred" + EXACT).succeeded();
  }
}
