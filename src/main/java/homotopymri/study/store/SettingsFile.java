package homotopymri.study.store;

import homotopymri.BadInputException;
import homotopymri.message.InputError;
import homotopymri.options.Option;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.text.Labels;
import homotopymri.text.Table;
import homotopymri.text.Version;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The file settings.csv, which records the plan of a study so that it can be resumed. Its columns
 * are key, value and location. The keys are the names of the study's options, and an option that
 * the file lacks has its default.
 */
public final class SettingsFile {
  /**
   * The latest format. Format 2 added the scans' metadata to this file, and the method's revision
   * to each result. Format 3 added {@link #OPTIONS_OF_FORMAT_3}.
   */
  private static final int FORMAT = 3;

  /** A study that uses none of these stays in format 2, so that release 1.1.0 still opens it. */
  private static final List<Option<?>> OPTIONS_OF_FORMAT_3 =
      Arrays.asList(StudyOptions.SWEEP, StudyOptions.BASELINE, StudyOptions.DETAIL);

  private static final String[] COLUMNS = {"key", "value", "location"};
  private static final String RELEASE = "written_by";
  private static final String SLICES = "slices";
  private static final String DATA = "data";
  private static final String LEARNED_MASK = "learned_mask";
  private static final String INITIAL_MASKS = "first_masks";

  public final Plan plan;

  /** One entry for each scan of the plan. */
  public final List<ScanMetadata> scans;

  SettingsFile(Plan plan, List<ScanMetadata> scans) {
    this.plan = plan;
    this.scans = scans;
  }

  SettingsFile(Plan plan) {
    this(plan, Collections.nCopies(plan.scans.size(), ScanMetadata.UNKNOWN));
  }

  /** Returns a copy with the metadata of {@code other}, for each scan where that is known. */
  public SettingsFile withMetadataOf(SettingsFile other) {
    Map<String, ScanMetadata> known = new HashMap<>();
    IntStream.range(0, other.scans.size())
        .filter(scan -> other.scans.get(scan).slices > 0)
        .forEach(scan -> known.put(other.plan.scans.get(scan).label, other.scans.get(scan)));
    List<ScanMetadata> merged = new ArrayList<>();
    for (int scan = 0; scan < scans.size(); scan++) {
      merged.add(known.getOrDefault(plan.scans.get(scan).label, scans.get(scan)));
    }
    return new SettingsFile(plan, merged);
  }

  /** Returns the options whose values the file records. */
  public static List<Option<?>> storedOptions() {
    return StudyOptions.COMMAND.options().stream()
        .filter(Option::isStored)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  String csv() {
    Table table = new Table(COLUMNS);
    List<Option<?>> options = storedOptions();
    options.removeIf(
        option -> OPTIONS_OF_FORMAT_3.contains(option) && !plan.values.differs(option));
    table.add("format", Collections.disjoint(options, OPTIONS_OF_FORMAT_3) ? 2 : FORMAT, "");
    table.add(RELEASE, Version.describe(), "");
    for (Option<?> option : options) {
      List<String> texts = plan.values.texts(option);
      (texts.isEmpty() && !option.isMany() ? Collections.singletonList("") : texts)
          .forEach(text -> table.add(option.name, text, ""));
    }
    plan.masks.forEach(mask -> table.add(StudyOptions.MASKS.name, mask.label, mask.location));
    plan.scans.forEach(scan -> table.add(StudyOptions.IMAGES.name, scan.label, scan.location));
    if (plan.initialMaskCount < plan.masks.size()) {
      table.add(INITIAL_MASKS, plan.initialMaskCount, "");
    }
    if (plan.region != null) {
      table.add(RunOptions.REGION.name, plan.region.label, plan.region.location);
    }
    for (int scan = 0; scan < scans.size(); scan++) {
      ScanMetadata metadata = scans.get(scan);
      String label = plan.scans.get(scan).label;
      if (metadata.slices > 0) {
        table.add(SLICES, metadata.slices, label);
        table.add(DATA, Labels.of(metadata.data), label);
        metadata.learnedMasks.forEach(mask -> table.add(LEARNED_MASK, mask, label));
      }
    }
    return table.csv();
  }

  static SettingsFile read(Path file) {
    List<Entry> entries = new ArrayList<>();
    StudyCsv.read(
        file,
        false,
        Arrays.asList(COLUMNS),
        COLUMNS.length,
        cells -> entries.add(new Entry(cells)));
    List<String> format = take(entries, "format", entry -> entry.value);
    if (format.isEmpty() || !format.get(0).matches("[1-" + FORMAT + "]")) {
      String remedy = "Open it with the release that wrote it, or a later one.";
      throw new BadInputException(file + " is not of format 1 to " + FORMAT + ". " + remedy);
    }
    entries.removeIf(entry -> entry.key.equals(RELEASE));
    try {
      return parse(entries);
    } catch (IllegalArgumentException e) {
      throw StudyCsv.damaged(file, e instanceof InputError ? e : String.valueOf(e.getMessage()));
    }
  }

  /** Removes the entries with this key, and returns what {@code read} makes of each. */
  private static <T> List<T> take(List<Entry> entries, String key, Function<Entry, T> read) {
    Predicate<Entry> wanted = entry -> entry.key.equals(key);
    List<T> taken = entries.stream().filter(wanted).map(read).collect(Collectors.toList());
    entries.removeIf(wanted);
    return taken;
  }

  private static SettingsFile parse(List<Entry> entries) {
    Values values = Values.NONE;
    for (Option<?> option : storedOptions()) {
      List<String> texts = take(entries, option.name, entry -> entry.value);
      values = texts.isEmpty() ? values : values.with(option, texts);
    }
    Function<Entry, Source> source = entry -> new Source(entry.value, entry.location);
    List<Source> images = take(entries, StudyOptions.IMAGES.name, source);
    List<Source> masks = take(entries, StudyOptions.MASKS.name, source);
    Source region = take(entries, RunOptions.REGION.name, source).stream().findFirst().orElse(null);
    List<Integer> counts = take(entries, INITIAL_MASKS, entry -> Integer.valueOf(entry.value));
    int initialMasks = Math.max(0, counts.stream().reduce(masks.size(), Math::min));
    Plan plan = new Plan(values, images, masks, region, initialMasks);
    plan.baseline();
    List<ScanMetadata> scans = metadata(plan, entries);
    if (!entries.isEmpty()) {
      throw new IllegalArgumentException("there is no setting '" + entries.get(0).key + "'");
    }
    int[] slices = ScanMetadata.slices(scans);
    if (IntStream.of(slices).anyMatch(n -> n < 0) || plan.rowCount(slices) > Plan.MAX_ROWS) {
      throw new IllegalArgumentException("no study has such numbers of slices");
    }
    return new SettingsFile(plan, scans);
  }

  /** Reads the scans' metadata. In those entries the location is the label of the scan. */
  private static List<ScanMetadata> metadata(Plan plan, List<Entry> entries) {
    Map<String, Integer> slices = new HashMap<>();
    Map<String, ScanMetadata.Data> data = new HashMap<>();
    Map<String, List<String>> learned = new HashMap<>();
    for (Entry entry : take(entries, SLICES, Function.identity())) {
      slices.put(entry.location, Integer.valueOf(entry.value));
    }
    for (Entry entry : take(entries, DATA, Function.identity())) {
      data.put(entry.location, Labels.parse(ScanMetadata.Data.class, "kind of data", entry.value));
    }
    for (Entry entry : take(entries, LEARNED_MASK, Function.identity())) {
      learned.computeIfAbsent(entry.location, scan -> new ArrayList<>()).add(entry.value);
    }
    List<ScanMetadata> scans = new ArrayList<>();
    for (String scan : Plan.labels(plan.scans)) {
      ScanMetadata.Data kind = data.getOrDefault(scan, ScanMetadata.Data.UNKNOWN);
      List<String> masks = learned.getOrDefault(scan, Collections.emptyList());
      scans.add(new ScanMetadata(slices.getOrDefault(scan, 0), kind, masks));
    }
    return scans;
  }

  /** One line of the file. */
  private static final class Entry {
    final String key;
    final String value;
    final String location;

    Entry(List<String> cells) {
      key = cells.get(0);
      value = cells.get(1);
      location = cells.get(2);
    }
  }
}
