package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.Run;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Stack;
import homotopymri.kernel.Planes;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.simulation.Simulation;
import homotopymri.simulation.Tensor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Warnings, and methods that cannot take a condition, in a study's folder and in its report. */
class MessagesTest {
  private static final String REASON = "There is no calibration region";
  private static final String GUESSED_MAPS = "the coil maps are a guess";

  @TempDir Path folder;
  private Path scans;

  @BeforeEach
  void writeScan() throws IOException {
    scans = Files.createDirectory(folder.resolve("scans"));
    writeCoils(1);
  }

  private void writeCoils(int seed) {
    Fixtures.write(
        scans.resolve("coils.npy"),
        Coils.noisy(Coils.seenBy(Coils.sensitivities(64, 64), Fixtures.smallBrain()), 0.1, seed),
        Stack.Values.COMPLEX);
  }

  private Run study(String out, String options) {
    return new Run(
        "study --images @ --out @ --axes cyx --methods fast " + options,
        scans,
        folder.resolve(out));
  }

  /** A lattice has no calibration region, so no method but zero filling takes several coils. */
  private Run lattice(String out, String options) {
    return study(out, "--patterns lattice,points --accelerations 2" + options);
  }

  /** Lines at uneven distances, with none beside the centre. Coil maps are then a guess. */
  private String gappedMask() {
    Mask mask = Mask.of(64, 64, (x, y) -> x % 4 == 0 || x % 14 == 7);
    return "--masks " + Fixtures.write(folder.resolve("gapped.npy"), mask.toPlane());
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }

  private void replace(String file, String regex, String replacement) throws IOException {
    assertThat(read(file)).containsPattern(regex);
    Files.writeString(folder.resolve(file), read(file).replaceAll(regex, replacement));
  }

  @Test
  void aMethodThatCannotTakeAConditionLeavesACellThatSaysWhy() throws IOException {
    Run run = lattice("study", " --target psnr=20").succeeded();
    assertThat(run.allNotes()).containsOnlyOnce("fast is skipped").contains(REASON);
    assertThat(run.warnings).isEmpty();
    assertThat(Fixtures.csv(folder.resolve("study/results.csv"))).hasSize(3);
    assertThat(folder.resolve("study/failures.csv")).doesNotExist();
    Map<String, String> cell = Fixtures.csv(folder.resolve("study/summary.csv")).get(1);
    assertThat(cell).containsEntry("method", "fast").containsEntry("psnr_db", "");
    assertThat(cell.get("skipped")).startsWith(REASON);
    assertThat(read("study/report.html"))
        .containsPattern("<td>fast</td><td [^>]*>Skipped. " + REASON)
        .doesNotContain("lacks", "No pictures");
    assertThat(read("study/table.tex")).contains("{skipped$^{1}$}", "$^{1}$ " + REASON);
  }

  @Test
  void aSkippedRunIsTriedAgainOnlyByAnotherRevisionOrOnOtherData() throws IOException {
    String options = "--patterns lattice --accelerations 2";
    study("study", options).succeeded();
    // No method gives this reason, so it stays only while the run is not repeated.
    replace("study/skipped.csv", REASON, "Kept");
    assertThat(study("study", options).succeeded().allNotes())
        .contains("Kept")
        .doesNotContain(REASON);
    writeCoils(2);
    assertThat(study("study", options + " --recompute").succeeded().allNotes())
        .contains(REASON)
        .doesNotContain("Kept");
    replace("study/skipped.csv", ",\\d+,\"" + REASON, ",0,\"Kept");
    study("study", options).succeeded();
    assertThat(read("study/skipped.csv")).contains(REASON).doesNotContain("Kept");
  }

  @Test
  void aScanThatOneMethodSkipsStaysInTheMeansOfTheOthers() throws IOException {
    Fixtures.write(
        scans.resolve("single.npy"),
        List.of(CentredFft.forward(ComplexPlane.of(Fixtures.smallBrain()))),
        Stack.Values.COMPLEX);
    new Run(
            "study --images @ --out @ --kspace --methods fast --patterns lattice,points"
                + " --accelerations 2",
            scans,
            folder.resolve("study"))
        .succeeded();
    List<Map<String, String>> means = Fixtures.csv(folder.resolve("study/summary.csv"));
    assertThat(means).extracting(row -> row.get("scans")).containsExactly("2", "0", "2", "2");
    assertThat(means.get(1).get("skipped")).startsWith("On coils.npy: " + REASON);
  }

  @Test
  void aWarningIsInTheReportAndIsShownAgainOnResuming() throws IOException {
    List<String> first = study("study", gappedMask()).succeeded().warnings;
    assertThat(first).anyMatch(warning -> warning.contains(GUESSED_MAPS));
    // A killed run may leave half a line.
    Files.writeString(
        folder.resolve("study/warnings.csv"), read("study/warnings.csv") + "coils.npy,1,\"ga");
    assertThat(study("study", gappedMask()).succeeded().warnings)
        .containsExactlyInAnyOrderElementsOf(first);
    assertThat(read("study/report.html"))
        .containsOnlyOnce(GUESSED_MAPS)
        .contains("It came from fast, on coils.npy, with gapped.npy at R = 3.0.");
    study("study", gappedMask() + " --seeds 2").succeeded();
    assertThat(Fixtures.csv(folder.resolve("study/warnings.csv")))
        .filteredOn(row -> row.get("message").contains(GUESSED_MAPS))
        .extracting(row -> row.get("method") + row.get("seed"))
        .containsExactly("fast0", "fast1");
  }

  @Test
  void theSameWarningFromTwoScansIsListedOnce() throws IOException {
    Files.copy(scans.resolve("coils.npy"), scans.resolve("copy.npy"));
    study("study", gappedMask()).succeeded();
    assertThat(read("study/report.html"))
        .containsOnlyOnce(GUESSED_MAPS)
        .contains("on coils.npy and copy.npy, with");
  }

  @Test
  void aSeriesIsSkippedWholeAndAMacroGoesOn() throws IOException {
    Tensor coils = Simulation.coils(Tensor.of(Fixtures.smallBrain()), 4);
    Tensor.stack(coils, coils).save(scans.resolve("coils.npy"));
    Path mask =
        Fixtures.write(folder.resolve("even.npy"), Mask.of(64, 64, (x, y) -> x % 2 == 0).toPlane());
    MacroRun run =
        new MacroRun(
            "MRI Undersampling Study...",
            "folder=["
                + scans
                + "] out=["
                + folder.resolve("study")
                + "] masks=["
                + mask
                + "] patterns=[] axes=tcyx stack=series methods=fast");
    MacroRun.closeAll();
    assertThat(run.succeeded().log).contains("fast is skipped", REASON);
    assertThat(Fixtures.csv(folder.resolve("study/skipped.csv")))
        .extracting(row -> row.get("slice"))
        .containsExactly("1", "2");
    new Run("merge @", folder.resolve("study")).succeeded();
  }

  @Test
  void aWarningAboutAMaskGoesWhenTheMaskIsMended() throws IOException {
    String options = "--patterns points --accelerations 2";
    study("study", options).succeeded();
    Plane mask = MaskDesign.of(Pattern.POINTS, 2).generate(64, 64).toPlane();
    Plane grey = Planes.magnitudeError(mask, new Plane(64, 64));
    IntStream.range(0, 64).forEach(x -> grey.row(3)[x] = (x + 1) / 70f);
    options += " --masks " + Fixtures.write(folder.resolve("own.npy"), grey);
    study("study", options).succeeded();
    assertThat(read("study/report.html")).contains("is taken as sampled");
    Fixtures.write(folder.resolve("own.npy"), mask);
    assertThat(study("study", options + " --recompute").succeeded().warnings).isEmpty();
    assertThat(read("study/report.html")).doesNotContain("is taken as sampled");
  }

  @Test
  void shardsMergeWithTheirMessages() throws IOException {
    String options = " " + gappedMask();
    lattice("whole", options).succeeded();
    for (int shard = 1; shard <= 3; shard++) {
      lattice("part" + shard, options + " --shard " + shard + "/3").succeeded();
      lattice("shared", options + " --shard " + shard + "/3").succeeded();
    }
    Run merge =
        new Run(
            "merge @ @ @ --out @",
            folder.resolve("part1"),
            folder.resolve("part2"),
            folder.resolve("part3"),
            folder.resolve("merged"));
    assertThat(merge.succeeded().allNotes()).contains(GUESSED_MAPS, REASON);
    for (String file : List.of("/warnings.csv", "/skipped.csv")) {
      assertThat(read("whole" + file))
          .isEqualTo(read("merged" + file))
          .isEqualTo(read("shared" + file));
    }
  }
}
