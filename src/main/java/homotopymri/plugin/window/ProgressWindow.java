package homotopymri.plugin.window;

import ij.IJ;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.event.KeyEvent;
import javax.swing.JDialog;
import javax.swing.JProgressBar;
import javax.swing.WindowConstants;
import org.jspecify.annotations.Nullable;

/** The small window that long work shows, with its progress and a Cancel button. Thread-safe. */
public final class ProgressWindow implements AutoCloseable {
  private static final int STEPS = 1000;

  private volatile boolean cancelled;

  /** Only the event thread uses these. */
  private @Nullable JDialog dialog;

  private @Nullable JProgressBar bar;

  public boolean isCancelled() {
    return cancelled;
  }

  /** Shows the progress, and first the window if it is not open. */
  public void show(double fraction, String status) {
    EventQueue.invokeLater(() -> {
      JProgressBar shown = bar == null ? open() : bar;
      shown.setValue((int) (fraction * STEPS));
      shown.setString(cancelled ? "Stopping..." : status);
    });
  }

  private JProgressBar open() {
    JProgressBar progress = new JProgressBar(0, STEPS);
    progress.setName("progress");
    progress.setStringPainted(true);
    progress.setPreferredSize(Widgets.scaled(340, 24));
    JDialog window = new JDialog(IJ.getInstance(), "Homotopy MRI is working");
    window.setLayout(new FlowLayout(FlowLayout.CENTER, 10, 10));
    window.add(progress);
    window.add(Widgets.button("Cancel", "", () -> cancelled = true));
    Widgets.onKey(window.getRootPane(), KeyEvent.VK_ESCAPE, () -> cancelled = true);
    window.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
    Widgets.fit(window);
    window.setVisible(true);
    dialog = window;
    bar = progress;
    return progress;
  }

  @Override
  public void close() {
    EventQueue.invokeLater(() -> {
      if (dialog != null) {
        dialog.dispose();
      }
      dialog = null;
      bar = null;
    });
  }
}
