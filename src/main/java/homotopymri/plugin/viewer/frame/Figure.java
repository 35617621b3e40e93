package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.PanePicture;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.window.Widgets;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The whole view as one picture: its panes under their titles, and its plots beneath them. */
public final class Figure {
  private static final int SIDE = 360;
  private static final int TITLE = 22;
  private static final int PLOT_HEIGHT = 220;
  private static final int GAP = 4;

  private Figure() {}

  /** With several runs there are two rows, so that each error is under its result. */
  static int rows(ViewerState state) {
    return state.runs().size() > 1 ? 2 : 1;
  }

  public static BufferedImage of(ViewerState state) {
    int columns = state.panes().size() / rows(state);
    Dimension pane = new Dimension(SIDE, SIDE + PanePainter.CAPTION);
    int plotTop = rows(state) * (TITLE + pane.height) + GAP;
    int settingsTop = plotTop + PLOT_HEIGHT;
    BufferedImage figure =
        new BufferedImage(
            columns * (SIDE + GAP) - GAP,
            settingsTop + TITLE * state.runs().size() + GAP,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = Widgets.smooth(figure.createGraphics());
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, figure.getWidth(), figure.getHeight());
    pen.setColor(Color.BLACK);
    for (int i = 0; i < state.panes().size(); i++) {
      PanePicture picture = new PanePicture(state, state.panes().get(i));
      int left = i % columns * (SIDE + GAP);
      int top = i / columns * (TITLE + pane.height) + TITLE;
      pen.drawString(picture.title, left + 4, top - 6);
      PanePainter.paint(pen.create(left, top, pane.width, pane.height), pane, picture, state);
    }
    List<PlotView> plots = new ArrayList<>(Collections.singleton(PlotView.ofPath(state)));
    PlotView.line(state).ifPresent(line -> plots.add(PlotView.ofLine(state)));
    Dimension plot = new Dimension(figure.getWidth() / plots.size(), PLOT_HEIGHT);
    for (int i = 0; i < plots.size(); i++) {
      plots.get(i).paint(pen.create(i * plot.width, plotTop, plot.width, plot.height), plot);
    }
    for (int run = 0; run < state.runs().size(); run++) {
      String step = run == state.activeIndex() ? " " + state.describeStep() : "";
      pen.drawString(state.describeRun(run) + "." + step, 4, settingsTop + TITLE * run + 16);
    }
    return figure;
  }
}
