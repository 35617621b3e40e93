package homotopymri.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Helpers for the tests of study folders that a release wrote. */
final class ReleasedStudies {
  private ReleasedStudies() {}

  /** Copies a study into a folder, because a fixture must never be changed. */
  static Path copy(Path study, Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(study)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(study.getParent().relativize(file)));
      }
    }
    return folder.resolve(study.getFileName());
  }

  /** Later releases may add columns, so only those of the fixture are compared. */
  static void assertSameTable(Path actual, Path released, double tolerance) throws IOException {
    List<Map<String, String>> rows = Fixtures.csv(actual);
    List<Map<String, String>> expected = Fixtures.csv(released);
    assertThat(rows).as("%s", actual).hasSameSizeAs(expected).isNotEmpty();
    for (int i = 0; i < rows.size(); i++) {
      for (Map.Entry<String, String> cell : expected.get(i).entrySet()) {
        String value = rows.get(i).get(cell.getKey());
        if (tolerance == 0 || !cell.getValue().matches("[\\d.E-]+")) {
          assertThat(value).as("%s in row %d", cell.getKey(), i).isEqualTo(cell.getValue());
        } else if (!cell.getKey().matches("seconds|revision")) {
          assertThat(Double.parseDouble(value))
              .as("%s in row %d", cell.getKey(), i)
              .isCloseTo(Double.parseDouble(cell.getValue()), within(tolerance));
        }
      }
    }
  }
}
