package homotopymri.plugin.window;

import java.awt.Canvas;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.ArrayList;
import java.util.List;

/** A component that wraps text into a fixed number of lines, which AWT's label cannot do. */
public final class TextLines extends Canvas {
  private static final long serialVersionUID = 1;
  private static final int LINE = 15;
  public static final Color ALERT = new Color(0xb00000);

  private final int lines;
  private String text = "";
  private String warning = "";

  /** Makes an empty component. {@code width} is in pixels, before ImageJ's GUI scale is applied. */
  TextLines(int lines, int width) {
    this.lines = lines;
    setFont(new Font(Font.SANS_SERIF, Font.PLAIN, Widgets.scaled(0, 12).height));
    setPreferredSize(Widgets.scaled(width, lines * LINE + 2));
    setFocusable(false);
  }

  /** Returns a component that is just as high as the text needs, up to {@code maxLines}. */
  static TextLines fitting(String text, String warning, int spareLines, int maxLines, int width) {
    TextLines probe = new TextLines(1, width);
    int needed = probe.wrap(text).size() + probe.wrap(warning).size() + spareLines;
    TextLines fitted = new TextLines(Math.min(maxLines, needed), width);
    fitted.setText(text, warning);
    return fitted;
  }

  /** Shows {@code text} in black, and {@code warning} in red below it. Either may be empty. */
  void setText(String text, String warning) {
    this.text = text;
    this.warning = warning;
    repaint();
  }

  @Override
  public void paint(Graphics pen) {
    ((Graphics2D) pen)
        .setRenderingHint(
            RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    List<String> wrapped = wrap(text);
    int firstRed = wrapped.size();
    wrapped.addAll(wrap(warning));
    for (int i = 0; i < Math.min(lines, wrapped.size()); i++) {
      boolean isCut = i == lines - 1 && wrapped.size() > lines;
      pen.setColor(i < firstRed ? Color.BLACK : ALERT);
      pen.drawString(
          wrapped.get(i) + (isCut ? "…" : ""), 0, (i + 1) * Widgets.scaled(0, LINE).height - 3);
    }
  }

  private List<String> wrap(String whole) {
    FontMetrics letters = getFontMetrics(getFont());
    return wrap(whole, letters, getPreferredSize().width - letters.stringWidth(" …"));
  }

  /** Breaks text into lines of at most {@code room} pixels. */
  public static List<String> wrap(String whole, FontMetrics letters, int room) {
    List<String> wrapped = new ArrayList<>();
    for (String paragraph : whole.isEmpty() ? new String[0] : whole.split("\n", -1)) {
      String line = "";
      for (String word : paragraph.split(" ", -1)) {
        if (!line.isEmpty() && letters.stringWidth(line + word) > room) {
          wrapped.add(line);
          line = "";
        }
        line += word + " ";
      }
      wrapped.add(line);
    }
    return wrapped;
  }
}
