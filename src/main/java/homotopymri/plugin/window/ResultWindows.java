package homotopymri.plugin.window;

import homotopymri.chart.Chart;
import homotopymri.io.Format;
import homotopymri.io.array.Stack;
import homotopymri.job.JobResult;
import homotopymri.job.OutputSelection.Extra;
import homotopymri.job.score.EstimatedScores;
import homotopymri.job.score.StackScores;
import homotopymri.message.DeduplicatingLog;
import homotopymri.options.MethodOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.Values;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import ij.IJ;
import ij.ImagePlus;
import ij.measure.Calibration;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The windows that show a reconstruction: the image, and the plots and maps that were asked for.
 */
public final class ResultWindows {
  private final Values values;

  private final JobResult result;
  private final RunRecord record;
  private final DeduplicatingLog notes;
  private final String source;
  private final String title;

  public ResultWindows(Values values, JobResult result, DeduplicatingLog notes) {
    this.values = values;

    this.result = result;
    this.notes = notes;
    record = RunRecord.of(values, result, notes);
    source = result.job.sampler.scan.name;
    title = Format.stem(source) + " " + result.job.settings.method();
  }

  /** Shows all that a macro gets. The reconstruction ends as the active image. */
  public void show() {
    Optional<CaptionedImage> comparison = showComparison();
    RunWindows shown = showImages(true);
    ScoreTables.add(result, record.brief(), shown.result.map(ImagePlus::getTitle).orElse(""));
    comparison.ifPresent(Windows::activate);
    shown.result.ifPresent(Windows::activate);
  }

  /**
   * Shows the reconstruction, the path stack and the windows that were asked for. The viewer has
   * the rest.
   */
  public RunWindows showBesideViewer() {
    showComparison();
    RunWindows shown = showImages(false);
    ScoreTables.addQuietly(result);
    shown.result.ifPresent(Windows::activate);
    return shown;
  }

  /** It is the largest window, and so comes first to find room. */
  private Optional<CaptionedImage> showComparison() {
    Optional<CaptionedImage> comparison =
        result.panel().map(panel -> Windows.load(title + " comparison", panel));
    comparison.ifPresent(panel -> record.show(Windows.madeFrom(source, panel), 1, ""));
    return comparison;
  }

  private RunWindows showImages(boolean withEvidence) {
    Table table = result.pathTable().table();
    if (values.differs(ReconstructOptions.TABLE)) {
      Windows.show(title + " path table", table);
    }
    List<PathPlot> plots = plots(table);
    plots.forEach(plot -> WindowPlacement.place(record.addTo(plot.show())));
    int middle = result.shownIndex() + 1;
    showZeroFilled(middle);
    showExtra(Extra.ERROR_MAP, title + " error", middle);
    if (withEvidence) {
      showEvidence(middle);
      showSeries();
    }
    Optional<CaptionedImage> path =
        showExtra(Extra.PATH, title + " path", result.pathTable().chosen());
    path.ifPresent(this::showLikeInput);
    path.filter(stack -> stack.getWindow() != null)
        .ifPresent(stack -> plots.forEach(plot -> plot.follow(stack)));
    IJ.showStatus(result.summary());
    return new RunWindows(
        values.get(ReconstructOptions.HIDE_RESULT)
            ? Optional.empty()
            : Optional.of(showResult(middle)),
        path);
  }

  private CaptionedImage showResult(int middle) {
    Stack stack = result.reconstruction();
    CaptionedImage image = Windows.load(title, stack);
    record.show(
        Windows.madeFrom(source, image),
        stack.isComplex() ? 2 * middle - 1 : middle,
        result.scores().isPresent() ? psnr(StackScores::psnr) : estimate());
    if (stack.values == Stack.Values.REAL) {
      showLikeInput(image);
    }
    return image;
  }

  private void showSeries() {
    showExtra(Extra.PROFILE, title + " x-t", 1);
    double[] psnr = result.framePsnr();
    if (psnr.length > 1) {
      double[] frames = IntStream.rangeClosed(1, psnr.length).asDoubleStream().toArray();
      Chart chart = new Chart(title + " PSNR of each frame", "frame", "PSNR (dB)");
      Windows.show(chart.add(result.job.settings.method().toString(), frames, psnr));
    }
  }

  /**
   * The values that are black and white in the input's window. K-space has none that suit an image.
   */
  public Optional<double[]> inputRange() {
    return OpenImages.find(source)
        .filter(input -> !result.job.sampler.isComplex() && input.getBitDepth() != 24)
        .map(input -> {
          Calibration scale = input.getCalibration();
          return new double[] {
            scale.getCValue(input.getDisplayRangeMin()), scale.getCValue(input.getDisplayRangeMax())
          };
        })
        .filter(range -> range[1] > range[0]);
  }

  private void showLikeInput(ImagePlus image) {
    inputRange().ifPresent(range -> Windows.setRange(image, range));
  }

  private List<PathPlot> plots(Table table) {
    if (!values.get(ReconstructOptions.PLOT)
        || (Windows.isInteractive() && table.numbers("step").length <= 1)) {
      return Collections.emptyList();
    }
    Map<String, String> axes = new LinkedHashMap<>();
    // Macros of 1.0.0 may pick the BIC plot of any method by its title.
    if (MethodOptions.selectsByBic(values) || !Windows.isInteractive()) {
      axes.put("bic", "BIC");
    }
    axes.put("psnr_db", "PSNR (dB)");
    axes.keySet()
        .removeIf(column -> Arrays.stream(table.numbers(column)).noneMatch(Double::isFinite));
    if (axes.isEmpty() && Windows.isInteractive()) {
      axes.put("residual", "residual");
    }

    return axes.entrySet().stream()
        .map(axis -> new PathPlot(title, table, axis.getKey(), axis.getValue()))
        .collect(Collectors.toList());
  }

  private void showEvidence(int slice) {
    showExtra(Extra.ESTIMATED_ERROR, title + " estimated error", slice, estimate());
    showExtra(Extra.G_FACTOR, title + " g-factor", slice);
    showExtra(
        Extra.DETAIL_MAP,
        title + " detail map",
        slice,
        result.evidence.describeDetail().orElse(""));
    showExtra(Extra.COIL_MAPS, title + " coil maps", 1);
  }

  private String estimate() {
    return result.evidence.estimates().map(EstimatedScores::describe).orElse("");
  }

  private Optional<CaptionedImage> showExtra(Extra extra, String name, int slice) {
    return showExtra(extra, name, slice, "");
  }

  private Optional<CaptionedImage> showExtra(Extra extra, String name, int slice, String caption) {
    if (!result.job.outputs.extras.contains(extra)) {
      return Optional.empty();
    }
    CaptionedImage image = Windows.load(name, result.extra(extra));
    record.show(Windows.madeFrom(source, image), slice, caption);
    return Optional.of(image);
  }

  private void showZeroFilled(int slice) {
    if (result.job.outputs.extras.contains(Extra.ZERO_FILLED)) {
      String name = Format.stem(source) + " zero-filled";
      CaptionedImage image = Windows.load(name, result.extra(Extra.ZERO_FILLED));
      RunRecord.ofZeroFilled(values, result, notes)
          .show(Windows.madeFrom(source, image), slice, psnr(StackScores::zeroFilledPsnr));
      showLikeInput(image);
    }
  }

  /** Returns a PSNR for a caption, or nothing if there is no reference. */
  private String psnr(Function<StackScores, Double> which) {
    return result
        .scores()
        .map(which)
        .map(psnr -> "PSNR " + Numbers.fixed(psnr, 2) + " dB")
        .orElse("");
  }
}
