package homotopymri.plugin.window;

import homotopymri.text.Resource;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.swing.JDialog;
import javax.swing.JEditorPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The manual that ships in the jar, and the window that shows it. It needs no browser. */
public final class Manual {
  private static final String DOCS = "/homotopymri/manual/docs/";
  private static final String CONTENTS = "../README.md#documentation";
  private static final int PAGE_WIDTH = 960;

  private static final Pattern HEADING = Pattern.compile("<h(\\d)>(.*?)</h\\1>");
  private static final Pattern IMAGE = Pattern.compile("<img src=\"([^\"]*)\"");
  private static final String STYLE =
      "<style>body {margin: 12px} a {color: #0645ad} pre {background: #f0f0f0; padding: 6px} th"
          + " {text-align: left; background: #e8e8e8}</style>";

  private final JEditorPane view = Widgets.page();
  private final Deque<URI> history = new ArrayDeque<>();
  private final int width = Math.min(Widgets.scaled(PAGE_WIDTH, 0).width, Widgets.screen().width);

  private Manual() {}

  /**
   * Opens a page such as "imagej.md#the-viewer". The window belongs to {@code owner}, which may be
   * modal.
   */
  public static void open(String page, Window owner) {
    Manual manual = new Manual();
    JDialog window = new JDialog(owner, "Homotopy MRI: manual");
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT));
    buttons.add(Widgets.button("Back", "", manual::goBack));
    buttons.add(Widgets.button("Contents", "", () -> manual.go(address(CONTENTS))));
    buttons.add(Widgets.button("Close", "", window::dispose));
    JScrollPane scrolled = new JScrollPane(manual.view);
    scrolled.setPreferredSize(new Dimension(manual.width, manual.width));
    window.add(buttons, BorderLayout.NORTH);
    window.add(scrolled, BorderLayout.CENTER);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Widgets.onKey(window.getRootPane(), KeyEvent.VK_ESCAPE, window::dispose);
    manual.view.addHyperlinkListener(event -> {
      if (event.getEventType().equals(HyperlinkEvent.EventType.ACTIVATED)) {
        manual.follow(event.getDescription());
      }
    });
    Widgets.fit(window);
    window.setVisible(true);
    manual.go(address(page));
  }

  public static URI address(String page) {
    return URI.create(DOCS).resolve(page);
  }

  private void follow(String link) {
    URI target = history.getFirst().resolve(link);
    if (target.isAbsolute()) {
      Windows.browse(target);
    } else if (target.getPath().endsWith(".md")
        && Manual.class.getResource(target.getPath()) != null) {
      go(target);
    }
  }

  private void goBack() {
    if (history.size() > 1) {
      history.pop();
      go(history.pop());
    }
  }

  private void go(URI page) {
    history.push(page);
    view.setText(html(page, width - 70));
    view.setCaretPosition(0);
    if (page.getFragment() != null) {
      // The page is laid out only after this event.
      EventQueue.invokeLater(() -> view.scrollToReference(page.getFragment()));
    }
  }

  /** A page as the simple HTML that Swing draws, with its pictures no wider than {@code width}. */
  public static String html(URI page, int width) {
    List<Extension> tables = Collections.singletonList(TablesExtension.create());
    String html =
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(
                Parser.builder()
                    .extensions(tables)
                    .build()
                    .parse(Resource.text(Manual.class, page.getPath())));
    html =
        replace(
            html,
            HEADING,
            heading ->
                String.format(
                    "<h%s><a name=\"%s\">%s</a></h%1$s>",
                    heading.group(1), anchor(heading.group(2)), heading.group(2)));
    html = replace(html, IMAGE, image -> picture(page.resolve(image.group(1)), width));
    return "<html><head>"
        + STYLE
        + "</head><body>"
        + html.replace("<table>", "<table border=1 cellspacing=0 cellpadding=3>")
            .replaceAll("</?t(head|body)>", "");
  }

  /** The name that GitHub gives a heading, as the pages' links have it. */
  private static String anchor(String heading) {
    return heading
        .replaceAll("<[^>]*>|&\\w+;", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\d _-]", "")
        .replace(' ', '-');
  }

  private static String picture(URI file, int maxWidth) {
    URL url = Objects.requireNonNull(Manual.class.getResource(file.getPath()), file::toString);
    try {
      BufferedImage image = ImageIO.read(url);
      int shown = Math.min(maxWidth, image.getWidth());
      return "<img src=\""
          + url
          + "\" width="
          + shown
          + " height="
          + image.getHeight() * shown / image.getWidth();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @SuppressWarnings("JdkObsolete") // Java 8's Matcher takes no StringBuilder.
  private static String replace(
      String text, Pattern pattern, Function<Matcher, String> replacement) {
    StringBuffer replaced = new StringBuffer();
    Matcher match = pattern.matcher(text);
    while (match.find()) {
      match.appendReplacement(replaced, Matcher.quoteReplacement(replacement.apply(match)));
    }
    return match.appendTail(replaced).toString();
  }
}
