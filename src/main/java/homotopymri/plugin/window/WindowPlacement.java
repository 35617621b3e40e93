package homotopymri.plugin.window;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.gui.GUI;
import ij.gui.ImageWindow;
import java.awt.Rectangle;
import java.awt.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.swing.Timer;

/** The placement of new windows where the screen is free. */
public final class WindowPlacement {
  static final int TABLE_WIDTH = 500;
  static final int TABLE_HEIGHT = 160;
  private static final int PANEL_SIDE = 256;
  private static final int MIN_PANEL_SIDE = 190;

  private WindowPlacement() {}

  /** Places the image's window. In batch mode there is none, and nothing happens. */
  public static void place(ImagePlus image) {
    ImageWindow window = image.getWindow();
    if (window == null) {
      return;
    }
    place(window);
    // X11 reports the frame's size late, which leaves the subtitle drawn twice.
    Timer later = new Timer(300, event -> window.repaint());
    later.setRepeats(false);
    later.start();
  }

  static void place(Window window) {
    List<Rectangle> taken = new ArrayList<>();
    for (Window other : Window.getWindows()) {
      if (other.isVisible() && !other.equals(window)) {
        taken.addAll(Collections.nCopies(weight(other), other.getBounds()));
      }
    }
    window.setLocation(
        Tiling.bestPosition(window.getSize(), GUI.getMaxWindowBounds(IJ.getInstance()), taken));
  }

  /**
   * Returns the cost of covering a window. Nothing works without ImageJ's toolbar, while a table
   * that is partly covered can still be read.
   */
  private static int weight(Window window) {
    if (window.equals(IJ.getInstance())) {
      return 200;
    }
    ImagePlus image = window instanceof ImageWindow ? ((ImageWindow) window).getImagePlus() : null;
    return image == null ? 1 : image.getTitle().contains(" comparison") ? 24 : 4;
  }

  /**
   * Returns the side of each image in a comparison, in pixels. For a macro it does not depend on
   * the screen.
   */
  static int panelSide() {
    if (!Windows.isInteractive() || IJ.getInstance() == null) {
      return PANEL_SIDE;
    }
    int screen = GUI.getMaxWindowBounds(IJ.getInstance()).height;
    return Math.max(MIN_PANEL_SIDE, Math.min(PANEL_SIDE, screen * 2 / 9));
  }

  /** Runs {@code show}, and returns the window of this title if that opened it. */
  public static Optional<Window> openedBy(Runnable show, String title) {
    boolean isNew = WindowManager.getWindow(title) == null;
    show.run();
    return isNew ? Optional.ofNullable(WindowManager.getWindow(title)) : Optional.empty();
  }

  /**
   * Places the Log or Results, unless ImageJ's preference {@code key} holds the user's own place.
   */
  public static void placeUnlessKept(Window window, String key) {
    if (Prefs.getLocation(key) == null) {
      window.setSize(Widgets.scaled(TABLE_WIDTH, TABLE_HEIGHT));
      place(window);
    }
  }
}
