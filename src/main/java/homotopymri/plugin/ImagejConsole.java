package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.cli.Console;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Message;
import homotopymri.message.Severity;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.options.Values;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.window.ProgressWindow;
import homotopymri.plugin.window.WindowPlacement;
import homotopymri.plugin.window.Windows;
import homotopymri.runtime.Limits;
import homotopymri.text.TimeLeft;
import ij.IJ;
import ij.Macro;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import ij.text.TextWindow;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * The console of a command that runs in ImageJ. Messages go to the Log and progress to the status
 * bar. Esc stops the work, and an error stops the calling macro.
 */
final class ImagejConsole implements Console {
  private static final long STATUS_INTERVAL_NANOS = 100_000_000;
  private static final int BAR_STEPS = 1000;

  /** Shorter work shows no window with a Cancel button. */
  private static final long WINDOW_AFTER_NANOS = 1_000_000_000;

  private final StringJoiner results = new StringJoiner("\n");
  private final TimeLeft timeLeft = new TimeLeft();
  private volatile long lastShown;
  private Wording wording;

  /** Whether a person has started the command. Only the command's own thread can tell that. */
  final boolean isWatched = Windows.isWatched();

  private final ProgressWindow progress = new ProgressWindow();
  private volatile long started = System.nanoTime();

  /** The texts of the dialog that the user has accepted, and why they were then refused. */
  private Map<String, String> accepted = Collections.emptyMap();

  private String refusal = "";

  ImagejConsole(Wording wording) {
    this.wording = wording;
    IJ.resetEscape();
  }

  /**
   * Runs a menu command, and turns bad input or a lack of memory into one error message. If the
   * values came from a dialog, that opens again with them and with the message.
   */
  static void guard(Consumer<ImagejConsole> command) {
    ImagejConsole console = new ImagejConsole(Wording.MACRO_KEYS);
    try {
      while (!console.attempt(command)) {
        console.closeProgress();
        IJ.showStatus("");
      }
    } catch (BadInputException e) {
      console.fail(Text.of(e).in(console.wording));
    } catch (OutOfMemoryError e) {
      console.fail(Limits.outOfMemory());
    } catch (CancellationException e) {
      IJ.showStatus("Homotopy MRI: stopped");
      stopCaller();
    } finally {
      console.closeProgress();
      IJ.showProgress(1.0);
    }
  }

  /** Returns false if the command is to be run again, for the user to correct its dialog. */
  private boolean attempt(Consumer<ImagejConsole> command) {
    try {
      command.accept(this);
      return true;
    } catch (BadInputException e) {
      if (accepted.isEmpty() || !refusal.isEmpty()) {
        throw e;
      }
      refusal = Text.of(e).in(wording);
      return false;
    }
  }

  /** Asks for the form's values. Later messages name options as its dialog or its macro does. */
  Values ask(Form form) {
    wording = form.wording();
    Values values = form.ask(accepted, refusal);
    accepted = Windows.isInteractive() ? form.texts() : accepted;
    refusal = "";
    started = System.nanoTime();
    return values;
  }

  Wording wording() {
    return wording;
  }

  void wordAs(Wording other) {
    wording = other;
  }

  void closeProgress() {
    if (isWatched) {
      progress.close();
      IJ.showProgress(1.0);
    }
  }

  /** Returns the log of a run. The viewer shows all its messages, so only warnings open the Log. */
  DeduplicatingLog newViewerLog() {
    return new DeduplicatingLog(message -> {
      if (!isWatched || message.severity == Severity.WARNING) {
        add(message);
      }
    });
  }

  /** Returns a receiver that writes each message to the Log once. */
  DeduplicatingLog newLog() {
    return new DeduplicatingLog(this);
  }

  @Override
  public void add(Message message) {
    print(message.line(wording));
  }

  @Override
  public void print(String line) {
    WindowPlacement.openedBy(() -> IJ.log(line), "Log")
        .ifPresent(window -> WindowPlacement.placeUnlessKept(window, TextWindow.LOG_LOC_KEY));
  }

  @Override
  public void reached(double fraction) {
    if (IJ.escapePressed() || progress.isCancelled()) {
      throw new CancellationException();
    }
    String status = timeLeft.describe(fraction);
    if (System.nanoTime() - lastShown > STATUS_INTERVAL_NANOS) {
      lastShown = System.nanoTime();
      IJ.showProgress((int) (fraction * (BAR_STEPS - 2)), BAR_STEPS);
      IJ.showStatus(status + " (Esc stops)");
      if (isWatched && lastShown - started > WINDOW_AFTER_NANOS) {
        progress.show(fraction, status);
      }
    }
  }

  @Override
  public void result(String text) {
    results.add(text);
  }

  String results() {
    return results.toString();
  }

  @Override
  public void fail(String message) {
    if (IJ.isMacro() || Macro.getOptions() != null || IJ.getInstance() == null) {
      // A dialog would hang a batch run.
      IJ.log("Homotopy MRI: " + message);
    } else {
      IJ.error("Homotopy MRI", wrapped(message));
    }
    stopCaller();
  }

  private static void stopCaller() {
    Recorder.setCommand(null);
    if (Interpreter.getInstance() != null) {
      Interpreter.abort();
    } else if (Macro.getOptions() != null) {
      Macro.abort();
    }
  }

  /** Breaks the text into lines that fit a dialog. */
  private static String wrapped(String text) {
    return text.replaceAll("(?=.{71})(.{1,70}) ", "$1\n");
  }
}
