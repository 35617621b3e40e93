package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.Layer;
import homotopymri.plugin.viewer.Pane;
import homotopymri.plugin.viewer.PanePicture;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.viewer.frame.Toolbar.Tool;
import homotopymri.plugin.window.Widgets;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.geom.Point2D;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;

/** One pane on the screen: the list of what it can show, its buttons, and its picture. */
@SuppressWarnings("serial")
final class PaneView extends JPanel {
  private static final double ZOOM_STEP = 1.25;

  private final ViewerState state;
  private final int index;
  private final Viewer viewer;
  private final JComboBox<String> list = Widgets.list();
  private final JButton action;
  private final Picture canvas = new Picture();
  private PanePicture picture;
  private boolean updating;

  PaneView(Viewer viewer, ViewerState state, int index) {
    super(new BorderLayout());
    this.viewer = viewer;
    this.state = state;
    this.index = index;
    picture = new PanePicture(state, state.panes().get(index));
    List<Pane> choices = state.choices();
    choices.forEach(pane -> list.addItem(state.title(pane)));
    list.setMaximumRowCount(Layer.values().length);
    list.setName("pane " + (index + 1));
    list.addActionListener(event -> {
      if (!updating) {
        state.show(index, choices.get(list.getSelectedIndex()));
      }
    });
    action = Widgets.button("Open", "", this::act);
    JPanel header = new JPanel(new BorderLayout());
    header.add(list, BorderLayout.CENTER);
    header.add(action, BorderLayout.EAST);
    add(header, BorderLayout.NORTH);
    add(canvas, BorderLayout.CENTER);
    canvas.setName("picture " + (index + 1));
    Mouse mouse = new Mouse();
    canvas.addMouseListener(mouse);
    canvas.addMouseMotionListener(mouse);
    canvas.addMouseWheelListener(mouse);
  }

  private Pane pane() {
    return state.panes().get(index);
  }

  void update() {
    picture = picture.refreshed(state, pane());
    updating = true;
    list.setSelectedIndex(state.choices().indexOf(pane()));
    updating = false;
    boolean present = picture.image.isPresent();
    boolean computable =
        !present && pane().layer.option().isPresent() && !PanePicture.wasAskedFor(state, pane());
    action.setText(computable ? "Compute" : "Open");
    action.setToolTipText(computable ? "Run again, with this map" : "Open this as an ImageJ image");
    action.setEnabled(present || computable);
    canvas.repaint();
  }

  private void act() {
    if (picture.image.isPresent()) {
      viewer.open(pane(), picture);
    } else {
      viewer.compute(pane());
    }
  }

  private final class Picture extends JComponent {
    @Override
    protected void paintComponent(Graphics graphics) {
      PanePainter.paint(Widgets.scaledPen(graphics), Widgets.unscaled(getSize()), picture, state);
    }
  }

  private final class Mouse extends MouseAdapter {
    /** Where the button went down, in the pixels of the image. */
    private Point2D start = new Point2D.Double();

    private Dimension imageSize() {
      return picture
          .image
          .map(image -> new Dimension(image.getWidth(), image.getHeight()))
          .orElse(new Dimension(1, 1));
    }

    private Point2D place(MouseEvent event) {
      return state.viewport.toImage(
          new Point(Widgets.unscaled(event.getX()), Widgets.unscaled(event.getY())),
          imageSize(),
          PanePainter.pictureArea(Widgets.unscaled(canvas.getSize())));
    }

    private boolean draws(MouseEvent event) {
      return viewer.tool() != Tool.MOVE
          && picture.layer.isSpatial()
          && picture.image.isPresent()
          && SwingUtilities.isLeftMouseButton(event);
    }

    @Override
    public void mousePressed(MouseEvent event) {
      start = place(event);
      if (draws(event)) {
        state.setRoi(null);
      }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      Point2D end = place(event);
      Dimension size = imageSize();
      if (draws(event)) {
        state.setRoi(roi(pixel(start, size), pixel(end, size)));
      } else {
        state.viewport.move(
            (start.getX() - end.getX()) / size.width, (start.getY() - end.getY()) / size.height);
        getParent().repaint();
      }
    }

    private Point pixel(Point2D place, Dimension size) {
      return new Point(
          Math.max(0, Math.min(size.width - 1, (int) place.getX())),
          Math.max(0, Math.min(size.height - 1, (int) place.getY())));
    }

    private Roi roi(Point from, Point to) {
      if (viewer.tool() == Tool.LINE) {
        return new Line(from.getX(), from.getY(), to.getX(), to.getY());
      }
      Rectangle box = new Rectangle(from.x, from.y, 1, 1).union(new Rectangle(to.x, to.y, 1, 1));
      return viewer.tool() == Tool.OVAL
          ? new OvalRoi(box.x, box.y, box.width, box.height)
          : new Roi(box);
    }

    @Override
    public void mouseWheelMoved(MouseWheelEvent event) {
      Point2D place = place(event);
      Dimension size = imageSize();
      state.viewport.zoom(
          Math.pow(ZOOM_STEP, -event.getPreciseWheelRotation()),
          place.getX() / size.width,
          place.getY() / size.height);
      getParent().repaint();
    }
  }
}
