package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.io.FileErrors;
import homotopymri.io.Scratch;
import homotopymri.io.write.Outputs;
import homotopymri.text.Csv;
import homotopymri.text.Notes;
import homotopymri.text.Table;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of a study. Rows are appended to a journal as they finish: results.csv itself, or for a
 * shard a file of its own, so that shards can share the folder.
 */
final class StudyFolder implements AutoCloseable {
  static final String SETTINGS = "settings.csv";
  static final String RESULTS = "results.csv";
  static final String SUMMARY = "summary.csv";
  static final String REPORT = "report.html";

  static final String SCANS = "scans.csv";
  static final String SUPERSEDED = "superseded.csv";

  private final Plan plan;
  private final Shard shard;
  private final Path folder;
  private final Path journalFile;
  private final FileChannel lock;
  private @Nullable FileChannel journal;

  /** Records the plan in a new folder, or checks it against the recorded one. */
  StudyFolder(Path folder, Plan plan, Shard shard) {
    this.folder = folder;
    this.plan = plan;
    this.shard = shard;
    journalFile =
        folder.resolve(
            shard.count == 1 ? RESULTS : "shard-" + shard.number + "-of-" + shard.count + ".csv");
    Outputs.prepareFolder(folder);
    Path settings = folder.resolve(SETTINGS);
    boolean occupied =
        Stream.of(RESULTS, SUMMARY, REPORT).anyMatch(name -> Files.exists(folder.resolve(name)));
    if (!Files.exists(settings)) {
      if (occupied) {
        throw new BadInputException(
            folder + " holds results without their " + SETTINGS + ". Choose another folder.");
      }
      Outputs.replace(
          settings, Outputs.text(new SettingsFile(plan, new int[plan.scans.size()]).csv()));
    }
    settings(folder).requireSame(plan, folder);
    lock = lock();
  }

  static SettingsFile settings(Path folder) {
    if (!Files.exists(folder.resolve(SETTINGS))) {
      throw new BadInputException(
          folder + " is not a study folder: it has no " + SETTINGS + ". Check the path.");
    }
    return SettingsFile.read(folder.resolve(SETTINGS));
  }

  /**
   * Brings the settings and this run's journal to the current format, with each scan's number of
   * slices where that is above 0. Returns the numbers that are then known.
   */
  int[] record(int[] slices) {
    SettingsFile settings = new SettingsFile(plan, settings(folder).slices).knowing(slices);
    Outputs.replace(folder.resolve(SETTINGS), Outputs.text(settings.csv()));
    if (Files.exists(journalFile)) {
      Results journalled = new Results(plan);
      journalled.load(journalFile);
      Outputs.replace(journalFile, journalled::writeTo);
    }
    return settings.slices;
  }

  /** Moves the rows that are {@code stale} out of every file, to the end of superseded.csv. */
  void supersede(Predicate<Row> stale, Notes notes) {
    Optional<FileLock> turn = awaitTurn();
    int moved = 0;
    try {
      for (Path file : rowFiles(folder)) {
        Results kept = new Results(plan);
        Set<String> old = new LinkedHashSet<>();
        kept.read(
            file,
            row -> {
              if (stale.test(row)) {
                old.add(kept.line(row));
              } else {
                kept.add(row);
              }
            });
        if (!old.isEmpty()) {
          moved += keepSuperseded(old);
          Outputs.replace(file, kept::writeTo);
        }
      }
      if (turn.isPresent()) {
        turn.get().release();
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
    notes.note(
        moved == 0
            ? "No row is outdated."
            : moved
                + " outdated rows are computed again. The old ones are in "
                + folder.resolve(SUPERSEDED)
                + ".");
  }

  /** Shards take turns at the lock file's first byte, so that only the first finds rows to move. */
  private Optional<FileLock> awaitTurn() {
    try {
      return shard.count == 1 ? Optional.empty() : Optional.of(lock.lock(0, 1, false));
    } catch (IOException noLocksHere) {
      return Optional.empty();
    }
  }

  /** Returns how many of the lines are new: a shard's rows stand in results.csv too. */
  private int keepSuperseded(Set<String> lines) throws IOException {
    Path file = folder.resolve(SUPERSEDED);
    byte[] before =
        Files.exists(file)
            ? Files.readAllBytes(file)
            : Csv.row(Row.COLUMNS).getBytes(StandardCharsets.UTF_8);
    lines.removeAll(
        new HashSet<>(
            Arrays.asList(new String(before, StandardCharsets.UTF_8).split("(?<=\n)", -1))));
    Outputs.replace(
        file,
        out -> {
          out.write(before);
          Outputs.text(String.join("", lines)).writeTo(out);
        });
    return lines.size();
  }

  /** A file of that name may be the user's own list of scans, which then moves aside. */
  static void writeScans(Path folder, Table table) {
    Path file = folder.resolve(SCANS);
    try {
      if (Files.exists(file)
          && !new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
              .contains(String.join(",", Volumes.COLUMNS.subList(1, 6)))) {
        Files.move(file, folder.resolve("scans-not-of-this-study.csv"));
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
    Outputs.replace(file, Outputs.text(table.csv()));
  }

  /** A whole run locks every byte of the lock file, and a shard the byte of its number. */
  private FileChannel lock() {
    try {
      FileChannel file =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(file, shard)) {
        file.close();
        throw new BadInputException(
            folder + " is in use by a study that is still running. Wait for it, or stop it.");
      }
      return file;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }

  private static boolean isTaken(FileChannel file, Shard shard) {
    try {
      return (shard.count == 1 ? file.tryLock() : file.tryLock(shard.number, 1, false)) == null;
    } catch (OverlappingFileLockException e) {
      return true;
    } catch (IOException noLocksHere) {
      // Some cluster file systems have none.
      return false;
    }
  }

  /** Adds every finished row in {@code folder} to {@code results}. Returns the shards' bytes. */
  static long load(Path folder, Results results) {
    long bytes = 0;
    try {
      for (Path file : rowFiles(folder)) {
        bytes += file.endsWith(RESULTS) ? 0 : Files.size(file);
        results.load(file);
      }
    } catch (IOException e) {
      throw StudyCsv.damaged(folder, FileErrors.reason(e));
    }
    return bytes;
  }

  private static List<Path> rowFiles(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, "{results,shard-*-of-*}.csv")) {
      files.forEach(found::add);
    }
    Collections.sort(found);
    return found;
  }

  /** The row is on its way to the disk when this returns, so it outlives the process. */
  synchronized void append(String line) {
    try {
      if (journal == null) {
        journal =
            FileChannel.open(journalFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        journal.truncate(StudyCsv.finishedLength(journalFile));
      }
      String text = journal.size() == 0 ? Csv.row(Row.COLUMNS) + line : line;
      Scratch.write(
          journal, ByteBuffer.wrap(text.getBytes(StandardCharsets.UTF_8)), journal.size());
    } catch (IOException e) {
      throw FileErrors.cannotWrite(journalFile, e);
    }
  }

  /** Writes results.csv in order, then the rest; again if another shard added rows meanwhile. */
  <T> T publish(Results results, Supplier<T> writeRest) {
    closeJournal();
    long seen = load(folder, results);
    T written = write(results, writeRest);
    return load(folder, results) == seen ? written : write(results, writeRest);
  }

  private <T> T write(Results results, Supplier<T> writeRest) {
    Outputs.replace(folder.resolve(RESULTS), results::writeTo);
    return writeRest.get();
  }

  private synchronized void closeJournal() {
    try {
      if (journal != null) {
        journal.close();
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(journalFile, e);
    }
  }

  @Override
  public void close() {
    try {
      closeJournal();
      lock.close();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(folder, e);
    }
  }
}
