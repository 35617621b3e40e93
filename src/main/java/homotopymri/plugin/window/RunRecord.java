package homotopymri.plugin.window;

import homotopymri.job.JobResult;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.message.Wording;
import homotopymri.options.Command;
import homotopymri.options.MethodOptions;
import homotopymri.options.Option;
import homotopymri.options.PatternOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.Values;
import homotopymri.recon.Method;
import homotopymri.text.Numbers;
import homotopymri.text.Version;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * A record of how a result was made. It is written in full for Image > Show Info, and in short for
 * a caption and a table.
 */
public final class RunRecord {
  /**
   * Matches the options that a caption leaves out, because they change no pixel or are shown
   * elsewhere.
   */
  private static final String NOT_IN_CAPTION =
      "image|method|input|threads|plot|hide-.*|path-slice|replicas|width|height|title|mask-layout";

  private final Map<String, Object> lines = new LinkedHashMap<>();
  private final List<String> brief = new ArrayList<>();
  private DeduplicatingLog notes = new DeduplicatingLog(Notes.NONE);

  public RunRecord(Command command, Values values) {
    lines.put("Version", Version.describe());
    StringJoiner keys = new StringJoiner(" ");
    for (Option<?> option : command.options()) {
      if (!option.isAvailableIn(Option.FrontEnd.MACRO)
          || option.kind == Option.Kind.OUTPUT
          || !values.differs(option)) {
        continue;
      }
      String separator = option.isCommaSeparated() ? "," : ";";
      String text =
          option.kind == Option.Kind.SWITCH ? "" : String.join(separator, values.texts(option));
      String value = text.matches("[^\\s\\[']+") ? text : "[" + text + "]";
      keys.add(option.key() + (text.isEmpty() ? "" : "=" + value));
      if (!option.name.matches(NOT_IN_CAPTION)) {
        brief.add(briefly(option, text, values));
      }
    }
    lines.put("Settings", keys.toString());
  }

  private static String briefly(Option<?> option, String text, Values values) {
    if (option == ReconstructOptions.SLICE_ONLY) {
      return "slice " + values.find(ReconstructOptions.PATH_SLICE).orElse(1) + " only";
    }
    String name =
        option.name.replace("acceleration", "R").replace("region", "scored in").replace('-', ' ');
    return option == PatternOptions.PATTERN || text.startsWith(name)
        ? text
        : (name + " " + text).trim();
  }

  /** Returns the record of a reconstruction, with its scores and the messages of its run. */
  public static RunRecord of(Values values, JobResult result, DeduplicatingLog notes) {
    RunRecord record =
        of(values, result.job.settings.method(), notes).sampling(result.sampledFraction());
    record.lines.put("Revision of the method", result.revision());
    record.lines.put("Stack", result.job.sampler.stacking);
    record.put("Lambda", result.path().chosen().lambda());
    record.put("Noise level", result.noiseLevel());
    record.lines.put("Virtual coils", result.virtualCoils());
    record.put("Sampled fraction", result.sampledFraction());
    result
        .scores()
        .ifPresent(scores -> {
          record.put("PSNR", scores.psnr());
          record.put("SSIM", scores.ssim());
          record.put("NRMSE", scores.nrmse());
        });
    result.evidence.estimates().ifPresent(each -> record.put("Estimated PSNR", each.psnr()));
    result.evidence.detailKept().ifPresent(kept -> record.put("Detail kept", kept));
    return record;
  }

  private static RunRecord of(Values values, Method method, DeduplicatingLog notes) {
    RunRecord record = new RunRecord(ReconstructOptions.COMMAND, values);
    record.lines.put("Method", method);
    record.brief.add(0, method.toString());
    record.notes = notes;
    return record;
  }

  /** Returns the record of the zero-filled image that goes with a reconstruction. */
  static RunRecord ofZeroFilled(Values values, JobResult result, DeduplicatingLog notes) {
    RunRecord record =
        of(MethodOptions.plainly(Method.ZERO_FILLED, values), Method.ZERO_FILLED, notes)
            .sampling(result.sampledFraction());
    result.scores().ifPresent(scores -> record.put("PSNR", scores.zeroFilledPsnr()));
    return record;
  }

  /**
   * Makes the caption give the true acceleration. Whole lines and spokes miss the one asked for.
   */
  public RunRecord sampling(double sampledFraction) {
    brief.replaceAll(
        part -> part.startsWith("R ") ? "R " + Numbers.significant(1 / sampledFraction, 3) : part);
    return this;
  }

  private void put(String name, double value) {
    lines.put(name, Numbers.significant(value, 6));
  }

  /** Returns the settings in short, such as "balanced, points, R 4". */
  public String brief() {
    return String.join(", ", brief);
  }

  /**
   * Shows slice {@code number} of an image, with this record in its Info and its caption.
   *
   * @param firstLine starts the caption, and may be empty
   */
  public void show(CaptionedImage image, int number, String firstLine) {
    image.hasWarnings = notes.hasWarnings();
    Windows.show(addTo(image), number, (firstLine + "\n" + brief()).trim());
  }

  /** Appends this record to the image's Info. */
  public <T extends ImagePlus> T addTo(T image) {
    StringJoiner info = new StringJoiner("\n", "", "\n");
    Optional.ofNullable(image.getInfoProperty()).map(String::trim).ifPresent(info::add);
    lines.forEach((key, value) -> info.add(key + " = " + value));
    notes.important().forEach(message -> info.add(message.line(Wording.MACRO_KEYS)));
    image.setProperty("Info", info.toString());
    return image;
  }
}
