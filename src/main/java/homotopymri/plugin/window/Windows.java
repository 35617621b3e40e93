package homotopymri.plugin.window;

import homotopymri.chart.Chart;
import homotopymri.chart.ComparisonPanel;
import homotopymri.chart.Plots;
import homotopymri.io.array.Stack;
import homotopymri.io.imagej.ImageStacks;
import homotopymri.runtime.Limits;
import homotopymri.text.Csv;
import homotopymri.text.Table;
import ij.IJ;
import ij.ImagePlus;
import ij.Macro;
import ij.WindowManager;
import ij.gui.ImageCanvas;
import ij.gui.Plot;
import ij.macro.Interpreter;
import ij.measure.ResultsTable;
import java.awt.Desktop;
import java.awt.GraphicsEnvironment;
import java.io.IOException;
import java.net.URI;
import java.util.Map;

/** The windows in which images, tables and charts are shown. */
public final class Windows {
  /** A person's window is zoomed until its image has this many pixels on its longer side. */
  private static final int USEFUL_SIDE = 240;

  private static final int MAX_ZOOM_STEPS = 8;

  private Windows() {}

  /** Whether the running command has no macro options, and so shows its dialog to a person. */
  public static boolean isInteractive() {
    return Macro.getOptions() == null;
  }

  /**
   * Whether a person has started the command, and no macro or script that expects fixed windows.
   */
  public static boolean isWatched() {
    return isInteractive()
        && Interpreter.getInstance() == null
        && IJ.getInstance() != null
        && !GraphicsEnvironment.isHeadless();
  }

  /** Opens an address or a file in the user's browser. */
  public static void browse(URI address) {
    try {
      Desktop.getDesktop().browse(address);
    } catch (IOException | UnsupportedOperationException e) {
      IJ.showMessage(
          "Homotopy MRI", "No browser could be started. Open this address yourself:\n" + address);
    }
  }

  /** Sets the values that are black and white. */
  public static void setRange(ImagePlus image, double[] range) {
    image.setDisplayRange(range[0], range[1]);
    image.updateAndDraw();
  }

  /** Marks an image as a result of {@code source}, so that dialogs do not suggest it as input. */
  public static CaptionedImage madeFrom(String source, CaptionedImage result) {
    result.setProperty(OpenImages.SOURCE, source);
    return result;
  }

  /** Reads the whole stack into an image with a unique title, if the memory allows. */
  public static CaptionedImage load(String title, Stack stack) {
    double planes = stack.size * (stack.isComplex() ? 2.0 : 1);
    Limits.requireMemory(Float.BYTES * planes * stack.width * stack.height, "Showing " + title);
    return new CaptionedImage(ImageStacks.loaded(WindowManager.makeUniqueName(title), stack));
  }

  public static CaptionedImage load(String title, ComparisonPanel panel) {
    panel.withSide(WindowPlacement.panelSide());
    return new CaptionedImage(new ImagePlus(WindowManager.makeUniqueName(title), panel.draw()));
  }

  /** Shows slice {@code number}, with the contrast set for it, and {@code caption} beneath. */
  public static void show(CaptionedImage image, int number, String caption) {
    image.caption = caption;
    image.show();
    image.setSlice(number);
    image.resetDisplayRange();
    image.updateAndDraw();
    if (isWatched()) {
      enlargeIfSmall(image);
    }
    WindowPlacement.place(image);
  }

  private static void enlargeIfSmall(ImagePlus image) {
    ImageCanvas canvas = image.getCanvas();
    int side = Math.max(image.getWidth(), image.getHeight());
    for (int clicks = 0;
        canvas != null && clicks < MAX_ZOOM_STEPS && side * canvas.getMagnification() < USEFUL_SIDE;
        clicks++) {
      canvas.zoomIn(0, 0);
    }
  }

  /**
   * Makes {@code image} the active one and waits for that, as windows come forward asynchronously.
   */
  public static void activate(ImagePlus image) {
    if (image.getWindow() != null) {
      IJ.selectWindow(image.getID());
    }
  }

  public static void show(String title, Table table) {
    ResultsTable shown = new ResultsTable();
    shown.setPrecision(6);
    table.records().forEach(record -> addRow(shown, record));
    if (!GraphicsEnvironment.isHeadless()) {
      WindowPlacement.openedBy(() -> shown.show(title), title).ifPresent(WindowPlacement::place);
    }
  }

  static void addRow(ResultsTable table, Map<String, Object> cells) {
    table.incrementCounter();
    cells.forEach((column, cell) -> {
      if (cell instanceof Number) {
        table.addValue(column, ((Number) cell).doubleValue());
      } else {
        // The table may be saved as CSV.
        // A dash alone stands for no value, and is no formula.
        table.addValue(column, cell.equals("-") ? "-" : Csv.inert(cell.toString()));
      }
    });
  }

  public static void show(Chart chart) {
    Plot plot = Plots.of(chart);
    plot.setFrameSize(440, 220);
    plot.show();
    WindowPlacement.place(plot.getImagePlus());
  }
}
