package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.options.Option;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.scan.Source;
import homotopymri.text.Table;
import homotopymri.text.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A plan as rows of key, value and location: the record by which a study folder is resumed. The
 * keys are the names of the study's options; one that a folder lacks has its default.
 */
final class SettingsFile {
  /** Format 2 adds each scan's number of slices here, and its method's revision to each row. */
  private static final int FORMAT = 2;

  private static final List<String> COLUMNS =
      Collections.unmodifiableList(Arrays.asList("key", "value", "location"));
  private static final String RELEASE = "written_by";
  private static final String SLICES = "slices";

  final Plan plan;

  /** For each scan; 0 where it is not known. */
  final int[] slices;

  SettingsFile(Plan plan, int[] slices) {
    this.plan = plan;
    this.slices = slices;
  }

  /** With the counts of {@code others} where they are known. */
  SettingsFile knowing(int[] others) {
    return new SettingsFile(
        plan,
        IntStream.range(0, slices.length)
            .map(i -> others[i] > 0 ? others[i] : slices[i])
            .toArray());
  }

  private static List<Option<?>> stored() {
    return StudyOptions.COMMAND.options().stream()
        .filter(Option::isStored)
        .collect(Collectors.toList());
  }

  String csv() {
    Table table = new Table(COLUMNS.toArray(new String[0]));
    table.add("format", FORMAT, "");
    table.add(RELEASE, Version.describe(), "");
    for (Option<?> option : stored()) {
      List<String> texts = plan.values.texts(option);
      (texts.isEmpty() && !option.isMany() ? Collections.singletonList("") : texts)
          .forEach(text -> table.add(option.name, text, ""));
    }
    plan.masks.forEach(mask -> table.add(StudyOptions.MASKS.name, mask.label, mask.location));
    plan.scans.forEach(scan -> table.add(StudyOptions.IMAGES.name, scan.label, scan.location));
    IntStream.range(0, slices.length)
        .filter(scan -> slices[scan] > 0)
        .forEach(scan -> table.add(SLICES, slices[scan], plan.scans.get(scan).label));
    return table.csv();
  }

  static SettingsFile read(Path file) {
    Map<String, List<List<String>>> rows = new LinkedHashMap<>();
    StudyCsv.read(
        file,
        false,
        COLUMNS,
        COLUMNS.size(),
        row -> rows.computeIfAbsent(row.get(0), key -> new ArrayList<>()).add(row));
    if (!take(rows, "format")
        .findFirst()
        .filter(row -> row.get(1).matches("[1-" + FORMAT + "]"))
        .isPresent()) {
      throw new BadInputException(
          file
              + " is not of format 1 to "
              + FORMAT
              + ". Open it with the release that wrote it, or a later one.");
    }
    rows.remove(RELEASE);
    try {
      return parse(rows);
    } catch (IllegalArgumentException e) {
      throw StudyCsv.damaged(file, String.valueOf(e.getMessage()));
    }
  }

  private static Stream<List<String>> take(Map<String, List<List<String>>> rows, String key) {
    List<List<String>> taken = rows.remove(key);
    return taken == null ? Stream.empty() : taken.stream();
  }

  private static SettingsFile parse(Map<String, List<List<String>>> rows) {
    Values values = Values.NONE;
    for (Option<?> option : stored()) {
      if (rows.containsKey(option.name)) {
        values =
            values.with(
                option,
                take(rows, option.name).map(row -> row.get(1)).collect(Collectors.toList()));
      }
    }
    Function<Option<?>, List<Source>> sources =
        option ->
            take(rows, option.name)
                .map(row -> new Source(row.get(1), row.get(2)))
                .collect(Collectors.toList());
    Plan plan =
        new Plan(values, sources.apply(StudyOptions.IMAGES), sources.apply(StudyOptions.MASKS));
    Map<String, Integer> counts = new HashMap<>();
    take(rows, SLICES).forEach(row -> counts.put(row.get(2), Integer.parseInt(row.get(1))));
    if (!rows.isEmpty()) {
      throw new IllegalArgumentException(
          "there is no setting '" + rows.keySet().iterator().next() + "'");
    }
    int[] slices =
        plan.scans.stream().mapToInt(scan -> counts.getOrDefault(scan.label, 0)).toArray();
    if (Arrays.stream(slices).anyMatch(count -> count < 0)
        || plan.rows(slices) > Survey.MOST_ROWS) {
      throw new IllegalArgumentException("no study has such numbers of slices");
    }
    return new SettingsFile(plan, slices);
  }

  /** Refuses a plan whose results would not be those of this one. Moving the scans changes none. */
  void requireSame(Plan asked, Path folder) {
    Map<String, List<String>> now = values(asked);
    values(plan)
        .forEach(
            (key, old) -> {
              List<String> fresh = now.getOrDefault(key, Collections.emptyList());
              if (!old.equals(fresh)) {
                throw new BadInputException(
                    folder
                        + " holds a study with other settings: its "
                        + key
                        + " setting is "
                        + brief(old, fresh)
                        + ", not "
                        + brief(fresh, old)
                        + ". Use the same settings to resume it, or another folder.");
              }
            });
  }

  /** From the first value that differs, if the list is long. */
  private static String brief(List<String> values, List<String> other) {
    int from = 0;
    while (values.size() > 6
        && from < Math.min(values.size(), other.size())
        && values.get(from).equals(other.get(from))) {
      from++;
    }
    int to = Math.min(values.size(), from + 6);
    return "["
        + (from > 0 ? "..., " : "")
        + String.join(", ", values.subList(from, to))
        + (to < values.size() ? ", ...]" : "]");
  }

  private static Map<String, List<String>> values(Plan plan) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    stored().forEach(option -> values.put(option.name, plan.values.texts(option)));
    values.put(
        StudyOptions.MASKS.name,
        plan.masks.stream().map(mask -> mask.label).collect(Collectors.toList()));
    values.put(
        StudyOptions.IMAGES.name,
        plan.scans.stream().map(scan -> scan.label).collect(Collectors.toList()));
    return values;
  }

  /** The command line, for a POSIX shell, that runs the plan. Defaults are left out. */
  static String command(Plan plan) {
    StringJoiner command = new StringJoiner(" ").add("hmri study --images");
    plan.scans.forEach(
        scan -> command.add(quoted(scan.location.isEmpty() ? scan.label : scan.location)));
    for (Option<?> option : stored()) {
      if (plan.values.differs(option)) {
        command.add(
            option.flags().get(0)
                + (option.kind == Option.Kind.SWITCH
                    ? ""
                    : " " + quoted(String.join(",", plan.values.texts(option)))));
      }
    }
    if (!plan.masks.isEmpty()) {
      command.add("--masks");
      plan.masks.forEach(mask -> command.add(quoted(mask.location)));
    }
    return command.add("--out study").toString();
  }

  private static String quoted(String word) {
    return word.matches("[\\w./,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
