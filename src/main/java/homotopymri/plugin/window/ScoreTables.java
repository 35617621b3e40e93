package homotopymri.plugin.window;

import homotopymri.job.JobResult;
import homotopymri.job.score.Comparison;
import homotopymri.job.score.StackScores;
import homotopymri.text.Labels;
import ij.IJ;
import ij.measure.ResultsTable;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The two tables that get a row of scores for each result: ImageJ's Results, and {@link
 * ScoreWindow}.
 */
public final class ScoreTables {
  /** The columns of numbers that a row may lack. */
  private static final List<String> NUMBERS =
      Arrays.asList(
          "PSNR",
          "ZeroFilledPSNR",
          "SSIM",
          "NRMSE",
          "SampledFraction",
          "Lambda",
          "Seconds",
          "EstimatedPSNR",
          "DetailKept",
          "PhaseError");

  /** The columns of text that a row may lack. */
  private static final List<String> WORDS = Arrays.asList("Method", "Peak", "Region");

  private ScoreTables() {}

  /**
   * Adds the row of a reconstruction. Its scores are NaN if there is no reference.
   *
   * @param window the title of the result's window; empty if it has none
   */
  static void add(JobResult result, String settings, String window) {
    show(row(result), settings, window);
  }

  /** The same, but it opens no window. The viewer shows the scores. */
  static void addQuietly(JobResult result) {
    ResultsTable results = ResultsTable.getResultsTable();
    append(row(result), results);
    if (IJ.isResultsWindow()) {
      results.show("Results");
    }
  }

  private static Map<String, Object> row(JobResult result) {
    Optional<StackScores> scores = result.scores();
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("Image", result.job.sampler.scan.name);
    row.put("Method", result.job.settings.method());
    row.put("PSNR", scores.map(StackScores::psnr).orElse(Double.NaN));
    row.put("ZeroFilledPSNR", scores.map(StackScores::zeroFilledPsnr).orElse(Double.NaN));
    row.put("SSIM", scores.map(StackScores::ssim).orElse(Double.NaN));
    row.put("NRMSE", scores.map(StackScores::nrmse).orElse(Double.NaN));
    row.put("SampledFraction", result.sampledFraction());
    row.put("Lambda", result.path().chosen().lambda());
    row.put("Seconds", result.seconds());
    row.put("Peak", Labels.of(result.job.scoring.peak));
    scores.flatMap(StackScores::region).ifPresent(region -> row.put("Region", region));
    result.evidence.estimates().ifPresent(estimates -> row.put("EstimatedPSNR", estimates.psnr()));
    result.evidence.detailKept().ifPresent(kept -> row.put("DetailKept", kept));
    return row;
  }

  /** Adds the row of an image that MRI Compare has scored against {@code reference}. */
  public static void add(Comparison.ScoredImage image, String reference) {
    StackScores scores = image.scores;
    Map<String, Object> row = new LinkedHashMap<>();
    row.put("Image", image.label);
    row.put("PSNR", scores.psnr());
    row.put("SSIM", scores.ssim());
    row.put("NRMSE", scores.nrmse());
    row.put("Peak", Labels.of(scores.peak));
    scores.region().ifPresent(region -> row.put("Region", region));
    image.phase.ifPresent(phase -> row.put("PhaseError", phase.error));
    show(row, "against " + reference, "");
  }

  private static void show(Map<String, Object> row, String settings, String window) {
    if (!GraphicsEnvironment.isHeadless()) {
      Map<String, Object> own = new LinkedHashMap<>(row);
      own.put("Settings", settings);
      own.put("Window", window);
      ScoreWindow.update(table -> append(own, table));
    }
    ResultsTable results = ResultsTable.getResultsTable();
    append(row, results);
    if (IJ.getInstance() != null) {
      WindowPlacement.openedBy(() -> results.show("Results"), "Results")
          .ifPresent(opened -> WindowPlacement.placeUnlessKept(opened, TextWindow.LOC_KEY));
    }
  }

  private static void append(Map<String, Object> row, ResultsTable table) {
    List<String> before = Arrays.asList(table.getHeadings());
    Windows.addRow(table, row);
    // ImageJ shows a cell that was never set as 0, which would look like a score.
    int last = table.size() - 1;
    for (String column : table.getHeadings()) {
      if (!before.contains(column)) {
        IntStream.range(0, last).forEach(earlier -> blank(table, column, earlier));
      } else if (!row.containsKey(column)) {
        blank(table, column, last);
      }
    }
    table.setDecimalPlaces(table.getColumnIndex("SSIM"), 4);
    table.setDecimalPlaces(table.getColumnIndex("NRMSE"), 4);
    if (table.columnExists("Lambda")) {
      // Negative places mean scientific notation, which a small lambda needs.
      table.setDecimalPlaces(table.getColumnIndex("Lambda"), -3);
    }
  }

  private static void blank(ResultsTable table, String column, int row) {
    if (WORDS.contains(column)) {
      table.setValue(column, row, "");
    } else if (NUMBERS.contains(column)) {
      table.setValue(column, row, Double.NaN);
    }
  }
}
