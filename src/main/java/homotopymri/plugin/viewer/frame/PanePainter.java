package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.PanePicture;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.window.TextLines;
import homotopymri.plugin.window.Widgets;
import homotopymri.text.Numbers;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.Roi;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** The drawing of one pane, on the screen or in a figure: its picture, scale, ROI and caption. */
final class PanePainter {
  static final int CAPTION = 20;
  private static final int BAR_WIDTH = 8;
  private static final Color BACKGROUND = new Color(0x202020);
  private static final Color ROI = new Color(0x30e0ff);

  /** From this magnification on, pixels are drawn as squares. */
  private static final double SHARP_FROM = 3;

  private PanePainter() {}

  /** The part of a pane that is above its caption. */
  static Dimension pictureArea(Dimension pane) {
    return new Dimension(pane.width, Math.max(1, pane.height - CAPTION));
  }

  static void paint(Graphics graphics, Dimension size, PanePicture picture, ViewerState state) {
    Graphics2D pen = Widgets.smooth(graphics);
    pen.setColor(BACKGROUND);
    pen.fillRect(0, 0, size.width, size.height);
    pen.setColor(Color.WHITE);
    BufferedImage image = picture.image.orElse(null);
    if (image == null) {
      List<String> lines = TextLines.wrap(picture.caption, pen.getFontMetrics(), size.width - 24);
      for (int i = 0; i < lines.size(); i++) {
        pen.drawString(lines.get(i), 12, size.height / 3 + 16 * i);
      }
      return;
    }
    pen.drawString(picture.caption, 4, size.height - 6);
    Dimension area = pictureArea(size);
    pen.clipRect(0, 0, area.width, area.height);
    AffineTransform toPane =
        state.viewport.toPane(new Dimension(image.getWidth(), image.getHeight()), area);
    pen.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION,
        toPane.getScaleX() < SHARP_FROM
            ? RenderingHints.VALUE_INTERPOLATION_BILINEAR
            : RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
    // X11 may fill a row that the image covers only in part with stray pixels.
    Rectangle2D place = toPane.createTransformedShape(image.getRaster().getBounds()).getBounds2D();
    Graphics2D inside = (Graphics2D) pen.create();
    inside.clipRect(
        (int) place.getX() + 1,
        (int) place.getY() + 1,
        (int) place.getWidth() - 1,
        (int) place.getHeight() - 1);
    inside.drawImage(image, toPane, null);
    if (picture.layer.isSpatial()) {
      pen.setColor(ROI);
      state.roi().ifPresent(roi -> pen.draw(toPane.createTransformedShape(outline(roi))));
      if (!picture.layer.isImage()) {
        paintScale(pen, area, picture);
      }
    }
  }

  private static Shape outline(Roi roi) {
    if (roi instanceof Line) {
      Line line = (Line) roi;
      // A line's whole coordinates are the centres of pixels.
      return new Line2D.Double(line.x1d + 0.5, line.y1d + 0.5, line.x2d + 0.5, line.y2d + 0.5);
    }
    return roi instanceof OvalRoi
        ? new Ellipse2D.Double(
            roi.getXBase(), roi.getYBase(), roi.getFloatWidth(), roi.getFloatHeight())
        : roi.getPolygon();
  }

  private static void paintScale(Graphics2D pen, Dimension area, PanePicture picture) {
    int left = area.width - BAR_WIDTH - 4;
    int top = 20;
    int height = area.height / 3;
    for (int y = 0; y < height; y++) {
      pen.setColor(new Color(picture.colours.rgb(1 - (double) y / height)));
      pen.fillRect(left, top + y, BAR_WIDTH, 1);
    }
    pen.setColor(Color.WHITE);
    pen.drawRect(left, top, BAR_WIDTH, height);
    for (int end = 0; end < 2; end++) {
      String value = Numbers.significant(picture.range[end], 2);
      int width = pen.getFontMetrics().stringWidth(value);
      int baseline = end == 0 ? top + height + 14 : top - 5;
      pen.setColor(BACKGROUND);
      pen.fillRect(area.width - 6 - width, baseline - 12, width + 4, 15);
      pen.setColor(Color.WHITE);
      pen.drawString(value, area.width - 4 - width, baseline);
    }
  }
}
