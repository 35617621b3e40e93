package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.Tools;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Vectors;
import homotopymri.paper.Phantom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExternalTest {
  /**
   * Zero filling, which logs each call and misbehaves as the file "mode" says for the scan of two
   * slices.
   */
  private static final String SCRIPT =
      """
      import os, subprocess, sys, numpy as np
      here = os.path.dirname(__file__)
      k, mask = np.load(sys.argv[1]), np.load(sys.argv[2])
      print(k.shape, mask.shape, sorted(os.listdir(os.path.dirname(sys.argv[1]))), sys.argv[4:], file=open(here + '/calls', 'a'))
      assert np.array_equal(k != 0, np.broadcast_to(mask != 0, k.shape))
      mode = open(here + '/mode').read() if len(k) == 2 else ''
      if mode == 'fail': sys.exit('out of <memory>')
      if mode == 'hang': subprocess.run(['sh', '-c', 'echo $$ > "$0/pid"; exec sleep 600', here])
      image = np.fft.fftshift(np.fft.ifft2(np.fft.ifftshift(k, (2, 3)), norm='ortho'), (2, 3))
      image = np.linalg.norm(image, axis=1)
      if mode != 'silent':
          np.save(sys.argv[3], {'nan': image * np.nan, 'short': image[0], 'flip': image[:, ::-1]}.get(mode, image))
      """;

  @TempDir Path folder;
  private Path scans;
  private Path out;

  @BeforeEach
  void writeScansAndProgram() throws Exception {
    scans = Files.createDirectory(folder.resolve("scans"));
    out = folder.resolve("study");
    Fixtures.write(
        scans.resolve("brain.npy"),
        noisy(Fixtures.smallBrain()),
        noisy(Planes.transposed(Fixtures.smallBrain())));
    Fixtures.write(scans.resolve("phantom.npy"), noisy(Phantom.of(64)));
    Files.writeString(folder.resolve("mode"), "");
  }

  /** The external method that runs the script. A test that asks for it needs NumPy. */
  private String command() throws IOException {
    Tools.require(List.of("numpy"));
    return "my_net&<b>="
        + Tools.PYTHON
        + " '"
        + Files.writeString(folder.resolve("my net.py"), SCRIPT)
        + "' {kspace.npy} {mask.npy} {out.npy} \"a b\"c $HOME ';'";
  }

  /** So that no sample is exactly zero. */
  private static Plane noisy(Plane image) {
    Planes.addScaled(1e-3, new Plane[] {Fixtures.noise(64, 64, 1)}, new Plane[] {image});
    return image;
  }

  private Run study(String options, Object... more) {
    return new Run(
        "study --images @ --out @ --patterns lines --accelerations 2,3 --noise 0.5 --methods fast"
            + options,
        Stream.concat(Stream.of(scans, out), Arrays.stream(more)).toArray());
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("calls"));
  }

  private double[] psnr(String file, String method) throws IOException {
    return Fixtures.csv(out.resolve(file)).stream()
        .filter(row -> row.get("method").equals(method))
        .mapToDouble(row -> Double.parseDouble(row.get("psnr_db")))
        .toArray();
  }

  @Test
  void aProgramGetsOurSamplesOnceForEachScanAndCondition() throws IOException {
    study(" --external @", command()).succeeded();
    assertThat(psnr("results.csv", "my_net&<b>"))
        .hasSize(6)
        .containsExactly(psnr("results.csv", "zero-filled"), within(1e-4));
    assertThat(calls())
        .hasSize(4)
        .first()
        .isEqualTo(
            "(2, 1, 64, 64) (64, 64) ['kspace.npy', 'log', 'mask.npy'] ['a bc', '$HOME', ';']");
    byte[] picture = Files.readAllBytes(out.resolve("figures/median-case.png"));
    study(" --external @", command()).succeeded();
    new Run("merge @ --out @", out, folder.resolve("merged")).succeeded();
    assertThat(calls()).hasSize(4);
    assertThat(folder.resolve("merged/figures/median-case.png")).hasBinaryContent(picture);
    assertThat(Files.readString(out.resolve("report.html")))
        .contains("my_net&amp;&lt;b&gt;")
        .doesNotContain("<b>");
  }

  @Test
  void aCommandIsNeverTakenFromTheFolderAndNeverMixedWithAnother() throws IOException {
    study(" --external @", command()).succeeded();
    study(" --seeds 2").succeeded();
    assertThat(calls()).hasSize(4);
    assertThat(psnr("results.csv", "my_net&<b>")).hasSize(6);
    study(" --seeds 2 --external @", command() + " other")
        .refused("another command", "--recompute");
    study(" --seeds 2 --recompute --external @", command() + " other").succeeded();
    assertThat(calls()).hasSize(4 + 8);
    assertThat(psnr("superseded.csv", "my_net&<b>")).hasSize(6);
  }

  @ParameterizedTest
  @CsvSource({
    "fail, out of <memory>",
    "silent, wrote no image",
    "nan, NaN",
    "short, 64x64x1",
    "hang, timed out"
  })
  void aFailureIsRecordedAndRetried(String mode, String cause) throws Exception {
    Files.writeString(folder.resolve("mode"), mode);
    String timeout = mode.equals("hang") ? " --timeout 3" : "";
    study(timeout + " --external @", command()).refused("brain.npy", cause);
    assertThat(Fixtures.csv(out.resolve("failures.csv")))
        .hasSize(2)
        .allMatch(row -> row.get("error").contains(cause) && row.get("scan").equals("brain.npy"));
    assertThat(psnr("results.csv", "fast")).hasSize(6);
    assertThat(psnr("summary.csv", "zero-filled"))
        .containsExactly(psnr("summary.csv", "my_net&<b>"), within(1e-4));
    if (mode.equals("hang")) {
      long child = Long.parseLong(Files.readString(folder.resolve("pid")).trim());
      assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command())).isEmpty();
    }
    Files.writeString(folder.resolve("mode"), "");
    study(" --external @", command()).succeeded();
    assertThat(calls()).hasSize(4 + 2);
    assertThat(Fixtures.csv(out.resolve("failures.csv"))).isEmpty();
    assertThat(Fixtures.csv(out.resolve("summary.csv")))
        .hasSize(6)
        .allMatch(row -> row.get("scans").equals("2"));
  }

  @Test
  void aProgramThatNeverWorksLeavesTheOtherMeansAndCanBeDropped() throws IOException {
    study(" --external @", "lost=no-such-program {out.npy}").refused("no-such-program", "PATH");
    assertThat(Fixtures.csv(out.resolve("summary.csv")))
        .hasSize(4)
        .allMatch(row -> row.get("scans").equals("2"));
    study("").succeeded();
    assertThat(Files.readString(out.resolve("report.html"))).doesNotContain("no-such-program");
  }

  @Test
  void aFlippedImageIsWarnedOf() throws IOException {
    Files.writeString(folder.resolve("mode"), "flip");
    assertThat(study(" --external @", command()).succeeded().allNotes())
        .contains("brain.npy matches the reference much better flipped top to bottom");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "true|NAME=COMMAND",
        "fast=true|another name",
        "a=b {reference.npy}|{reference.npy}",
        "a=b {out}|EXT",
        "a=b 'c|quote"
      })
  void aBadCommandIsRefusedBeforeAnyWork(String text, String phrase) {
    study(" --external @", text).refused(phrase);
    assertThat(out).doesNotExist();
  }

  @Test
  void aProgramMayKeepTheNameOfAMethodThatCameLater() throws Exception {
    Tools.require(List.of("numpy"));
    String study = "study --images @ --out @ --patterns points --accelerations 3 --methods ";
    String program =
        "tv=" + Tools.PYTHON + " examples/total_variation.py {kspace.npy} {mask.npy} {out.npy}";
    new Run(study + "fast --external @", scans, out, program).succeeded();
    double[] ofProgram = psnr("scans.csv", "tv");
    new Run(study + "fast,tv --recompute", scans, out)
        .refused("Two methods of the study are called tv");
    assertThat(psnr("scans.csv", "tv")).isNotEmpty().containsExactly(ofProgram);
  }

  @Test
  void theShippedExamplesBeatZeroFillingOnImagesAndCoils() throws Exception {
    Tools.require(List.of("bart", "numpy"));
    Tools.bart(scans, "phantom -x 64 -s 4 -k coils");
    new Run(
            "study --images @ --out @ --patterns points --centre 0.3 --accelerations 3 --methods"
                + " zero-filled --external @ --external @ --external @",
            scans,
            out,
            "bart=examples/bart.sh {kspace.cfl} {out.cfl}",
            "tv=" + Tools.PYTHON + " examples/total_variation.py {kspace.npy} {mask.npy} {out.npy}",
            "bare=bart fft -iu 3 {kspace.cfl} {out.cfl}")
        .refused("bare on coils.cfl");
    double[] baseline = psnr("scans.csv", "zero-filled");
    for (String method : List.of("bart", "tv")) {
      assertThat(Arrays.stream(Vectors.minus(psnr("scans.csv", method), baseline)).boxed())
          .as(method)
          .hasSize(3)
          .allMatch(gain -> gain > 0.5);
    }
    assertThat(psnr("scans.csv", "bare"))
        .containsExactly(new double[] {baseline[0], baseline[2]}, within(1e-3));
  }

  @Test
  void offTheGridAProgramGetsTheTrajectory() throws IOException {
    Tools.require(List.of("numpy"));
    String script =
        "import sys, numpy as np; k, t = map(np.load, sys.argv[1:3]); assert k.shape[2:] + (2,) =="
            + " t.shape; np.save(sys.argv[3], np.ones((len(k), 64, 64)))";
    new Run(
            "study --images @ --out @ --patterns radial --off-grid --accelerations 4 --methods"
                + " zero-filled --external @",
            scans,
            out,
            "flat=" + Tools.PYTHON + " -c '" + script + "' {kspace.npy} {trajectory.npy} {out.npy}")
        .succeeded();
    assertThat(psnr("results.csv", "flat")).hasSize(3);
  }
}
