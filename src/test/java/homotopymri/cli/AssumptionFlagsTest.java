package homotopymri.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Stack;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.text.Numbers;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the user states must reach the result: each test fails if its flag is ignored. */
class AssumptionFlagsTest {
  @TempDir Path folder;

  private final Plane brain = Fixtures.smallBrain();
  private final ComplexPlane kspace = CentredFft.forward(ComplexPlane.of(brain));

  private Path complex(String name, List<ComplexPlane> planes) {
    return Fixtures.write(folder.resolve(name), planes, Stack.Values.COMPLEX);
  }

  private Run reconstruct(String options, Object... files) {
    return new Run(
        "reconstruct --json --output magnitude --out @ " + options,
        Stream.concat(Stream.of(folder.resolve("out.npy")), Arrays.stream(files)).toArray());
  }

  private Plane written() {
    return Fixtures.read(folder.resolve("out.npy"));
  }

  @Test
  void mapsAreUsed() {
    List<ComplexPlane> maps = Coils.sensitivities(64, 64);
    Path coils = complex("k.npy", Coils.seenBy(maps, brain));
    String options = "--kspace @ --maps @ --pattern equispaced --acceleration 2 --centre 0.25";
    List<ComplexPlane> swapped = new ArrayList<>(maps);
    Collections.rotate(swapped, 2);
    double right = reconstruct(options, coils, complex("right.npy", maps)).figure("psnr_db");
    double wrong = reconstruct(options, coils, complex("wrong.npy", swapped)).figure("psnr_db");
    assertThat(right).isGreaterThan(40).isGreaterThan(wrong + 10);
  }

  @Test
  void theReferenceScoresAndIsNeverSeen() {
    Path image = Fixtures.write(folder.resolve("brain.npy"), brain);
    Plane other = Planes.transposed(brain);
    String options = "--image @ --pattern points --acceleration 3 --method fast";
    reconstruct(options, image).succeeded();
    Plane alone = written();
    Run run =
        reconstruct(
            options + " --reference @", image, Fixtures.write(folder.resolve("other.npy"), other));
    assertThat(run.figure("psnr_db")).isCloseTo(Quality.of(alone, other).psnr(), within(1e-6));
    Fixtures.assertClose(written(), alone, 0);
  }

  @Test
  void aStatedNoiseLevelIsRemovedFromTheSamples() {
    Path noisy = complex("k.npy", Coils.noisy(List.of(kspace), 6, 1));
    reconstruct("--kspace @", noisy).succeeded();
    double kept = Quality.of(written(), brain).psnr();
    assertThat(reconstruct("--kspace @ --noise-level 6", noisy).figure("noise_level")).isEqualTo(6);
    assertThat(Quality.of(written(), brain).psnr()).isGreaterThan(kept + 2);
  }

  @Test
  void theOriginOverrulesTheGuessEitherWay() {
    Plane moved = Planes.roll(brain, 32, 32);
    reconstruct(
            "--kspace @ --method zero-filled --origin corner", complex("k.npy", List.of(kspace)))
        .succeeded();
    Fixtures.assertClose(written(), moved, 1e-3);
    Path fromCorner = complex("k.npy", List.of(CentredFft.forward(ComplexPlane.of(moved))));
    reconstruct("--kspace @ --method zero-filled --origin centred", fromCorner).succeeded();
    Fixtures.assertClose(written(), moved, 1e-3);
  }

  @Test
  void relativeNoiseIsAShareOfTheScansPeak() throws IOException {
    Path image = Fixtures.write(folder.resolve("brain.npy"), brain);
    new Run(
            "study --images @ --patterns points --accelerations 2 --methods fast --noise 0.125"
                + " --relative-noise --out @",
            image,
            folder.resolve("study"))
        .succeeded();
    double expected =
        reconstruct(
                "--image @ --pattern points --acceleration 2 --method fast --noise "
                    + Planes.peak(brain) / 8.0,
                image)
            .figure("psnr_db");
    assertThat(Fixtures.csv(folder.resolve("study/results.csv")).get(1))
        .containsEntry("psnr_db", Numbers.precise(expected));
  }

  @Test
  void aPairedDifferenceIsTheMethodLessTheBaseline() throws IOException {
    new Run(
            "study --images @ --patterns points --accelerations 3 --methods fast --out @",
            Fixtures.write(folder.resolve("brain.npy"), brain),
            folder.resolve("study"))
        .succeeded();
    double[] psnr =
        Fixtures.csv(folder.resolve("study/results.csv")).stream()
            .mapToDouble(row -> Double.parseDouble(row.get("psnr_db")))
            .toArray();
    assertThat(psnr[1]).isGreaterThan(psnr[0] + 1);
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains(
            "Comparison with zero-filled",
            "fast</td><td>+" + Numbers.fixed(psnr[1] - psnr[0], 2) + "<",
            ">1 of 1<");
  }
}
