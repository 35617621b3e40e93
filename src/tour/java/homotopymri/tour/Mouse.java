package homotopymri.tour;

import homotopymri.plugin.window.Widgets;
import ij.gui.ImageWindow;
import java.awt.AWTException;
import java.awt.Component;
import java.awt.Container;
import java.awt.Dialog;
import java.awt.Frame;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.plaf.basic.ComboPopup;

/** A user's hands and eyes. It finds parts by their name or text, and clicks where they are. */
final class Mouse {
  private static final long PATIENCE_MILLISECONDS = 90_000;

  private final Robot robot;
  private final Path pictures;

  Mouse(Path pictures) throws AWTException {
    this.pictures = pictures;
    robot = new Robot();
    robot.setAutoDelay(15);
  }

  <T> T await(String what, Supplier<Optional<T>> search) {
    long end = System.currentTimeMillis() + PATIENCE_MILLISECONDS;
    while (System.currentTimeMillis() < end) {
      List<T> found = new ArrayList<>();
      Widgets.onEventThread(() -> search.get().ifPresent(found::add));
      if (!found.isEmpty()) {
        return found.getFirst();
      }
      robot.delay(50);
    }
    photograph("failure", screen());
    throw new AssertionError("This did not happen: " + what);
  }

  void expect(String what, BooleanSupplier condition) {
    await(what, () -> Optional.of(true).filter(unused -> condition.getAsBoolean()));
  }

  static Optional<Window> shown(String title) {
    return Arrays.stream(Window.getWindows())
        .filter(Window::isShowing)
        .filter(window -> title.equals(titleOf(window)))
        .findFirst();
  }

  private static String titleOf(Window window) {
    return switch (window) {
      case ImageWindow image when image.getImagePlus() != null -> image.getImagePlus().getTitle();
      case Frame frame -> frame.getTitle();
      case Dialog dialog -> dialog.getTitle();
      default -> "";
    };
  }

  /** Waits for a window, and for the window manager to place it. */
  Window window(String title) {
    Window window = await("a window " + title, () -> shown(title));
    window.toFront();
    robot.delay(500);
    return window;
  }

  private static Stream<Component> parts(Component part) {
    return part instanceof Container parent
        ? Stream.concat(
            Stream.of(part), Arrays.stream(parent.getComponents()).flatMap(Mouse::parts))
        : Stream.of(part);
  }

  static Optional<Component> showing(Window window, String name) {
    return parts(window)
        .filter(Component::isShowing)
        .filter(part ->
            name.equals(part.getName())
                || (part instanceof AbstractButton button && name.equals(button.getText())))
        .findFirst();
  }

  /** All text that a window's labels and pages show. */
  static String text(Window window) {
    return parts(window)
        .filter(Component::isShowing)
        .map(part ->
            part instanceof JLabel label
                ? label.getText()
                : part instanceof JEditorPane page ? page.getText() : "")
        .collect(Collectors.joining(" "))
        .replaceAll("\\s+", " ");
  }

  void expectText(Window window, String words) {
    expect("the words " + words, () -> text(window).contains(words));
  }

  Component part(Window window, String name) {
    JComponent part = (JComponent) await("a part " + name, () -> showing(window, name));
    Widgets.onEventThread(() -> part.scrollRectToVisible(new Rectangle(part.getSize())));
    robot.waitForIdle();
    return part;
  }

  private void moveTo(Component part, double across, double down) {
    Point corner = part.getLocationOnScreen();
    Point place =
        new Point(
            corner.x + (int) (across * part.getWidth()),
            corner.y + (int) (down * part.getHeight()));
    if (!screen().contains(place)) {
      throw new AssertionError(part.getName() + " is off the screen.");
    }
    robot.mouseMove(place.x, place.y);
  }

  /** Drags between two places, which are fractions of the part's sides. */
  void drag(Component part, double left, double top, double right, double bottom) {
    moveTo(part, left, top);
    robot.mousePress(InputEvent.BUTTON1_DOWN_MASK);
    moveTo(part, (left + right) / 2, (top + bottom) / 2);
    moveTo(part, right, bottom);
    robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK);
    robot.delay(250);
  }

  void click(Component part, double across, double down) {
    drag(part, across, down, across, down);
  }

  void click(Window window, String name) {
    click(part(window, name), 0.5, 0.5);
  }

  /** Opens a drop-down list, and returns its rows. */
  JList<?> unfold(Window window, String name) {
    JComboBox<?> list = (JComboBox<?>) part(window, name);
    click(list, 0.5, 0.5);
    expect("an open list", list::isPopupVisible);
    return ((ComboPopup) list.getUI().getAccessibleChild(list, 0)).getList();
  }

  void pick(JList<?> rows, String item) {
    int index =
        IntStream.range(0, rows.getModel().getSize())
            .filter(i -> item.equals(rows.getModel().getElementAt(i)))
            .findFirst()
            .orElseThrow();
    Widgets.onEventThread(() -> rows.ensureIndexIsVisible(index));
    click(rows, 0.3, (rows.getCellBounds(index, index).getMaxY() - 6) / rows.getHeight());
  }

  void choose(Window window, String name, String item) {
    pick(unfold(window, name), item);
  }

  /** Replaces the text of a field by pasting, which needs no map of the keyboard. */
  void type(Window window, String name, String text) {
    click(part(window, name), 0.3, 0.5);
    paste(text);
  }

  void paste(String text) {
    Toolkit.getDefaultToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    press(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
  }

  void press(int... keys) {
    Arrays.stream(keys).forEach(robot::keyPress);
    Arrays.stream(keys).forEach(robot::keyRelease);
    robot.delay(200);
  }

  void wheel(Component part, int notches) {
    moveTo(part, 0.5, 0.5);
    robot.mouseWheel(notches);
  }

  static Rectangle screen() {
    return new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
  }

  void photograph(String name, Window window) {
    robot.mouseMove(screen().width - 1, screen().height - 1);
    robot.delay(300);
    photograph(name, window.getBounds());
  }

  void photograph(String name, Rectangle area) {
    robot.waitForIdle();
    try {
      ImageIO.write(
          robot.createScreenCapture(area.intersection(screen())),
          "png",
          pictures.resolve(name + ".png").toFile());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
