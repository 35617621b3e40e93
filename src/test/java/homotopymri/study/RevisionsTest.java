package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.Run;
import homotopymri.kernel.Planes;
import homotopymri.paper.Phantom;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Study folders across releases: their formats, and their methods' revisions. */
class RevisionsTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/study-format-1");

  @TempDir Path folder;

  private Path scan;
  private Path out;

  @BeforeEach
  void writeScan() {
    scan =
        Fixtures.write(
            folder.resolve("scan.npy"),
            Phantom.of(32),
            Planes.transposed(Phantom.of(32)),
            Fixtures.brain(32));
    out = folder.resolve("study");
  }

  private Run study(Path into, String options) {
    return new Run(
        "study --images @ --patterns lines --accelerations 2,3 --methods fast --out @" + options,
        scan,
        into);
  }

  private static List<String> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).toList();
  }

  /** Makes the rows of fast look as if an earlier revision had made them, and returns them. */
  private static List<String> age(Path file) throws IOException {
    Files.writeString(file, Files.readString(file).replaceAll("(?m)(,fast,.*,)\\d+$", "$10"));
    return rows(file).stream().filter(row -> row.contains(",fast,")).toList();
  }

  private static void keepRows(Path file, int count) throws IOException {
    Files.write(file, Files.readAllLines(file).subList(0, count + 1));
  }

  private Path copyOfFormatOne() throws IOException {
    Files.createDirectory(out);
    for (String name : List.of("results.csv", "settings.csv")) {
      Files.copy(FORMAT_1.resolve(name), out.resolve(name));
    }
    return out;
  }

  private Run resumeFormatOne(String options) {
    return new Run(
        "study --images @ --patterns radial --accelerations 4,8 --methods fast --out @" + options,
        Fixtures.BRAIN,
        out);
  }

  /** Users keep such folders, so every release must open this one whole. */
  @Test
  void formatOneOpensReportsAndMergesWhole() throws IOException {
    List<String> expected =
        rows(FORMAT_1.resolve("results.csv")).stream().map(row -> row + ",1").toList();
    copyOfFormatOne();
    assertThat(resumeFormatOne("").succeeded().allNotes())
        .contains("4 finished rows", "fast has changed");
    new Run("merge @ --out @", FORMAT_1, folder.resolve("merged")).succeeded();
    for (Path opened : List.of(out, folder.resolve("merged"))) {
      assertThat(rows(opened.resolve("results.csv"))).isEqualTo(expected);
      assertThat(Files.readString(opened.resolve("report.html"))).contains(">39.93<", ">31.89<");
      assertThat(Files.readAllLines(opened.resolve("settings.csv")))
          .contains("format,2,", "slices,1,colin27.png");
    }
  }

  @Test
  void anUnfinishedFolderOfFormatOneIsFinishedWithNoRowLost() throws IOException {
    keepRows(copyOfFormatOne().resolve("results.csv"), 3);
    resumeFormatOne("").refused("fast has changed", "--recompute");
    resumeFormatOne(" --recompute").succeeded();
    List<String> all = new ArrayList<>(rows(out.resolve("results.csv")));
    assertThat(all).hasSize(4);
    all.addAll(rows(out.resolve("superseded.csv")));
    assertThat(all)
        .containsAll(
            rows(FORMAT_1.resolve("results.csv")).stream()
                .limit(3)
                .map(row -> row + ",1")
                .toList());
  }

  @Test
  void aChangedMethodIsNeverSilentAndNeverMixed() throws IOException {
    study(out, "").succeeded();
    Path results = out.resolve("results.csv");
    age(results);
    assertThat(study(out, "").succeeded().allNotes())
        .contains("fast has changed", "revision 0", "--recompute");
    assertThat(Files.readString(out.resolve("report.html"))).contains("fast has changed");
    keepRows(results, 7);
    List<String> old = age(results);
    List<String> unchanged = rows(results).stream().filter(row -> !old.contains(row)).toList();
    String before = Files.readString(results);
    study(out, "").refused("fast has changed", "--recompute");
    assertThat(results).hasContent(before);
    assertThat(study(out, " --recompute").succeeded().allNotes()).contains("3 outdated rows");
    assertThat(rows(results))
        .hasSize(12)
        .containsAll(unchanged)
        .noneMatch(row -> row.endsWith(",0"));
    study(out, " --recompute").succeeded();
    assertThat(rows(out.resolve("superseded.csv"))).isEqualTo(old);
  }

  @Test
  void shardsRecomputeInOneFolderAndRevisionsDoNotMerge() throws IOException {
    study(out, " --shard 1/2").succeeded();
    age(out.resolve("results.csv"));
    List<String> old = age(out.resolve("shard-1-of-2.csv"));
    study(folder.resolve("other"), " --shard 2/2").succeeded();
    new Run("merge @ @ --out @", out, folder.resolve("other"), folder.resolve("merged"))
        .refused("revision 0", "--recompute");
    study(out, " --shard 2/2 --recompute").succeeded();
    study(out, " --shard 1/2 --recompute").succeeded();
    assertThat(rows(out.resolve("results.csv"))).hasSize(12).noneMatch(row -> row.endsWith(",0"));
    assertThat(rows(out.resolve("superseded.csv"))).containsExactlyInAnyOrderElementsOf(old);
  }

  @Test
  void changedDataAreRecomputedOnRequest() throws IOException {
    study(out, "").succeeded();
    List<String> old = rows(out.resolve("results.csv"));
    Fixtures.write(scan, Fixtures.brain(32));
    study(out, "").refused("scan.npy has changed", "--recompute");
    study(out, " --recompute").succeeded();
    assertThat(rows(out.resolve("results.csv"))).hasSize(4);
    assertThat(rows(out.resolve("superseded.csv"))).isEqualTo(old);
  }

  @Test
  void mergeNamesTheLastSlicesThatAreMissing() throws IOException {
    study(out, "").succeeded();
    keepRows(out.resolve("results.csv"), 4);
    Path settings = out.resolve("settings.csv");
    Path moved = Files.move(scan, folder.resolve("moved.npy"));
    new Run("merge @", out).refused("scan.npy lacks 8 of its 12 rows, in slices 2 to 3.");
    Files.writeString(settings, Files.readString(settings).replaceAll("slices,.*\n", ""));
    assertThat(new Run("merge @", out).succeeded().allNotes()).contains("slices is not recorded");
    Files.move(moved, scan);
    new Run("merge @", out).refused("in slices 2 to 3");
  }
}
