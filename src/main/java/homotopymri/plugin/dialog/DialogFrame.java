package homotopymri.plugin.dialog;

import homotopymri.plugin.window.Manual;
import homotopymri.plugin.window.Widgets;
import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** A modal dialog with OK, Cancel and Help. Its content scrolls on a small screen. */
final class DialogFrame {
  final JDialog window;

  /** The buttons at the left, to which a dialog adds its own. */
  final JPanel ownButtons = new JPanel(new FlowLayout(FlowLayout.LEFT));

  /** What stays in sight above the buttons, however far the content is scrolled. */
  final JPanel footer = new JPanel(new BorderLayout());

  private boolean accepted;

  /** OK closes it only if {@code mayClose} agrees. */
  DialogFrame(@Nullable Window owner, String title, String helpPage, BooleanSupplier mayClose) {
    window = new JDialog(owner, title, Dialog.ModalityType.APPLICATION_MODAL);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    JButton ok =
        Widgets.button(
            "OK",
            "",
            () -> {
              accepted = mayClose.getAsBoolean();
              if (accepted) {
                window.dispose();
              }
            });
    JPanel usual = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    usual.add(Widgets.button("Help", "", () -> Manual.open(helpPage, window)));
    usual.add(Widgets.button("Cancel", "", window::dispose));
    usual.add(ok);
    JPanel below = new JPanel(new BorderLayout());
    footer.setBorder(BorderFactory.createEmptyBorder(0, 10, 0, 10));
    below.add(footer, BorderLayout.NORTH);
    below.add(ownButtons, BorderLayout.WEST);
    below.add(usual, BorderLayout.EAST);
    window.add(below, BorderLayout.SOUTH);
    window.getRootPane().setDefaultButton(ok);
    Widgets.onKey(window.getRootPane(), KeyEvent.VK_ESCAPE, window::dispose);
  }

  /** Holds a part at the top left, where a layout would centre or stretch it. */
  static JPanel atTop(JComponent part) {
    JPanel holder = new JPanel(new FlowLayout(FlowLayout.LEFT, 4, 4));
    holder.add(part);
    return holder;
  }

  /** Shows the dialog until it is closed, and returns whether that was by OK. */
  boolean show(JComponent content) {
    JScrollPane scrolled = new JScrollPane(content);
    scrolled.setBorder(BorderFactory.createEmptyBorder(4, 4, 4, 4));
    scrolled.getVerticalScrollBar().setUnitIncrement(16);
    window.add(scrolled, BorderLayout.CENTER);
    Widgets.fit(window);
    window.setVisible(true);
    // An Esc that closed the dialog or its help must not stop the work that follows.
    IJ.resetEscape();
    return accepted;
  }
}
