package homotopymri.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.Run;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fft.CentredFft;
import homotopymri.io.array.Stack;
import homotopymri.options.Command;
import homotopymri.options.MaskOptions;
import homotopymri.options.Option;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.ScoreOptions;
import homotopymri.options.StudyOptions;
import homotopymri.paper.Phantom;
import homotopymri.plugin.dialog.Field;
import homotopymri.plugin.dialog.Form;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every option reaches every front end, from its one declaration. */
class FrontEndsTest {
  /** Options that make sense in one medium alone, each with its counterpart in the other. */
  private static final Map<String, String> COUNTERPARTS =
      Map.ofEntries(
          Map.entry("reconstruct kspace", "input"),
          Map.entry("reconstruct out", "hide-result"),
          Map.entry("reconstruct path", "hide-path"),
          Map.entry("reconstruct plot", "table"),
          Map.entry("mask width", "size"),
          Map.entry("mask height", "size"),
          Map.entry("mask title", "out"),
          Map.entry("study region-file", "region"),
          Map.entry("study image", "images"));

  /** What ImageJ does without being asked: it shows windows, and a row of Results. */
  private static final Set<String> UNASKED =
      Set.of("reconstruct json", "reconstruct profile", "mask json", "score json", "mask out");

  @TempDir Path folder;

  static Stream<Arguments> commands() {
    return Stream.of(
        Arguments.of("reconstruct", "MRI Reconstruct...", ReconstructOptions.COMMAND),
        Arguments.of("score", "MRI Compare...", ScoreOptions.COMMAND),
        Arguments.of("mask", "MRI Sampling Mask...", MaskOptions.COMMAND),
        Arguments.of("study", "MRI Undersampling Study...", StudyOptions.COMMAND));
  }

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyOptionIsAFlagAMacroKeyAndADialogField(String name, String menu, Command command) {
    MacroRun.show("brain", Fixtures.smallBrain());
    List<String> flags = List.of(new Run(name + " --help").output.split("[^\\w-]+"));
    List<String> keys = MacroRun.keys(menu);
    List<Field> shown = new Form(menu, command, "").shownFields();
    Set<String> onCommandLine = new HashSet<>();
    Set<String> inImagej = new HashSet<>();
    for (Option<?> option : command.options()) {
      if (flags.contains("--" + option.name)) {
        onCommandLine.add(option.name);
      }
      if (keys.contains(option.key())
          && shown.stream().anyMatch(field -> field.option == option && !option.label.isEmpty())) {
        inImagej.add(option.name);
      }
    }
    COUNTERPARTS.forEach((option, other) -> {
      List<String> pair = List.of(option.split(" ")[1], other);
      for (Set<String> reached : List.of(onCommandLine, inImagej)) {
        if (option.startsWith(name + " ") && !Collections.disjoint(reached, pair)) {
          reached.addAll(pair);
        }
      }
    });
    UNASKED.stream()
        .filter(option -> option.startsWith(name + " "))
        .forEach(option -> inImagej.add(option.split(" ")[1]));
    List<String> all = command.options().stream().map(option -> option.name).toList();
    assertThat(all).doesNotHaveDuplicates();
    assertThat(onCommandLine).containsAll(all);
    assertThat(inImagej).containsAll(all);
  }

  @ParameterizedTest
  @MethodSource("commands")
  void theHelpOfMoreOptionsNamesNoFlag(String name, String menu, Command command) {
    new Form(menu, command, "")
        .sections
        .values()
        .forEach(section ->
            assertThat(section)
                .extracting(field -> field.option.help())
                .as(name)
                .noneMatch(help -> help.contains("--")));
  }

  /** A value other than the default. */
  private static String other(Option<?> option) {
    if (option.kind == Option.Kind.SWITCH) {
      // A trajectory goes with no centre block.
      return Boolean.toString(!option.name.equals("off-grid"));
    }
    if (option == StudyOptions.METHODS || option == StudyOptions.BASELINE) {
      return "fast";
    }
    return option.choices().isEmpty()
        ? Map.of(
                "centre",
                "0.1",
                "partial-fourier",
                "0.9",
                "axes",
                "yx",
                "target",
                "psnr=30",
                "sweep",
                "steps=3")
            .getOrDefault(option.name, "2")
        : option.choices().get(option.choices().size() - 1);
  }

  @Test
  void aStudyStoresEverySettingAlikeFromBothFrontEnds() throws IOException {
    Path scan =
        Fixtures.write(
            folder.resolve("k.npy"),
            List.of(CentredFft.forward(ComplexPlane.of(Phantom.of(32)))),
            Stack.Values.COMPLEX);
    List<Option<?>> stored =
        StudyOptions.COMMAND.options().stream()
            .filter(option -> option.isStored() && option != StudyOptions.EXTERNAL)
            .toList();
    String flags =
        stored.stream()
            .map(option -> " --" + option.name + "=" + other(option))
            .collect(Collectors.joining());
    String keys =
        stored.stream()
            .map(option -> " " + option.key() + "=" + other(option))
            .collect(Collectors.joining());
    new Run("study --images @ --out @" + flags, scan, folder.resolve("flags")).succeeded();
    new MacroRun(
            "MRI Undersampling Study...",
            "folder=[" + scan + "] out=[" + folder.resolve("keys") + "]" + keys)
        .succeeded();
    assertThat(Files.readAllLines(folder.resolve("flags/settings.csv")))
        .containsAll(
            stored.stream().map(option -> option.name + "," + other(option) + ",").toList())
        .isEqualTo(Files.readAllLines(folder.resolve("keys/settings.csv")));
    assertThat(StudyOptions.COMMAND.options())
        .filteredOn(option -> !option.isStored())
        .extracting(option -> option.name)
        .containsExactlyInAnyOrder(
            "image",
            "images",
            "masks",
            "out",
            "shard",
            "threads",
            "recompute",
            "keep-images",
            "region",
            "region-file",
            "timeout");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pattern=golden spokes=20 seed=3 noise=2 method=fast steps=9",
        "pattern=lines acceleration=2 centre=0.2 phase_encode=vertical partial_fourier=0.8"
            + " method=fast assume=complex noise_level=3",
        "pattern=points acceleration=3 method=istc gamma=0.6 inner_iterations=2 levels=3 lambda=4",
        "pattern=golden off_grid=true acceleration=2 method=cg-sense iterations=3 lambda=0.01"
      })
  void aMacroGivesTheCommandLinesPsnr(String keys) {
    MacroRun.show("brain", Fixtures.smallBrain());
    double expected =
        new Run(
                "reconstruct --json --image @ --out @ --"
                    + keys.replace(" ", " --").replace('_', '-'),
                Fixtures.write(folder.resolve("brain.npy"), Fixtures.smallBrain()),
                folder.resolve("out.npy"))
            .figure("psnr_db");
    assertThat(new MacroRun("MRI Reconstruct...", "image=brain " + keys).result("PSNR"))
        .isCloseTo(expected, within(1e-6));
  }

  @Test
  void aMacroMayCarryPatternKeysThatDoNotApply() {
    MacroRun.show("brain", Fixtures.smallBrain());
    MacroRun.show("own", MaskDesign.of(Pattern.LINES, 2).generate(64, 64).toPlane());
    assertThat(
            new MacroRun(
                    "MRI Reconstruct...",
                    "image=brain mask=own acceleration=8 centre=0.5 method=fast steps=auto")
                .result("SampledFraction"))
        .isEqualTo(0.5);
  }

  @Test
  void aMacroGivesAStudySeveralFoldersProgramsAndARegionFile() throws IOException {
    Plane inside = new Plane(64, 64);
    IntStream.range(20, 40).forEach(y -> Arrays.fill(inside.row(y), 10, 50, 1));
    Path region = Fixtures.write(folder.resolve("in;side.npy"), inside);
    Path one = Fixtures.write(folder.resolve("one.npy"), Fixtures.smallBrain());
    Path two = Fixtures.write(folder.resolve("two.npy"), Phantom.of(64));
    new MacroRun(
            "MRI Undersampling Study...",
            "folder=["
                + one
                + "; "
                + two
                + "] region_file=["
                + region
                + "] out=["
                + folder.resolve("study")
                + "] patterns=lines accelerations=2 methods=fast external=[a=sh -c 'true; cp $0 $1'"
                + " {mask.npy} {out.npy}; b=cp {mask.npy} {out.npy}]")
        .succeeded();
    List<String> rows = Files.readAllLines(folder.resolve("study/results.csv"));
    assertThat(rows.subList(1, rows.size())).hasSize(2 * 4).allMatch(row -> row.endsWith(",800"));
    assertThat(rows).anyMatch(row -> row.contains(",a,")).anyMatch(row -> row.contains(",b,"));
  }
}
