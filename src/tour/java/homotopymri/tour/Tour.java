package homotopymri.tour;

import homotopymri.plugin.window.Widgets;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.gui.ImageWindow;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.plugin.frame.Recorder;
import java.awt.AWTException;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.swing.JComboBox;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JProgressBar;

/**
 * Follows the tutorial in a real ImageJ with real clicks, and then tries the other dialogs. It
 * checks what appears, and saves screenshots in the folder that is its argument.
 */
final class Tour {
  private final Mouse mouse;
  private final Path folder;

  private Tour(Path folder) throws AWTException {
    this.folder = folder;
    mouse = new Mouse(folder);
  }

  public static void main(String[] args) throws AWTException {
    Thread.setDefaultUncaughtExceptionHandler((_, failure) -> {
      failure.printStackTrace();
      Runtime.getRuntime().halt(1);
    });
    new ImageJ(null, ImageJ.STANDALONE).setLocation(0, 0);
    Tour tour = new Tour(Path.of(args[0]));
    List<Runnable> parts =
        List.of(
            tour::brain,
            tour::study,
            tour::series,
            tour::coils,
            tour::spokes,
            tour::paperExample,
            tour::otherDialogs,
            tour::files,
            tour::macros,
            tour::cancelling);
    for (Runnable part : parts) {
      part.run();
      tour.mouse.expect("no exception", () -> Mouse.shown("Exception").isEmpty());
      closeAll();
    }
    System.out.println("Tour finished");
    Runtime.getRuntime().halt(0);
  }

  private static void closeAll() {
    Widgets.onEventThread(() -> {
      Analyzer.setUnsavedMeasurements(false);
      WindowManager.closeAllWindows();
      Arrays.stream(Window.getWindows()).filter(JFrame.class::isInstance).forEach(Window::dispose);
    });
  }

  private Window open(String command, String title) {
    IJ.doCommand(command);
    return mouse.window(title);
  }

  private Window reconstruct() {
    return open("MRI Reconstruct...", "MRI Reconstruct");
  }

  private Window accept(Window dialog, String image, int runs) {
    mouse.click(dialog, "OK");
    Window viewer = mouse.await("the viewer", () -> Mouse.shown("MRI Viewer: " + image));
    mouse.expect(
        "run " + runs,
        () -> ((JComboBox<?>) Mouse.showing(viewer, "run").orElseThrow()).getItemCount() == runs);
    return mouse.window("MRI Viewer: " + image);
  }

  private void brain() {
    open("MRI Brain Slice", "colin27.png");
    Window dialog = reconstruct();
    mouse.choose(dialog, "mask", "draw-radial");
    mouse.type(dialog, "acceleration", "many");
    mouse.click(dialog, "OK");
    mouse.expect(
        "an error",
        () ->
            Mouse.showing(dialog, "error")
                .map(part -> ((JLabel) part).getText().contains("Acceleration"))
                .orElse(false));
    mouse.type(dialog, "acceleration", "6");
    mouse.expectText(dialog, "Preview by balanced");
    mouse.photograph("reconstruct-dialog", dialog);
    Window viewer = accept(dialog, "colin27.png", 1);
    mouse.expect(
        "three images and no table",
        () ->
            WindowManager.getImageCount() == 3
                && Mouse.shown("Results").isEmpty()
                && Mouse.shown("Log").isEmpty());
    mouse.photograph("viewer", viewer);
    mouse.press(KeyEvent.VK_LEFT);
    mouse.expect("a step back", () -> !Mouse.text(viewer).contains("(result)"));
    mouse.click(mouse.part(viewer, "path plot"), 0.1, 0.5);
    ImagePlus path = WindowManager.getImage("colin27 balanced path");
    mouse.expect(
        "the path stack follows",
        () ->
            path.getCurrentSlice() < 15
                && Mouse.text(viewer).contains("Step " + path.getCurrentSlice() + " of"));
    mouse.photograph("viewer-path", viewer);
    mouse.click(viewer, "Play");
    mouse.expectText(viewer, "(result)");
    secondRun(viewer);
  }

  private void secondRun(Window first) {
    mouse.click(first, "New run...");
    Window dialog = mouse.window("MRI Reconstruct");
    JList<?> methods = mouse.unfold(dialog, "method");
    mouse.photograph("method-list", Mouse.screen());
    mouse.pick(methods, "ihtc");
    mouse.choose(dialog, "wavelet", "db4");
    mouse.click(dialog, "cycle_spinning");
    mouse.expectText(dialog, "Preview by ihtc");
    mouse.photograph("paper-dialog", dialog);
    Window viewer = accept(dialog, "colin27.png", 2);
    mouse.click(viewer, "Oval");
    mouse.drag(mouse.part(viewer, "picture 2"), 0.42, 0.35, 0.58, 0.62);
    mouse.wheel(mouse.part(viewer, "picture 2"), -3);
    mouse.photograph("viewer-runs", viewer);
    mouse.click(viewer, "Line");
    mouse.drag(mouse.part(viewer, "picture 1"), 0.3, 0.5, 0.7, 0.5);
    mouse.choose(viewer, "pane 4", "estimated error of run 1");
    mouse.click(viewer, "Compute");
    mouse.expect("the map", () -> Mouse.showing(viewer, "Compute").isEmpty());
    mouse.click(mouse.window("MRI Viewer: colin27.png"), "Save figure...");
    mouse.window("Save");
    mouse.paste(folder.resolve("figure.png").toString());
    mouse.press(KeyEvent.VK_ENTER);
    mouse.expect("the figure", () -> Files.exists(folder.resolve("figure.png")));
    mouse.click(mouse.window("MRI Viewer: colin27.png"), "Help");
    Window manual = mouse.window("Homotopy MRI: manual");
    mouse.photograph("help", manual);
    mouse.click(manual, "Close");
    mouse.click(mouse.window("MRI Viewer: colin27.png"), "Open");
    mouse.window("colin27 reference");
  }

  private void study() {
    open("MRI Brain Slice", "colin27.png");
    Window dialog = open("MRI Undersampling Study...", "MRI Undersampling Study");
    mouse.click(dialog, "OK");
    mouse.expect("the dialog closes", () -> !dialog.isShowing());
    Window again = mouse.window("MRI Undersampling Study");
    mouse.expectText(again, "no output folder");
    mouse.click(again, "methods fast");
    mouse.type(again, "accelerations", "2,4,8");
    mouse.type(again, "out", "my-study");
    mouse.expectText(again, "27 runs");
    mouse.photograph("study-dialog", again);
    mouse.click(again, "OK");
    mouse.click(mouse.window("Homotopy MRI"), "Not now");
  }

  private void series() {
    open("MRI Time Series", "brain series");
    Window dialog = reconstruct();
    mouse.choose(dialog, "method", "fast");
    mouse.choose(dialog, "mask", "draw-variable-lines");
    mouse.expectText(dialog, "20 time frames");
    mouse.expectText(dialog, "alone, by fast");
    mouse.photograph("series-dialog", dialog);
    Window viewer = accept(dialog, "brain series", 1);
    mouse.click(viewer, "frame");
    mouse.press(KeyEvent.VK_HOME);
    mouse.expect(
        "the result follows",
        () -> WindowManager.getImage("brain series fast").getCurrentSlice() == 1);
    mouse.click(viewer, "Line");
    mouse.drag(mouse.part(viewer, "picture 1"), 0.375, 0.1, 0.375, 0.7);
    mouse.photograph("viewer-series", viewer);
    ImageWindow result = (ImageWindow) mouse.window("brain series fast");
    mouse.drag(result.getCanvas(), 0.3, 0.3, 0.7, 0.7);
    mouse.expect(
        "the selection replaces the line", () -> Mouse.showing(viewer, "line plot").isEmpty());
    mouse.press(KeyEvent.VK_PERIOD);
    mouse.expectText(viewer, "Frame 2 of 20");
  }

  private void coils() {
    open("MRI Multi-Coil Scan", "brain 8 coils");
    Window dialog = reconstruct();
    mouse.expect(
        "no acceleration without a pattern", () -> Mouse.showing(dialog, "acceleration").isEmpty());
    mouse.expectText(dialog, "This scan is fully sampled");
    mouse.choose(dialog, "mask", "draw-equispaced");
    mouse.type(dialog, "acceleration", "4");
    mouse.click(dialog, "More options...");
    Window more = mouse.window("MRI Reconstruct: more options");
    mouse.photograph("more-options", more);
    mouse.click(more, "Cancel");
    Window viewer = accept(mouse.window("MRI Reconstruct"), "brain 8 coils", 1);
    List<String> layers = List.of("mask", "k-space", "phase", "coil maps");
    IntStream.range(0, layers.size())
        .forEach(i -> mouse.choose(viewer, "pane " + (i + 1), layers.get(i)));
    mouse.photograph("viewer-coils", viewer);
  }

  private void spokes() {
    open("MRI Radial Scan", "brain spokes");
    Window viewer = accept(reconstruct(), "brain spokes", 1);
    mouse.expect("a good image", () -> Mouse.text(viewer).matches(".*PSNR (3[5-9]|4\\d)\\..*"));
    mouse.photograph("viewer-spokes", viewer);
  }

  private void paperExample() {
    open("MRI Shepp-Logan Phantom", "phantom.tif");
    closeAll();
    Window viewer = open("MRI Paper Example", "MRI Viewer: phantom.tif");
    mouse.expectText(viewer, "PSNR 28.0");
    mouse.click(viewer, "Path table");
    mouse.window("phantom ihtc path table");
  }

  private void otherDialogs() {
    open("MRI Demo", "MRI Viewer: colin27.png");
    mouse.expectText(mouse.window("MRI Viewer: colin27.png"), "Run 3:");
    mouse.photograph("viewer-demo", mouse.window("MRI Viewer: colin27.png"));
    Window mask = open("MRI Sampling Mask...", "MRI Sampling Mask");
    mouse.type(mask, "spokes", "40");
    mouse.expectText(mask, "Preview by fast");
    mouse.photograph("mask-dialog", mask);
    mouse.click(mask, "OK");
    mouse.window("mask radial 40 spokes 256x256");
    WindowManager.setCurrentWindow(WindowManager.getImage("colin27 balanced").getWindow());
    Window compare = open("MRI Compare...", "MRI Compare");
    mouse.photograph("compare-dialog", compare);
    mouse.click(compare, "OK");
    mouse.window("MRI Scores");
  }

  /** Saves k-space, and opens it again from a file that holds two arrays. */
  private void files() {
    open("MRI Multi-Coil Scan", "brain 8 coils");
    Path saved = folder.resolve("saved.npy");
    Window save = open("MRI Save Data...", "MRI Save Data");
    mouse.type(save, "file", saved.toString());
    mouse.photograph("save-dialog", save);
    mouse.click(save, "OK");
    mouse.expect("the file", () -> Files.exists(saved));
    Path archive = folder.resolve("saved.npz");
    try (FileSystem zip = FileSystems.newFileSystem(archive, Map.of("create", "true"))) {
      Files.copy(saved, zip.getPath("first.npy"));
      Files.copy(saved, zip.getPath("second.npy"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Window dialog = open("MRI Open Data...", "MRI Open Data");
    mouse.type(dialog, "file", archive.toString());
    mouse.photograph("open-dialog", dialog);
    mouse.click(dialog, "OK");
    Window arrays = mouse.window("MRI Open Data: arrays");
    mouse.photograph("arrays-dialog", arrays);
    mouse.click(arrays, "OK");
    mouse.expect("the array", () -> WindowManager.getImageCount() == 2);
  }

  /** A recorded run gives the same image as its dialog, and a macro finds its own mask. */
  private void macros() {
    open("MRI Time Series", "brain series");
    Recorder recorder = new Recorder(false);
    Window dialog = reconstruct();
    mouse.choose(dialog, "mask", "draw-lattice");
    mouse.choose(dialog, "method", "fast");
    accept(dialog, "brain series", 1);
    mouse.expect("a recorded line", () -> recorder.getText().contains("MRI Reconstruct"));
    String recorded = recorder.getText();
    recorder.close();
    IJ.runMacro(recorded);
    mouse.expect(
        "the same image",
        () -> Arrays.equals(pixels("brain series fast"), pixels("brain series fast-1")));
    for (int spokes : new int[] {10, 40}) {
      IJ.runMacro(
          """
          run("MRI Sampling Mask...", "pattern=radial width=128 height=128 spokes=%d");
          run("MRI Reconstruct...", "image=[brain series] mask=[mask radial] method=zero-filled");
          """
              .formatted(spokes));
    }
    double[] sampled = ResultsTable.getResultsTable().getColumn("SampledFraction");
    mouse.expect(
        "the new mask", () -> sampled[sampled.length - 1] > 3 * sampled[sampled.length - 2]);
  }

  private static float[] pixels(String title) {
    return (float[]) WindowManager.getImage(title).getStack().getPixels(1);
  }

  private void cancelling() {
    ImagePlus stack = IJ.createImage("long", "32-bit noise", 256, 256, 400);
    stack.show();
    Window dialog = reconstruct();
    mouse.click(dialog, "Defaults");
    mouse.click(dialog, "OK");
    Window progress = mouse.window("Homotopy MRI is working");
    JProgressBar bar = (JProgressBar) mouse.part(progress, "progress");
    mouse.expect("some finished slices", () -> bar.getPercentComplete() > 0.03);
    mouse.photograph("progress", progress);
    mouse.click(progress, "Cancel");
    mouse.click(mouse.window("Homotopy MRI"), "Show them");
    mouse.window("long balanced unfinished");
  }
}
