package homotopymri.cli;

import homotopymri.io.bytes.FileErrors;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.InputError;
import homotopymri.options.ToolOptions;
import homotopymri.options.Values;
import homotopymri.scan.input.Source;
import homotopymri.study.Study;
import homotopymri.text.Table;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The commands {@code hmri study} and {@code hmri merge}, which both end with a study's summary.
 */
final class StudyCommands {
  /** The columns of the summary that fit a terminal. A study may lack the detail. */
  private static final String[] COLUMNS = {
    "pattern",
    "acceleration",
    "noise",
    "method",
    "scans",
    "psnr_db",
    "volume_psnr_db",
    "ssim",
    "detail_kept",
    "nrmse",
    "volume_psnr_db_sd",
    "ssim_sd"
  };

  /** The same for the comparisons with the baseline. */
  private static final String[] PAIRED_COLUMNS = {
    "pattern",
    "acceleration",
    "noise",
    "method",
    "psnr_db_difference",
    "psnr_db_sd",
    "psnr_p_holm",
    "ssim_difference",
    "ssim_p_holm",
    "detail_kept_difference"
  };

  private StudyCommands() {}

  static void study(Values values, Console console) {
    conclude(Study.run(values, Source::ofFile, new DeduplicatingLog(console), console), console);
  }

  static void merge(Values values, Console console) {
    List<Path> parts =
        values.all(ToolOptions.SHARDS).stream().map(FileErrors::path).collect(Collectors.toList());
    Path target = values.findPath(ToolOptions.MERGE_OUT).orElse(parts.get(0));
    conclude(Study.merge(parts, target, console), console);
  }

  private static String aligned(Table table, String[] columns) {
    return table
        .select(Arrays.stream(columns).filter(table.columns::contains).toArray(String[]::new))
        .aligned();
  }

  private static void conclude(Study study, Console console) {
    StringBuilder text = new StringBuilder(aligned(study.summary, COLUMNS));
    if (!study.paired.rows.isEmpty()) {
      text.append(
              "\nEach method minus "
                  + study.paired.records().get(0).get("baseline")
                  + ", scan by scan:\n")
          .append(aligned(study.paired, PAIRED_COLUMNS));
    }
    study.targetTables.forEach(
        (title, table) -> text.append("\n" + title + "\n" + table.aligned()));
    console.result(text + study.conclusion());
    if (!study.failures.isEmpty()) {
      throw new InputError(study.incompleteMessage());
    }
  }
}
