package homotopymri.plugin.dialog;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.chart.ColourScale;
import homotopymri.io.bytes.TempFiles;
import homotopymri.job.Job;
import homotopymri.job.JobResult;
import homotopymri.job.OutputSelection;
import homotopymri.job.Sampler;
import homotopymri.job.score.StackScores;
import homotopymri.kernel.Planes;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Message;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Progress;
import homotopymri.message.Severity;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.options.MethodOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.StackOptions;
import homotopymri.options.Values;
import homotopymri.recon.Method;
import homotopymri.recon.Settings;
import homotopymri.recon.Stacking;
import homotopymri.scan.Scan;
import homotopymri.scan.SeriesHint;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.text.Numbers;
import homotopymri.validation.checks.SampleChecks;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The content of a dialog's preview: small pictures under their titles, and a few sentences. */
public final class Preview {
  /**
   * A maker of previews. It reads the dialog at once, on the event thread, and returns the slow
   * work for another thread.
   */
  public interface Maker {
    Function<Progress, Preview> prepare(Values values);
  }

  /** The largest slice that gets a preview, in pixels of all its coils together. */
  public static final int MAX_PIXELS = 1 << 22;

  /** The limit for the whole scan, which is read to find its peak. */
  private static final int MAX_SCAN_PIXELS = 1 << 27;

  /** Up to so many pixels of all coils, every method is quick enough for a preview. */
  private static final int MAX_QUICK_PIXELS = 1 << 19;

  private static final Text SERIES_ADVICE =
      Text.of(
          "This stack looks like a series. ",
          OptionRef.STACK.with("series"),
          " often gives several decibels more.");

  private static final Text MASK_ADVICE =
      Text.of(
          "This scan is fully sampled. To simulate a shorter one, choose a pattern as the mask.");

  public final Map<String, BufferedImage> tiles = new LinkedHashMap<>();
  public final Text text;

  /** A warning to show in red below the text. */
  public Optional<Message> warning = Optional.empty();

  /** A better choice of values, to show in bold. */
  public Optional<Text> advice = Optional.empty();

  /** Takes the parts of the text, as {@link Text#of} does. */
  public Preview(Object... parts) {
    text = Text.of(parts);
  }

  static Preview ofRefusal(BadInputException refusal) {
    Preview preview = new Preview();
    preview.warning = Optional.of(new Message(Severity.WARNING, refusal));
    return preview;
  }

  public Preview add(String title, Plane plane, double white) {
    tiles.put(title, ColourScale.GREY.paint(plane, white));
    return this;
  }

  /**
   * Previews one slice: its mask, its zero-filled image, and the result of the chosen method. A
   * large slice gets the fast method instead.
   */
  public static Preview ofReconstruction(
      Values values, Function<String, Source> sources, Progress progress) {
    DeduplicatingLog notes = new DeduplicatingLog(Notes.NONE);
    try (Inputs inputs = new Inputs(notes)) {
      Job asked =
          ReconstructOptions.job(
              values.without(ReconstructOptions.SLICE_ONLY),
              inputs,
              sources,
              false,
              TempFiles.systemFolder());
      Scan scan = asked.sampler.scan;
      double pixels = (double) scan.width * scan.height * scan.coils;
      Preview preview;
      if (scan.isResliced() || pixels > MAX_PIXELS || pixels * scan.slices > MAX_SCAN_PIXELS) {
        preview = new Preview("Data of this size, and 3-D k-space, have no preview.");
      } else {
        boolean quick = pixels <= MAX_QUICK_PIXELS || asked.settings.method() == Method.ZERO_FILLED;
        Settings settings =
            quick
                ? asked.settings
                : MethodOptions.settings(MethodOptions.plainly(Method.FAST, values));
        try {
          preview = ofSlice(asked, asked.ofOneSlice(settings), notes, progress);
        } catch (BadInputException e) {
          // Other frames may hold what this one lacks, such as the lines for its coil maps.
          preview =
              asked.sampler.stacking == Stacking.SLICES
                  ? ofRefusal(e)
                  : new Preview("There is no preview, as one image alone cannot be reconstructed.");
        }
      }
      if (asked.scoring.truth == null && scan.isFullySampled()) {
        preview.advice = Optional.of(MASK_ADVICE);
      } else if (!values.differs(StackOptions.STACK)
          && asked.sampler.stacking == Stacking.SLICES
          && SeriesHint.applies(scan)) {
        preview.advice = Optional.of(SERIES_ADVICE);
      }
      return preview;
    }
  }

  private static Preview ofSlice(Job asked, Job job, DeduplicatingLog notes, Progress progress) {
    try (JobResult result = job.run(notes, progress)) {
      Method method = job.settings.method();
      Plane image = result.reconstruction().plane(0).magnitude();
      Optional<StackScores> scores = result.scores();
      double white = Planes.peak(image);
      Preview preview =
          new Preview(
              job.sampler.scan.slices > 1
                  ? "Image " + (job.pathIndex + 1) + " alone, by "
                  : "Preview by ",
              method + ".",
              method == asked.settings.method()
                  ? ""
                  : " A preview by " + asked.settings.method() + " would take too long.",
              asked.sampler.stacking == Stacking.SLICES
                  ? ""
                  : " The real run uses all images together, which is usually better.",
              scores.isPresent() ? "" : " There is no reference to score it against.");
      preview.warning =
          notes.messages(Severity.WARNING).stream()
              .filter(warning -> !isOfAliasing(warning) || staysFolded(asked.sampler))
              .min(Comparator.comparing(warning -> !isOfAliasing(warning)));
      Plane zeroFilled = result.extra(OutputSelection.Extra.ZERO_FILLED).plane(0).magnitude();
      return preview
          .add(
              "mask, R = " + Numbers.significant(1 / result.sampledFraction(), 3),
              result.mask().toPlane(),
              1)
          .add(
              "zero filling" + decibels(scores.map(StackScores::zeroFilledPsnr)), zeroFilled, white)
          .add(method + decibels(scores.map(StackScores::psnr)), image, white);
    }
  }

  /** Whether this is the warning that the mask aliases coherently. It is shown before any other. */
  public static boolean isOfAliasing(Message warning) {
    return warning.text.in(Wording.FLAGS).contains(SampleChecks.ALIASES);
  }

  /** The preview has one frame alone, but in the real run other frames may fill its gaps. */
  private static boolean staysFolded(Sampler sampler) {
    return sampler.stacking == Stacking.SLICES
        || SampleChecks.aliasTogether(
            sampler.scan.slices,
            slice -> sampler.acquire(slice, Notes.NONE, Notes.NONE).mask(),
            !sampler.isComplex());
  }

  private static String decibels(Optional<Double> psnr) {
    return psnr.map(value -> ", PSNR " + Numbers.fixed(value, 2) + " dB").orElse("");
  }
}
