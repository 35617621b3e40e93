package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.Curves;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.window.Widgets;
import ij.gui.Line;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import javax.swing.JComponent;

/** A plot of the viewer's state. It is drawn anew whenever it is painted. */
@SuppressWarnings("serial")
final class PlotView extends JComponent {
  private final Consumer<CurvePainter> content;

  private PlotView(String name, Consumer<CurvePainter> content) {
    this.content = content;
    setName(name);
  }

  /** The curve along the path. A click or a drag moves λ. */
  static PlotView ofPath(ViewerState state) {
    return new PlotView(
            "path plot",
            painter -> {
              if (state.active().steps() > 1) {
                painter.paint(Curves.alongPath(state));
              } else {
                painter.paint(state.describeStep());
              }
            })
        .clickable(() -> Curves.alongPath(state), index -> state.setStep(index + 1));
  }

  /** The PSNR of each frame or slice. A click or a drag goes there. */
  static PlotView ofStack(ViewerState state) {
    IntConsumer show =
        index -> {
          if (state.active().frames() > 1) {
            state.setFrame(index);
          } else {
            state.setPosition(index);
          }
        };
    return new PlotView("stack plot", painter -> painter.paint(Curves.alongStack(state)))
        .clickable(() -> Curves.alongStack(state), show);
  }

  /** The profile along the line, or for a series its x-t picture. */
  static PlotView ofLine(ViewerState state) {
    return new PlotView(
        "line plot",
        painter -> {
          Line line = line(state).orElse(null);
          if (line == null) {
            painter.paint("Choose Line above, and drag across an image.");
          } else if (state.active().frames() > 1) {
            painter.paint(Curves.xtPictures(state, line));
          } else {
            painter.paint(Curves.alongLine(state, line));
          }
        });
  }

  static Optional<Line> line(ViewerState state) {
    return state.roi().filter(Line.class::isInstance).map(Line.class::cast);
  }

  private PlotView clickable(Supplier<Curves> curves, IntConsumer moveTo) {
    MouseAdapter mouse =
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            getRootPane().requestFocusInWindow();
            moveTo.accept(
                CurvePainter.indexAt(
                    Widgets.unscaled(event.getX()),
                    Widgets.unscaled(getWidth()),
                    curves.get().length()));
          }

          @Override
          public void mouseDragged(MouseEvent event) {
            mousePressed(event);
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
    setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
    return this;
  }

  void paint(Graphics graphics, Dimension size) {
    content.accept(new CurvePainter(graphics, size));
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    paint(Widgets.scaledPen(graphics), Widgets.unscaled(getSize()));
  }
}
