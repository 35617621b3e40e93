package homotopymri.plugin.viewer;

import java.awt.Dimension;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;

/**
 * The zoom and the pan that all panes share. Places are fractions of an image's sides, so they also
 * suit k-space of another size.
 */
public final class Viewport {
  private static final double MAX_ZOOM = 32;

  /** At 1 the whole image fits its pane. */
  private double zoom = 1;

  private double centreX = 0.5;
  private double centreY = 0.5;

  /** The map from the pixels of an image to those of a pane. */
  public AffineTransform toPane(Dimension image, Dimension pane) {
    double scale = zoom * Math.min(pane.getWidth() / image.width, pane.getHeight() / image.height);
    return new AffineTransform(
        scale,
        0,
        0,
        scale,
        pane.getWidth() / 2 - scale * centreX * image.width,
        pane.getHeight() / 2 - scale * centreY * image.height);
  }

  /** The place in an image, in its pixels, that is under a point of the pane. */
  public Point2D toImage(Point2D point, Dimension image, Dimension pane) {
    AffineTransform map = toPane(image, pane);
    return new Point2D.Double(
        (point.getX() - map.getTranslateX()) / map.getScaleX(),
        (point.getY() - map.getTranslateY()) / map.getScaleY());
  }

  /** Zooms by a factor, so that the place (x, y) stays where it is. */
  public void zoom(double factor, double x, double y) {
    double before = zoom;
    zoom = Math.max(1, Math.min(MAX_ZOOM, zoom * factor));
    move((x - centreX) * (1 - before / zoom), (y - centreY) * (1 - before / zoom));
  }

  public void zoom(double factor) {
    zoom(factor, centreX, centreY);
  }

  /** Moves the centre, but never so far that the image's edge passes that of the whole view. */
  public void move(double right, double down) {
    double margin = 0.5 / zoom;
    centreX = Math.max(margin, Math.min(1 - margin, centreX + right));
    centreY = Math.max(margin, Math.min(1 - margin, centreY + down));
  }

  public void fit() {
    zoom(1 / MAX_ZOOM);
  }
}
