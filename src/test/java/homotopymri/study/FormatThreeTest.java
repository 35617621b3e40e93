package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A study folder of format 3, as release 1.2.0 wrote it. Every release must open it whole. */
class FormatThreeTest {
  private static final Path RELEASED = Path.of("src/test/resources/study-format-3/swept");
  private static final Path INPUTS = Path.of("src/test/resources/study-format-2/inputs");

  @TempDir Path folder;

  @Test
  void itKeepsItsSweepBaselineDetailAndMessages() throws IOException {
    Path opened = ReleasedStudies.copy(RELEASED, folder);
    List<String> derived = List.of("scans.csv", "summary.csv", "paired.csv", "target.csv");
    for (String table : derived) {
      Files.delete(opened.resolve(table));
    }
    Path merged = folder.resolve("merged");
    new Run("merge @ --out @", opened, merged).succeeded();
    new Run(
            "study --images @ @ --patterns variable-lines,equispaced-constant --accelerations 3"
                + " --centre 0.25 --methods istc,fast,grappa --sweep gamma=0.6,0.8 --detail --out"
                + " @",
            INPUTS.resolve("slices.npy"),
            INPUTS.resolve("coils.npy"),
            opened)
        .succeeded();
    for (Path study : List.of(opened, merged)) {
      for (String table : List.of("results.csv", "warnings.csv", "skipped.csv")) {
        ReleasedStudies.assertSameTable(study.resolve(table), RELEASED.resolve(table), 0);
      }
      for (String table : derived) {
        ReleasedStudies.assertSameTable(study.resolve(table), RELEASED.resolve(table), 1e-5);
      }
      assertThat(Files.readString(study.resolve("report.html")))
          .contains("istc gamma=0.6", "aliases coherently");
    }
  }
}
