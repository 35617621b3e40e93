package homotopymri;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.simulation.Encoding;
import homotopymri.simulation.Ismrmrd;
import homotopymri.simulation.Line;
import homotopymri.simulation.Lines;
import homotopymri.simulation.Simulation;
import homotopymri.simulation.Tensor;
import ij.WindowManager;
import ij.measure.ResultsTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the product to every name that a release gave to scripts and macros. The names are in
 * released-interface.txt, which also explains its kinds of entry.
 */
class ReleasedInterfaceTest {
  private static final Tensor BRAIN = Tensor.of(Fixtures.brain(32));

  @TempDir static Path folder;

  private static Scans scans;

  @BeforeAll
  static void writeTheFilesThatTheEntriesName() {
    scans = new Scans(folder);
    Tensor kspace = Simulation.coils(BRAIN, 2);
    Tensor.stack(BRAIN, BRAIN.transposed()).save(folder.resolve("stack.npy"));
    BRAIN.save(folder.resolve("slice.npy"));
    kspace.at(0).ifft().save(folder.resolve("complex.npy"));
    Tensor.stack(2, time -> Simulation.ball(BRAIN, 4).fft(0, 1, 2))
        .save(folder.resolve("volumes.npy"));
    BRAIN.fft().reshape(1, 1, 1, 1, 32, 32).save(folder.resolve("axes.npy"));
    kspace.at(0).interleaved().reshape(32, 32, 2).save(folder.resolve("parts.npy"));
    Ismrmrd.write(
        folder.resolve("raw.h5"),
        Lines.of(Line.of(Simulation.noise(1, 1, 2, 64)).with(Ismrmrd.FLAGS, Ismrmrd.NOISE))
            .then(Ismrmrd.lines(kspace).with(Ismrmrd.FLAGS, Ismrmrd.CALIBRATION))
            .then(Ismrmrd.lines(kspace)),
        Encoding.of(32, 32));
  }

  @BeforeEach
  void openTheWindowsThatTheEntriesName() {
    MacroRun.show("other", Fixtures.noise(32, 32, 1));
    MacroRun.show("brain", Fixtures.brain(32));
    WindowManager.getImage("brain").setRoi(8, 8, 16, 16);
  }

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  /** Each entry's subject, and its names. */
  private static Stream<Arguments> released(String kind) throws IOException {
    return Files.readString(
            Path.of("src/test/resources/released-interface.txt"), StandardCharsets.UTF_8)
        .replaceAll("\\R  ", " ")
        .lines()
        .filter(line -> line.startsWith(kind + " "))
        .map(line -> line.substring(kind.length() + 1).split(": ", 2))
        .map(entry -> Arguments.of(entry[0], List.of(entry[1].trim().split(" +"))));
  }

  private static List<String> words(String text) {
    return Arrays.asList(text.split("[^\\w-]+"));
  }

  /** Runs a menu command, whose options follow its name. */
  private static MacroRun macro(String call) {
    String[] parts = call.split("(?<=\\.\\.\\.) ", 2);
    return new MacroRun(parts[0], parts.length > 1 ? parts[1] : "");
  }

  static Stream<Arguments> commandsTakeTheirFlags() throws IOException {
    return released("flags");
  }

  @ParameterizedTest
  @MethodSource
  void commandsTakeTheirFlags(String command, List<String> flags) {
    assertThat(words(new Run(command + " --help").succeeded().output)).containsAll(flags);
  }

  static Stream<Arguments> optionsListTheirWords() throws IOException {
    return released("words");
  }

  @ParameterizedTest
  @MethodSource
  void optionsListTheirWords(String call, List<String> words) {
    String wrong = call.replace("?", "nonsense");
    String refusal = call.startsWith("MRI ") ? macro(wrong).log : scans.run(wrong).errors.get(0);
    assertThat(refusal).contains("nonsense");
    assertThat(words(refusal.substring(refusal.indexOf("nonsense")))).containsAll(words);
  }

  static Stream<Arguments> callsTakeTheirValues() throws IOException {
    return released("values");
  }

  @ParameterizedTest
  @MethodSource
  void callsTakeTheirValues(String call, List<String> values) {
    for (String value : values) {
      if (call.startsWith("MRI ")) {
        macro(call.replace("?", value)).succeeded();
      } else {
        scans.run(call.replace("?", value)).succeeded();
      }
    }
  }

  static Stream<Arguments> jsonHasItsKeys() throws IOException {
    return released("json");
  }

  @ParameterizedTest
  @MethodSource
  void jsonHasItsKeys(String call, List<String> keys) {
    String json = scans.run(call + " --json").succeeded().output;
    assertThat(Pattern.compile("\"([^\"]+)\": ").matcher(json).results().map(key -> key.group(1)))
        .containsAll(keys);
  }

  static Stream<Arguments> tablesKeepTheirColumnsInPlace() throws IOException {
    return released("csv");
  }

  @ParameterizedTest
  @MethodSource
  void tablesKeepTheirColumnsInPlace(String subject, List<String> columns) throws IOException {
    String[] parts = subject.split(" after ");
    if (parts.length > 1) {
      scans.run(parts[1]);
    }
    assertThat(Files.readAllLines(folder.resolve(parts[0])).get(0).split(","))
        .startsWith(columns.toArray(new String[0]));
  }

  static Stream<Arguments> menuCommandsTakeTheirKeys() throws IOException {
    return released("macro");
  }

  @ParameterizedTest
  @MethodSource
  void menuCommandsTakeTheirKeys(String command, List<String> keys) {
    assertThat(MacroRun.keys(command)).containsAll(keys);
  }

  static Stream<Arguments> resultsHasItsColumns() throws IOException {
    return released("results");
  }

  @ParameterizedTest
  @MethodSource
  void resultsHasItsColumns(String call, List<String> columns) {
    macro(call).succeeded();
    assertThat(ResultsTable.getResultsTable().getHeadings()).containsAll(columns);
  }
}
