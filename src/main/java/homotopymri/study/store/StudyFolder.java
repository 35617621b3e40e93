package homotopymri.study.store;

import homotopymri.BadInputException;
import homotopymri.io.bytes.FileErrors;
import homotopymri.io.bytes.Outputs;
import homotopymri.job.ScanFinder;
import homotopymri.message.Notes;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.study.plan.Shard;
import homotopymri.text.Csv;
import homotopymri.text.Table;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The folder of a running study, locked against other runs.
 *
 * <p>Each row is appended to a journal as soon as it is finished, so that a killed study can be
 * resumed. The journal is results.csv itself. A shard has a journal of its own, so that several
 * shards can write to one folder.
 */
public final class StudyFolder implements AutoCloseable {
  public static final String SETTINGS = ScanFinder.STUDY_SETTINGS;
  public static final String SUMMARY = "summary.csv";
  public static final String REPORT = "report.html";
  public static final String SCANS = "scans.csv";
  public static final String SUPERSEDED = "superseded.csv";
  private static final String RESULTS = "results.csv";

  public final Path path;

  public final Results results;
  public final Shard shard;

  private final Plan plan;
  private final Path journal;
  private final FileChannel lock;

  /**
   * Opens the folder that stores {@code results}. Records their plan in a new folder, and checks it
   * against the recorded plan of an old one.
   */
  public StudyFolder(Path path, Results results, Shard shard) {
    this.path = path;
    this.results = results;
    this.shard = shard;
    plan = results.plan;
    journal = path.resolve(shard.isAll() ? RESULTS : "shard" + shard.suffix() + ".csv");
    Outputs.prepareFolder(path);
    // Look for results first: another shard may write the settings, and then results, meanwhile.
    boolean occupied =
        Stream.of(RESULTS, SUMMARY, REPORT).anyMatch(name -> Files.exists(path.resolve(name)));
    if (!Files.exists(path.resolve(SETTINGS))) {
      if (occupied) {
        throw new BadInputException(
            path + " holds results without their " + SETTINGS + ". Choose another folder.");
      }
      Outputs.replace(path.resolve(SETTINGS), Outputs.text(new SettingsFile(plan).csv()));
    }
    new PlanExtension(settings(path).plan, path).requireWithin(plan);
    lock = lock();
  }

  /** Reads the settings of the study in {@code folder}. */
  public static SettingsFile settings(Path folder) {
    if (!Files.exists(folder.resolve(SETTINGS))) {
      throw new BadInputException(
          folder + " is not a study folder: it has no " + SETTINGS + ". Check the path.");
    }
    return SettingsFile.read(folder.resolve(SETTINGS));
  }

  /**
   * Rewrites the settings and this run's journal in the current format. That also drops a line that
   * was cut off, so call this before {@link #append}. Returns the metadata of the scans: the given
   * ones, or the recorded ones where those are unknown.
   */
  public List<ScanMetadata> update(List<ScanMetadata> scans) {
    SettingsFile recorded = new SettingsFile(plan).withMetadataOf(settings(path));
    SettingsFile settings = recorded.withMetadataOf(new SettingsFile(plan, scans));
    Outputs.replace(path.resolve(SETTINGS), Outputs.text(settings.csv()));
    if (Files.exists(journal)) {
      Results journalled = new Results(plan);
      journalled.load(journal);
      Outputs.replace(journal, journalled::writeTo);
    }
    return settings.scans;
  }

  /**
   * Moves the rows that are {@code outdated} out of every file, to the end of superseded.csv. Their
   * kept images are deleted.
   */
  @SuppressWarnings("try") // The lock only has to be held.
  public void supersede(Predicate<Row> outdated, Notes notes) {
    int moved = 0;
    try (FileLock unused = awaitTurn()) {
      for (Path file : rowFiles(path)) {
        Results kept = new Results(plan);
        Set<String> old = new LinkedHashSet<>();
        kept.read(
            file,
            row -> {
              if (outdated.test(row)) {
                old.add(kept.line(row));
                KeptImages.delete(KeptImages.file(path, plan, row.input, row.method));
              } else {
                kept.add(row);
              }
            });
        if (!old.isEmpty()) {
          moved += keepSuperseded(old);
          Outputs.replace(file, kept::writeTo);
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
    String kept = "The old ones are in " + path.resolve(SUPERSEDED) + ".";
    notes.note(
        moved == 0 ? "No row is outdated." : moved + " outdated rows are computed again. " + kept);
  }

  /**
   * Removes the warnings and the reasons for skipping that are {@code outdated}. Call it before any
   * message is appended.
   */
  @SuppressWarnings("try") // The lock only has to be held.
  public void removeMessages(Predicate<Row> outdated) {
    try (FileLock unused = awaitTurn()) {
      results.warnings.remove(outdated, path, shard);
      results.skipped.remove(outdated, path, shard);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  /**
   * Locks the first byte of the lock file. Shards thus take turns, and only the first finds rows to
   * move. Returns null for a whole study, which has the lock already, and where there are no locks.
   */
  private @Nullable FileLock awaitTurn() {
    try {
      return shard.isAll() ? null : lock.lock(0, 1, false);
    } catch (IOException noLocksHere) {
      return null;
    }
  }

  /** Adds the lines that superseded.csv lacks, and counts them. A shard's rows are in two files. */
  private int keepSuperseded(Set<String> lines) throws IOException {
    Path file = path.resolve(SUPERSEDED);
    byte[] header = Csv.row(results.columns).getBytes(StandardCharsets.UTF_8);
    byte[] before = Files.exists(file) ? Files.readAllBytes(file) : header;
    Arrays.stream(text(before).split("(?<=\n)", -1)).forEach(lines::remove);
    Outputs.replace(
        file,
        out -> {
          out.write(before);
          Outputs.text(String.join("", lines)).writeTo(out);
        });
    return lines.size();
  }

  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.UTF_8);
  }

  /** Writes what failed in this run. Each shard has a file of its own. */
  public void recordFailures(Table failures) {
    writeGenerated(path.resolve("failures" + shard.suffix() + ".csv"), failures);
  }

  /** Writes a table. But for scans.csv, an empty one is written only to clear an earlier file. */
  public static void writeGenerated(Path file, Table table) {
    if (!table.rows.isEmpty() || Files.exists(file) || file.endsWith(SCANS)) {
      writeGenerated(file, String.join(",", table.columns.subList(1, 6)), table.csv());
    }
  }

  /** Writes a file. An existing one that lacks {@code marker} is the user's own, and is renamed. */
  public static void writeGenerated(Path file, String marker, String text) {
    try {
      if (Files.exists(file) && !text(Files.readAllBytes(file)).contains(marker)) {
        String name = String.valueOf(file.getFileName());
        Files.move(file, file.resolveSibling(name.replace(".", "-not-of-this-study.")));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
    Outputs.replace(file, Outputs.text(text));
  }

  /** A whole study locks every byte of the lock file, and a shard the byte at its number. */
  private FileChannel lock() {
    try {
      FileChannel file =
          FileChannel.open(
              path.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(file)) {
        file.close();
        throw new BadInputException(
            path + " is in use by a study that is still running. Wait for it, or stop it.");
      }
      return file;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }

  private boolean isTaken(FileChannel file) {
    try {
      return (shard.isAll() ? file.tryLock() : file.tryLock(shard.number, 1, false)) == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocksHere) {
      // Some cluster file systems have no locks.
      return false;
    }
  }

  /** Adds every row and message in {@code folder} to {@code results}. Returns the shards' bytes. */
  public static long load(Path folder, Results results) {
    long bytes = 0;
    for (Path file : rowFiles(folder)) {
      bytes += file.endsWith(RESULTS) ? 0 : file.toFile().length();
      results.load(file);
    }
    return bytes + results.warnings.load(folder) + results.skipped.load(folder);
  }

  private static List<Path> rowFiles(Path folder) {
    return StudyCsv.files(folder, "{results,shard-*-of-*}.csv");
  }

  /** Adds a row to the journal and to the results. When this returns, the row survives a kill. */
  public synchronized void append(Row row) {
    StudyCsv.append(journal, results.columns, results.line(row));
    results.add(row);
  }

  /** Stores a message about {@code run} among the results' warnings, or their skipped rows. */
  public void append(RunMessages messages, Row run, Text message) {
    messages.append(path, shard, run, message.in(Wording.FLAGS));
  }

  /**
   * Writes results.csv in order, and then calls {@code writeReport}. It does both again if another
   * shard has added rows meanwhile, so that the last shard to finish leaves the whole result.
   */
  public <T> T publish(Supplier<T> writeReport) {
    long seen = load(path, results);
    T report = write(writeReport);
    return load(path, results) == seen ? report : write(writeReport);
  }

  private <T> T write(Supplier<T> writeReport) {
    Outputs.replace(path.resolve(RESULTS), results::writeTo);
    results.warnings.publish(path);
    results.skipped.publish(path);
    return writeReport.get();
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path, e);
    }
  }
}
