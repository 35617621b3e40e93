package homotopymri;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.paper.Phantom;
import homotopymri.text.Resource;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the product to every name that a release gave to scripts and macros. */
class ReleasedInterfaceTest {
  @TempDir static Path folder;

  private static Path stack;

  @BeforeAll
  static void makeOutputs() {
    stack = Fixtures.write(folder.resolve("a.npy"), Fixtures.smallBrain(), Phantom.of(64));
    new Run(
            "study --images @ --patterns lines --accelerations 2 --methods fast --out @",
            stack,
            folder)
        .succeeded();
  }

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  /** Each entry's subject, and its names. */
  private static Stream<Arguments> released(String kind) {
    return Arrays.stream(
            Resource.text(Run.class, "/released-interface.txt").replace("\n  ", " ").split("\n"))
        .filter(line -> line.startsWith(kind + " "))
        .map(line -> line.substring(kind.length() + 1).split(":", 2))
        .map(
            entry ->
                Arguments.of(
                    entry[0],
                    Arrays.stream(entry[1].split(" ")).filter(name -> !name.isEmpty()).toList()));
  }

  static Stream<Arguments> commandsTakeTheirFlags() {
    return released("flags");
  }

  @ParameterizedTest
  @MethodSource
  void commandsTakeTheirFlags(String command, List<String> flags) {
    assertThat(new Run(command + " --help").succeeded().output.split("[^\\w-]+"))
        .containsAll(flags);
  }

  static Stream<Arguments> flagsTakeTheirWords() {
    return released("words");
  }

  @ParameterizedTest
  @MethodSource
  void flagsTakeTheirWords(String flag, List<String> words) {
    Run run =
        new Run(
            "reconstruct --image @ --out @ " + flag + " nonsense", stack, folder.resolve("b.npy"));
    assertThat(run.errors.get(0).split("Use one of: ")[1].split("[^\\w-]+")).containsAll(words);
  }

  static Stream<Arguments> jsonHasItsKeys() {
    return released("json");
  }

  @ParameterizedTest
  @MethodSource
  void jsonHasItsKeys(String command, List<String> keys) {
    assertThat(run(command).output).contains(keys.stream().map(key -> '"' + key + "\": ").toList());
  }

  private static Run run(String command) {
    Path out = folder.resolve("b.npy");
    return (switch (command) {
          case "reconstruct" ->
              new Run(
                  "reconstruct --json --image @ --pattern lines --acceleration 2 --method fast"
                      + " --out @ --table @",
                  stack,
                  out,
                  folder.resolve("table.csv"));
          case "mask" ->
              new Run("mask --json --pattern lines --acceleration 2 --size 8x8 --out @", out);
          default -> new Run(command + " --json --quick --trials 1 --grid 2 --out @", folder);
        })
        .succeeded();
  }

  static Stream<Arguments> tablesKeepTheirColumnsInPlace() {
    return released("csv");
  }

  @ParameterizedTest
  @MethodSource
  void tablesKeepTheirColumnsInPlace(String name, List<String> columns) throws IOException {
    if (!Files.exists(folder.resolve(name))) {
      run(name.equals("table.csv") ? "reconstruct" : "paper " + name.replace(".csv", ""));
    }
    assertThat(Files.readAllLines(folder.resolve(name)).get(0).split(","))
        .startsWith(columns.toArray(new String[0]));
  }

  static Stream<Arguments> menuCommandsTakeTheirKeys() {
    return released("macro");
  }

  @ParameterizedTest
  @MethodSource
  void menuCommandsTakeTheirKeys(String command, List<String> keys) {
    MacroRun.show("brain", Fixtures.smallBrain());
    assertThat(MacroRun.keys(command)).containsAll(keys);
  }

  static Stream<Arguments> resultsHasItsColumns() {
    return released("results");
  }

  @ParameterizedTest
  @MethodSource
  void resultsHasItsColumns(String command, List<String> columns) {
    new MacroRun(command, "").succeeded();
    assertThat(ResultsTable.getResultsTable().getHeadings()).containsAll(columns);
  }
}
