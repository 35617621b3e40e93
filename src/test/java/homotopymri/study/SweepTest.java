package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Coils;
import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.Run;
import homotopymri.io.array.Stack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that run a method at several values of its options. */
class SweepTest {
  private static final String SWEEPS = " --sweep gamma=0.5,0.70 --sweep inner-iterations=1,2";

  @TempDir Path folder;
  private Path scan;

  @BeforeEach
  void writeScan() {
    scan = Fixtures.write(folder.resolve("scan.npy"), Fixtures.brain(32));
  }

  private Run study(String out, String options) {
    return new Run(
        "study --images @ --out @ --patterns lines --accelerations 2,3 --methods istc,fast"
            + options,
        scan,
        folder.resolve(out));
  }

  private List<Map<String, String>> untimed(String out) throws IOException {
    List<Map<String, String>> rows = Fixtures.csv(folder.resolve(out + "/results.csv"));
    rows.forEach(row -> row.remove("seconds"));
    return rows;
  }

  @Test
  void eachCombinationIsAMethodAndEqualsASingleRun() throws IOException {
    study("study", SWEEPS).succeeded();
    List<Map<String, String>> rows = untimed("study").subList(0, 6);
    assertThat(rows)
        .extracting(row -> row.get("method"))
        .containsExactly(
            "zero-filled",
            "istc gamma=0.5 inner-iterations=1",
            "istc gamma=0.5 inner-iterations=2",
            "istc gamma=0.7 inner-iterations=1",
            "istc gamma=0.7 inner-iterations=2",
            "fast");
    assertThat(rows).extracting(row -> row.get("psnr_db")).doesNotHaveDuplicates();
    for (Map<String, String> row : rows) {
      Run single =
          new Run(
              "reconstruct --json --image @ --out @ --pattern lines --acceleration 2 --method "
                  + row.get("method").replace(" ", " --"),
              scan,
              folder.resolve("single.npy"));
      assertThat(Double.parseDouble(row.get("psnr_db")))
          .isCloseTo(single.figure("psnr_db"), within(1e-6));
    }
    assertThat(Files.readString(folder.resolve("study/report.html")))
        .contains(
            "gamma (0.5 and 0.7) for istc", "--sweep gamma=0.5,0.7 --sweep inner-iterations=1,2")
        .containsOnlyOnce("istc (");
  }

  @Test
  void theVirtualCoilsAndAnAutomaticValueCanBeSwept() throws IOException {
    Path kspace =
        Fixtures.write(
            folder.resolve("coils.npy"),
            Coils.noisy(Coils.seenBy(Coils.sensitivities(32, 32), Fixtures.brain(32)), 0.1, 1),
            Stack.Values.COMPLEX);
    String common = " --axes cyx --centre 0.4 --out @ ";
    new Run(
            "study --images @"
                + common
                + "--patterns lines --accelerations 2 --methods cg-sense --sweep"
                + " virtual_coils=1,ALL lambda=auto,0.5",
            kspace,
            folder.resolve("study"))
        .succeeded();
    List<Map<String, String>> rows = untimed("study");
    assertThat(rows).extracting(row -> row.get("psnr_db")).hasSize(5).doesNotHaveDuplicates();
    assertThat(rows.get(3)).containsEntry("method", "cg-sense virtual-coils=all lambda=auto");
    Run single =
        new Run(
            "reconstruct --json --kspace @"
                + common
                + "--pattern lines --acceleration 2 --method cg-sense --virtual-coils 1",
            kspace,
            folder.resolve("single.npy"));
    assertThat(Double.parseDouble(rows.get(1).get("psnr_db")))
        .isCloseTo(single.figure("psnr_db"), within(1e-6));
  }

  @Test
  void aSweepShardsAndGainsValuesInAnyOrder() throws IOException {
    study("whole", SWEEPS).succeeded();
    study("one", SWEEPS + " --shard 1/2").succeeded();
    study("two", SWEEPS + " --shard 2/2").succeeded();
    new Run("merge @ @", folder.resolve("one"), folder.resolve("two")).succeeded();
    assertThat(untimed("one")).isEqualTo(untimed("whole"));

    study("grown", " --sweep gamma=0.7 inner-iterations=1,2").succeeded();
    assertThat(
            study("grown", " --sweep inner-iterations=1,2 gamma=0.5 gamma=0.7")
                .succeeded()
                .allNotes())
        .contains("8 finished rows");
    assertThat(untimed("grown")).isEqualTo(untimed("whole"));
    study("grown", " --sweep gamma=0.5 inner-iterations=1,2")
        .refused("istc gamma=0.7 inner-iterations=1");
    study("grown", SWEEPS + " levels=2").refused("cannot gain or lose a sweep");
    study("grown", "").refused("other settings", "sweep");
  }

  @Test
  void onlyAStudyThatNeedsFormatThreeGetsIt() throws IOException {
    study("study", "").succeeded();
    Path settings = folder.resolve("study/settings.csv");
    assertThat(Files.readString(settings))
        .contains("format,2,")
        .doesNotContain("sweep,", "baseline,");
    List<Map<String, String>> before = untimed("study");
    study("study", ",cg-sense --sweep iterations=2,4").succeeded();
    assertThat(Files.readAllLines(settings)).contains("format,3,", "sweep,\"iterations=2,4\",");
    assertThat(untimed("study")).hasSize(10).containsAll(before);
    Files.writeString(settings, Files.readString(settings).replace("format,3", "format,4"));
    study("study", "").refused("format 1 to 3");
  }

  @Test
  void aMacroSeparatesSweepsBySemicolons() throws IOException {
    study("flags", SWEEPS).succeeded();
    new MacroRun(
            "MRI Undersampling Study...",
            "folder=["
                + scan
                + "] out=["
                + folder.resolve("keys")
                + "] patterns=lines accelerations=2,3 methods=istc,fast sweep=[gamma=0.5, 0.7;"
                + " inner_iterations=1,2]")
        .succeeded();
    MacroRun.closeAll();
    assertThat(untimed("keys")).isEqualTo(untimed("flags"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "gamma|as in gamma=0.6,0.8",
        "gamma=0.5,,0.7|as in gamma=0.6,0.8",
        "noise=1,2|not an option of a method",
        "gamma=x|cannot run gamma=x. gamma is",
        "gamma=0.5,2|cannot run istc gamma=2",
        "iterations=2,3|no method of the study takes",
        "virtual-coils=2,3 --virtual-coils 4|Leave one out"
      })
  void aBadSweepIsRefusedBeforeAnyWork(String sweep, String phrase) {
    study("study", " --sweep " + sweep).refused(phrase);
    assertThat(folder.resolve("study")).doesNotExist();
  }
}
