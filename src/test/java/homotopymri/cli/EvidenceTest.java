package homotopymri.cli;

import static homotopymri.simulation.Simulation.BRAIN;
import static homotopymri.simulation.Simulation.ball;
import static homotopymri.simulation.Simulation.beating;
import static homotopymri.simulation.Simulation.noisy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Scans;
import homotopymri.simulation.Tensor;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The estimated error, the g-factor, the detail map and the comparison with zero filling. */
class EvidenceTest {
  private static final String POINTS = " --pattern points --acceleration 3 --method fast";

  @TempDir Path folder;
  private Scans scans;

  @BeforeEach
  void open() {
    scans = new Scans(folder);
  }

  private Tensor load(String name) {
    return Tensor.load(folder.resolve(name));
  }

  private static double decibels(double peak, Tensor error) {
    return 10 * Math.log10(peak * peak / error.times(error).meanMagnitude());
  }

  @Test
  void theEstimatedPsnrOfAStackFollowsThePeakAndTheCrop() {
    Tensor truth = Tensor.stack(BRAIN, BRAIN.transposed().times(0.3));
    scans.save("truth", truth).save("crop", truth.cut(1, 16, 48).cut(2, 20, 44));
    String options = "--image truth.npy --estimate-error error.npy" + POINTS;
    double volume = scans.reconstruct(options).figure("estimated_psnr_db");
    Tensor error = load("error.npy");
    Tensor image = load("out.npy");
    assertThat(volume).isCloseTo(decibels(image.peak(), error), within(1e-3));
    double first = decibels(image.at(0).peak(), error.at(0));
    double second = decibels(image.at(1).peak(), error.at(1));
    assertThat(scans.reconstruct(options + " --peak slice").figure("estimated_psnr_db"))
        .isCloseTo((first + second) / 2, within(1e-3));
    assertThat(scans.reconstruct(options + " --reference crop.npy").figure("estimated_psnr_db"))
        .isCloseTo(
            decibels(
                image.cut(1, 16, 48).cut(2, 20, 44).peak(), error.cut(1, 16, 48).cut(2, 20, 44)),
            within(1e-3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"points --stack series", "points --stack volume", "golden --off-grid"})
  void eachMapHasTheShapeOfTheUnchangedResult(String how) {
    scans.save("truth", beating(BRAIN.cut(0, 8, 56), 3));
    String options = "--image truth.npy --method fast --acceleration 3 --pattern " + how;
    assertThat(scans.reconstruct(options).succeeded().output)
        .doesNotContain("estimated", "detail_kept");
    Tensor plain = load("out.npy");
    Run run =
        scans.reconstruct(
            options + " --estimate-error e.npy --g-factor g.npy --replicas 2 --detail-map d.npy");
    assertThat(run.figure("detail_kept")).isBetween(0.05, 1.1);
    assertThat(run.output).contains("slice_estimated_psnr_db");
    assertThat(load("out.npy").minus(plain).peak()).isZero();
    for (String name : List.of("e.npy", "g.npy", "d.npy")) {
      assertThat(load(name).shape()).isEqualTo(plain.shape());
    }
  }

  @Test
  void theMapsOfAReslicedVolumeHaveItsStoredAxes() {
    Tensor volume = ball(BRAIN.cut(0, 8, 56).cut(1, 12, 52), 20);
    scans.save("k", volume.fft(0, 1, 2).keeping(1, y -> y % 3 == 0 || Math.abs(y - 24) < 8));
    scans
        .reconstruct(
            "--kspace k.npy --axes zyx --method fast --estimate-error e.npy --detail-map d.npy"
                + " --comparison c.png")
        .succeeded();
    assertThat(load("e.npy").shape()).isEqualTo(volume.shape());
    assertThat(load("d.npy").shape()).isEqualTo(volume.shape());
  }

  @Test
  void aFullScanAmplifiesNoNoiseAndKeepsAllDetail() {
    scans.save("k", noisy(BRAIN.fft(0, 1), 0.01));
    Run run =
        scans.reconstruct(
            "--kspace k.npy --method zero-filled --g-factor g.npy --replicas 30 --detail-map"
                + " d.npy");
    assertThat(run.figure("detail_kept")).isCloseTo(1, within(0.05));
    assertThat(load("g.npy").meanMagnitude()).isCloseTo(1, within(0.05));
    scans.reconstruct("--kspace k.npy --replicas 9").refused("--replicas", "--g-factor");
    scans.reconstruct("--kspace k.npy --g-factor g.npy --replicas 1").refused("Use 2 to");
  }

  @Test
  void aComparisonWithoutAReferenceMakesTheEstimate() throws IOException {
    Random random = new Random(1);
    scans.save(
        "k",
        BRAIN
            .fft(0, 1)
            .times(
                Tensor.real(
                    at ->
                        Math.hypot(at[0] - 32, at[1] - 32) < 8 || random.nextDouble() < 0.4 ? 1 : 0,
                    64,
                    64)));
    Run run =
        scans
            .run("reconstruct --kspace k.npy --method fast --out out.npy --comparison c.png")
            .succeeded();
    assertThat(run.output).containsPattern("^fast: estimated PSNR \\d\\d\\.\\d dB, ");
    BufferedImage picture = ImageIO.read(folder.resolve("c.png").toFile());
    // Only the third column is in colour.
    Color result = new Color(picture.getRGB(520, 330));
    Color error = new Color(picture.getRGB(1040, 330));
    assertThat(result.getGreen()).isPositive().isEqualTo(result.getRed());
    assertThat(error.getGreen()).isLessThan(error.getRed());
  }

  @Test
  void aSliceWithoutAnEstimateIsNeverWrittenAsNoError() throws IOException {
    Random random = new Random(1);
    Tensor centre = Tensor.real(at -> Math.hypot(at[0] - 32, at[1] - 32) < 5 ? 1 : 0, 64, 64);
    Tensor points =
        Tensor.real(at -> centre.get(at).abs() > 0 || random.nextDouble() < 0.4 ? 1 : 0, 64, 64);
    scans.save("two", Tensor.stack(BRAIN, BRAIN)).save("masks", Tensor.stack(points, centre));
    Run run =
        scans
            .reconstruct("--image two.npy --mask masks.npy --method fast --estimate-error e.npy")
            .succeeded();
    assertThat(run.output)
        .contains("\"estimated_psnr_db\": null")
        .containsPattern("slice_estimated_psnr_db\": \\[[\\d.]+, null]");
    assertThat(run.warnings).anyMatch(text -> text.contains("no error estimate for slice 2"));
    assertThat(load("e.npy").get(0, 32, 32).getReal()).isPositive();
    assertThat(load("e.npy").get(1, 32, 32).isNaN()).isTrue();

    scans.save("one", BRAIN).save("centre", centre);
    Path old = Files.writeString(folder.resolve("e.png"), "an older file");
    Run none =
        scans
            .run(
                "reconstruct --image one.npy --mask centre.npy --method fast --out out.npy"
                    + " --estimate-error e.png")
            .succeeded();
    assertThat(none.output).contains("no estimated PSNR");
    assertThat(Fixtures.read(old).toArray()).containsOnly(255);
  }

  @Test
  void anEmptySliceLeavesTheStackItsEstimate() {
    scans.save("one", BRAIN).save("two", Tensor.stack(BRAIN, BRAIN.times(0)));
    String options = " --estimate-error e.npy" + POINTS;
    double alone = scans.reconstruct("--image one.npy" + options).figure("estimated_psnr_db");
    assertThat(scans.reconstruct("--image two.npy" + options).figure("estimated_psnr_db"))
        .isCloseTo(alone + 10 * Math.log10(2), within(0.01));
  }

  @Test
  void aResultThatIsWorseThanZeroFillingGivesOneWarningWithItsCause() {
    scans.save("truth", Tensor.stack(BRAIN, BRAIN.transposed()));
    Run run =
        scans.reconstruct(
            "--image truth.npy --pattern points --acceleration 3 --method tv --lambda 1");
    assertThat(run.figure("psnr_db")).isLessThan(run.figure("zero_filled_psnr_db") - 1);
    assertThat(run.warnings)
        .filteredOn(text -> text.contains("result is worse than zero filling"))
        .singleElement()
        .asString()
        .contains("lambda");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--pattern points --acceleration 3 --method cg-sense",
        "--reference truth.npy --method fast",
        "--noise 0.001 --method tv --lambda 1"
      })
  void fullSamplingAndRoundingGiveNoSuchWarning(String how) {
    scans.save("truth", BRAIN).save("k", BRAIN.fft(0, 1));
    Run run = scans.reconstruct("--kspace k.npy " + how).succeeded();
    assertThat(run.output).contains("zero_filled_psnr_db").doesNotContain("worse than zero");
  }
}
