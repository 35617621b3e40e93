package homotopymri.plugin.window;

import homotopymri.text.Html;
import ij.IJ;
import ij.Prefs;
import ij.gui.GUI;
import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Window;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.AbstractButton;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.KeyStroke;

/** The small Swing parts that the dialogs and the viewer share. */
public final class Widgets {
  private static final int SCROLL_BAR = 20;

  private Widgets() {}

  /** Runs {@code action} on the event thread, waits for it, and passes on what it throws. */
  public static void onEventThread(Runnable action) {
    if (EventQueue.isDispatchThread()) {
      action.run();
      return;
    }
    FutureTask<Boolean> task = new FutureTask<>(action, true);
    EventQueue.invokeLater(task);
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException
          ? (RuntimeException) e.getCause()
          : new IllegalStateException(e);
    }
  }

  public static JButton button(String label, String tip, Runnable action) {
    JButton button = small(new JButton(label), tip);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Gives a button narrow margins, so that a row of them fits a small screen. */
  public static <T extends AbstractButton> T small(T button, String tip) {
    button.setMargin(new Insets(2, 7, 2, 7));
    // A click must not take the arrow keys from the viewer.
    button.setRequestFocusEnabled(false);
    button.setToolTipText(tip.isEmpty() ? null : tip);
    return button;
  }

  /** A drop-down list that never reads an item as HTML, because items may be the user's titles. */
  public static JComboBox<String> list() {
    JComboBox<String> list = new JComboBox<>();
    DefaultListCellRenderer renderer = new DefaultListCellRenderer();
    renderer.putClientProperty("html.disable", true);
    list.setRenderer(renderer);
    list.setPrototypeDisplayValue("a short title");
    return list;
  }

  /** A view of HTML in the font of the labels. */
  @SuppressWarnings("serial")
  public static JEditorPane page() {
    JEditorPane page =
        new JEditorPane("text/html", "") {
          @Override
          protected void paintComponent(Graphics graphics) {
            // The text of a screenshot stays legible when it is drawn smaller.
            ((Graphics2D) graphics)
                .setRenderingHint(
                    RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BICUBIC);
            super.paintComponent(graphics);
          }
        };
    page.setEditable(false);
    // The colours of a page do not follow a dark theme.
    page.setBackground(Color.WHITE);
    page.setForeground(Color.BLACK);
    page.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
    return page;
  }

  /** The HTML for a label that wraps plain text at this width. It is empty for no text. */
  public static String wrapped(String text, int width) {
    return text.isEmpty()
        ? ""
        : "<html><table cellpadding=0 cellspacing=0 width="
            + scaled(width, 0).width
            + "><tr><td>"
            + Html.escape(text).replace("\n", "<br>");
  }

  /** A grey for explanations, which can be read in a light theme and in a dark one. */
  public static Color dimText() {
    return new Color(isDark() ? 0xa8a8a8 : 0x505050);
  }

  /** A red for warnings, which can be read in a light theme and in a dark one. */
  public static Color alertText() {
    return isDark() ? new Color(0xff8a80) : TextLines.ALERT;
  }

  private static boolean isDark() {
    return new JPanel().getBackground().getGreen() < 128;
  }

  /** HTML for plain text in a colour. */
  public static String coloured(String text, Color colour) {
    return String.format(
        "<font color=#%06x>%s</font>", colour.getRGB() & 0xffffff, Html.escape(text));
  }

  /** A copy of the pen that draws smooth lines and small text. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D pen = (Graphics2D) graphics.create();
    pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    pen.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 12));
    return pen;
  }

  /** A size that is enlarged by ImageJ's GUI scale. */
  public static Dimension scaled(int width, int height) {
    return new Dimension((int) (width * Prefs.getGuiScale()), (int) (height * Prefs.getGuiScale()));
  }

  /** A pen that enlarges all it draws by ImageJ's GUI scale. */
  public static Graphics2D scaledPen(Graphics graphics) {
    Graphics2D pen = smooth(graphics);
    pen.scale(Prefs.getGuiScale(), Prefs.getGuiScale());
    return pen;
  }

  /** A length on the screen, in the units of a {@link #scaledPen}. */
  public static int unscaled(int pixels) {
    return (int) Math.ceil(pixels / Prefs.getGuiScale());
  }

  public static Dimension unscaled(Dimension size) {
    return new Dimension(unscaled(size.width), unscaled(size.height));
  }

  public static void onKey(JComponent root, int key, Runnable action) {
    root.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_IN_FOCUSED_WINDOW);
  }

  public static Rectangle screen() {
    return GUI.getMaxWindowBounds(IJ.getInstance());
  }

  /** The screen's width in the units that ImageJ's GUI scale enlarges. */
  public static int screenWidth() {
    return unscaled(screen().width);
  }

  /** Sizes a window for its content and keeps it on the screen. A new one is centred. */
  public static void fit(Window window) {
    setFonts(window, new Font(Font.SANS_SERIF, Font.PLAIN, scaled(0, 12).height));
    boolean isNew = !window.isVisible();
    if (isNew) {
      window.pack();
    }
    Rectangle screen = screen();
    Dimension wanted = window.getPreferredSize();
    // A window that is cut short on one side needs room for a scroll bar on the other.
    int width =
        Math.min(screen.width, wanted.width + (wanted.height > screen.height ? SCROLL_BAR : 0));
    int height =
        Math.min(screen.height, wanted.height + (wanted.width > screen.width ? SCROLL_BAR : 0));
    int left = isNew ? screen.x + (screen.width - width) / 2 : window.getX();
    int top = isNew ? screen.y + (screen.height - height) / 2 : window.getY();
    window.setBounds(
        Math.max(screen.x, Math.min(left, screen.x + screen.width - width)),
        Math.max(screen.y, Math.min(top, screen.y + screen.height - height)),
        width,
        height);
    window.validate();
  }

  /** Swing's own font is bold, and does not follow ImageJ's GUI scale. */
  private static void setFonts(Component part, Font font) {
    part.setFont(font);
    if (part instanceof Container) {
      Arrays.stream(((Container) part).getComponents()).forEach(child -> setFonts(child, font));
    }
  }

  /** Asks a question that has two answers, and returns whether the user chose the first. */
  public static boolean confirm(String text, String yes, String no) {
    int[] answer = {JOptionPane.CLOSED_OPTION};
    onEventThread(() ->
        answer[0] =
            JOptionPane.showOptionDialog(
                null,
                wrapped(text, 380),
                "Homotopy MRI",
                JOptionPane.DEFAULT_OPTION,
                JOptionPane.QUESTION_MESSAGE,
                null,
                new String[] {yes, no},
                yes));
    return answer[0] == 0;
  }
}
