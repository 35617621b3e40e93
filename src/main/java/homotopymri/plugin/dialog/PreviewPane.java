package homotopymri.plugin.dialog;

import homotopymri.BadInputException;
import homotopymri.message.Progress;
import homotopymri.message.Wording;
import homotopymri.plugin.window.Widgets;
import homotopymri.text.Html;
import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/**
 * The part of a dialog that shows a live {@link Preview}. Previews are computed on a background
 * thread, and a newer request cancels an older one.
 */
@SuppressWarnings("serial")
final class PreviewPane extends JPanel {
  private static final int MAX_SIDE = 196;
  private static final int MIN_SIDE = 120;

  /** The width of the fields beside it. */
  private static final int FIELDS_WIDTH = 580;

  private static final int GAP = 6;
  private static final int TILES = 3;
  private static final int TITLE = 16;

  /** The delay before work starts, so that a half-typed number gets no preview. */
  private static final int PAUSE_MILLISECONDS = 60;

  private final int side =
      Math.max(MIN_SIDE, Math.min(MAX_SIDE, (Widgets.screenWidth() - FIELDS_WIDTH) / TILES - GAP));
  private final Component pictures = new Pictures();
  private final JLabel text = new JLabel();

  private final Preview.Maker maker;
  private final Wording wording;
  private final AtomicInteger latest = new AtomicInteger();
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Homotopy MRI preview");
        thread.setDaemon(true);
        return thread;
      });
  private Preview shown = new Preview("");
  private boolean stale;

  PreviewPane(Preview.Maker maker, Wording wording) {
    super(new BorderLayout());
    text.setName("preview");
    text.setVerticalAlignment(JLabel.TOP);
    text.setPreferredSize(Widgets.scaled(TILES * (side + GAP), 125));
    add(pictures, BorderLayout.NORTH);
    add(text, BorderLayout.CENTER);
    setBorder(BorderFactory.createEmptyBorder(2, 10, 0, 0));
    this.maker = maker;
    this.wording = wording;
  }

  /** Starts a preview of the form's current values, and returns without waiting for it. */
  void request(Form form) {
    if (worker.isShutdown()) {
      return;
    }
    int ticket = latest.incrementAndGet();
    try {
      Function<Progress, Preview> work = maker.prepare(form.values());
      stale = true;
      text.setText("Working on the preview...");
      pictures.repaint();
      worker.execute(() -> make(work, ticket));
    } catch (BadInputException e) {
      show(Preview.ofRefusal(e));
    }
  }

  private void make(Function<Progress, Preview> work, int ticket) {
    Progress watch =
        fraction -> {
          if (latest.get() != ticket) {
            throw new CancellationException();
          }
        };
    try {
      watch.reached(0);
      IJ.wait(PAUSE_MILLISECONDS);
      watch.reached(0);
      deliver(work.apply(watch), ticket);
    } catch (CancellationException outdated) {
      // A newer request has taken its place.
    } catch (BadInputException e) {
      deliver(Preview.ofRefusal(e), ticket);
    } catch (RuntimeException | OutOfMemoryError e) {
      deliver(new Preview("There is no preview: " + e), ticket);
    }
  }

  private void deliver(Preview preview, int ticket) {
    EventQueue.invokeLater(() -> {
      if (latest.get() == ticket) {
        show(preview);
      }
    });
  }

  private void show(Preview preview) {
    shown = preview;
    stale = false;
    String warning = preview.warning.map(message -> message.line(wording)).orElse("");
    String advice =
        Html.escape(preview.advice.map(sentences -> sentences.in(wording) + " ").orElse(""));
    text.setText(
        Widgets.wrapped(preview.text.in(wording) + "\n", TILES * (side + GAP))
            + "<b>"
            + advice
            + "</b>"
            + Widgets.coloured(warning, Widgets.alertText()));
    text.setToolTipText(text.getText());
    pictures.repaint();
  }

  /**
   * Cancels the preview and waits for it, because it reads the image that the real run will read.
   */
  void stop() {
    latest.incrementAndGet();
    worker.shutdown();
    try {
      worker.awaitTermination(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private final class Pictures extends JComponent {

    Pictures() {
      setPreferredSize(Widgets.scaled(TILES * (side + GAP), TITLE + side));
      setFocusable(false);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D pen = Widgets.scaledPen(graphics);
      pen.setFont(pen.getFont().deriveFont(side < 160 ? 10f : 12f));
      // Outdated scores are greyed out.
      pen.setColor(stale ? Color.GRAY : text.getForeground());
      shown.tiles.forEach((title, tile) -> {
        double zoom = (double) side / Math.max(tile.getWidth(), tile.getHeight());
        pen.drawString(title, 0, TITLE - 4);
        int width = (int) Math.ceil(zoom * tile.getWidth());
        int height = (int) Math.ceil(zoom * tile.getHeight());
        pen.drawImage(
            tile.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, TITLE, null);
        pen.translate(side + GAP, 0);
      });
    }
  }
}
