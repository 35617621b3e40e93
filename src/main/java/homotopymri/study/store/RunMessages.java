package homotopymri.study.store;

import homotopymri.io.bytes.Outputs;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.Shard;
import homotopymri.text.Csv;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Predicate;

/**
 * Messages about single reconstructions, which a study keeps beside its rows: its warnings, or the
 * reasons why a method was skipped. They are stored as the rows are, in a journal for each shard.
 * Thread-safe.
 */
public final class RunMessages {
  private static final List<String> COLUMNS =
      Arrays.asList(
          "scan,slice,pattern,acceleration,noise,seed,method,checksum,revision,message".split(","));
  private static final int CHECKSUM = 7;
  private static final int REVISION = 8;
  private static final int MESSAGE = 9;

  /** The name of the file, without its extension. */
  private final String name;

  private final Results results;
  private final NavigableSet<Entry> entries =
      new ConcurrentSkipListSet<>(
          Comparator.<Entry, Row>comparing(entry -> entry.run, Row.ORDER)
              .thenComparing(entry -> entry.text));

  /** Each text once, because every slice of a scan tends to give the same one. */
  private final Map<String, String> texts = new ConcurrentHashMap<>();

  RunMessages(String name, Results results) {
    this.name = name;
    this.results = results;
  }

  public Collection<Entry> all() {
    return entries;
  }

  /** Whether there is a message about this method on this case. */
  public boolean has(Case input, int method) {
    Row run = Results.searchKey(input, method);
    Entry next = entries.ceiling(new Entry(run, ""));
    return next != null && Row.ORDER.compare(next.run, run) == 0;
  }

  /** Adds a message, on one line. Returns whether it is new. */
  public boolean add(Row run, String text) {
    return entries.add(entry(run, text));
  }

  private Entry entry(Row run, String text) {
    return new Entry(run, texts.computeIfAbsent(text, key -> key.replaceAll("\\R", " ")));
  }

  private Path file(Path folder, Shard shard) {
    return folder.resolve(name + shard.suffix() + ".csv");
  }

  private List<Path> files(Path folder) {
    return StudyCsv.files(folder, "{" + name + "," + name + "-*-of-*}.csv");
  }

  /** Adds a message, and appends it to the shard's journal if it is new. */
  synchronized void append(Path folder, Shard shard, Row run, String text) {
    if (add(run, text)) {
      StudyCsv.append(file(folder, shard), COLUMNS, line(entry(run, text)));
    }
  }

  private String line(Entry entry) {
    Row run = entry.run;
    return Csv.row(results.cells(run, run.checksum, run.revision, entry.text));
  }

  /** Adds the messages of every file in {@code folder}. Returns the bytes of the shards' files. */
  long load(Path folder) {
    long bytes = 0;
    for (Path file : files(folder)) {
      bytes += file.equals(file(folder, Shard.ALL)) ? 0 : file.toFile().length();
      read(file);
    }
    return bytes;
  }

  /** A message about a scan or a program that the study has dropped is left out. */
  private RunMessages read(Path file) {
    StudyCsv.read(
        file,
        true,
        COLUMNS,
        COLUMNS.size(),
        cells -> {
          try {
            long checksum = Long.parseLong(cells.get(CHECKSUM));
            int revision = Integer.parseInt(cells.get(REVISION));
            results
                .locate(cells, new double[0], checksum, revision, 0)
                .ifPresent(run -> add(run, cells.get(MESSAGE)));
          } catch (NumberFormatException e) {
            throw StudyCsv.foreignRow(file, cells);
          }
        });
    return this;
  }

  /**
   * Removes the {@code outdated} messages, here and from every file. The shard's own journal is
   * rewritten in any case, which drops a line that was cut off.
   */
  void remove(Predicate<Row> outdated, Path folder, Shard shard) {
    entries.removeIf(entry -> outdated.test(entry.run));
    for (Path file : files(folder)) {
      RunMessages ofFile = new RunMessages(name, results).read(file);
      if (ofFile.entries.removeIf(entry -> outdated.test(entry.run))
          || file.equals(file(folder, shard))) {
        Outputs.replace(file, ofFile::writeTo);
      }
    }
  }

  /** Writes the messages of all shards to one file, if there are any. */
  void publish(Path folder) {
    if (!entries.isEmpty()) {
      Outputs.replace(file(folder, Shard.ALL), this::writeTo);
    }
  }

  private void writeTo(OutputStream out) throws IOException {
    Outputs.text(Csv.row(COLUMNS)).writeTo(out);
    for (Entry entry : entries) {
      Outputs.text(line(entry)).writeTo(out);
    }
  }

  /** One message. */
  public static final class Entry {
    /** The reconstruction that it is about, as a row without metrics. */
    public final Row run;

    /** It names options as flags. */
    public final String text;

    private Entry(Row run, String text) {
      this.run = run;
      this.text = text;
    }
  }
}
