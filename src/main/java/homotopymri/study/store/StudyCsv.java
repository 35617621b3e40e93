package homotopymri.study.store;

import homotopymri.io.bytes.FileErrors;
import homotopymri.message.InputError;
import homotopymri.message.Text;
import homotopymri.text.Csv;
import java.io.BufferedReader;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * The reading and appending of a study's own CSV files. They are accepted also after an editor has
 * changed their line ends or added a byte order mark.
 */
final class StudyCsv {
  private StudyCsv() {}

  /**
   * Checks the header against {@code all} columns, and passes the other lines to {@code rows}. A
   * file of an older format may have only the first {@code oldColumns}. In a {@code journal}, a
   * last line without a line end was cut off when the process was killed, and is left out.
   */
  static void read(
      Path file, boolean journal, List<String> all, int oldColumns, Consumer<List<String>> rows) {
    List<String> columns = all;
    try (InputStream bytes = journal ? finishedLines(file) : Files.newInputStream(file);
        BufferedReader text =
            new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8.newDecoder()))) {
      text.mark(1);
      if (text.read() != '\ufeff') {
        text.reset();
      }
      for (CSVRecord record : CSVFormat.DEFAULT.parse(text)) {
        long number = record.getRecordNumber();
        List<String> cells = record.stream().map(Csv::text).collect(Collectors.toList());
        columns = number == 1 && cells.size() == oldColumns ? all.subList(0, oldColumns) : columns;
        if (number == 1 ? !cells.equals(columns) : cells.size() != columns.size()) {
          throw damaged(
              file, "row ", number, " does not have the columns ", String.join(",", columns));
        }
        if (number > 1) {
          rows.accept(cells);
        }
      }
    } catch (IOException | UncheckedIOException e) {
      throw damaged(file, "it cannot be read as CSV in UTF-8 (" + FileErrors.reason(e) + ")");
    }
  }

  /** Appends a line to a journal. A new journal gets its {@code columns} first. */
  static void append(Path journal, List<String> columns, String line) {
    String text = (Files.exists(journal) ? "" : Csv.row(columns)) + line;
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      Files.write(journal, bytes, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    } catch (IOException e) {
      throw FileErrors.cannotWrite(journal, e);
    }
  }

  /** Returns the files of a folder that match {@code glob}, in order. */
  static List<Path> files(Path folder, String glob) {
    List<Path> found = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      files.forEach(found::add);
    } catch (IOException e) {
      throw damaged(folder, FileErrors.reason(e));
    }
    Collections.sort(found);
    return found;
  }

  /** Opens the part of a file up to its last line end. */
  private static InputStream finishedLines(Path file) throws IOException {
    long length = finishedLength(file);
    return new FilterInputStream(Files.newInputStream(file)) {
      private long left = length;

      @Override
      public int read(byte[] into, int offset, int max) throws IOException {
        int count = left == 0 ? -1 : in.read(into, offset, (int) Math.min(max, left));
        left -= Math.max(0, count);
        return count;
      }
    };
  }

  private static long finishedLength(Path file) throws IOException {
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "r")) {
      for (long end = bytes.length(); end > 0; end--) {
        bytes.seek(end - 1);
        int last = bytes.read();
        if (last == '\n' || last == '\r') {
          return end;
        }
      }
      return 0;
    }
  }

  static InputError foreignRow(Path file, List<String> cells) {
    return damaged(file, "the row " + String.join(",", cells) + " is not one of this study");
  }

  /** Returns the refusal of a file. It takes the parts of the cause, as {@link Text#of} does. */
  static InputError damaged(Path file, Object... cause) {
    String remedy = ". Restore it, or run the study in a new folder.";
    return new InputError(file, " was changed or damaged: ", Text.of(cause), remedy);
  }
}
