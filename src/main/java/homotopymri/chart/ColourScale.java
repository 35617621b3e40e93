package homotopymri.chart;

import homotopymri.array.Plane;
import java.awt.image.BufferedImage;

/**
 * A colour map for values from 0 to 1. Its brightness only increases, so it can be read in grey and
 * with any colour vision.
 */
public final class ColourScale {
  public static final ColourScale GREY = new ColourScale(0x000000, 0xffffff);
  public static final ColourScale HEAT =
      new ColourScale(0x000000, 0x46146e, 0xb43755, 0xf58719, 0xffffb4);

  private final int[] stops;

  private ColourScale(int... stops) {
    this.stops = stops;
  }

  /** Returns the colour of a value. One outside 0 to 1 gets the colour of the nearer end. */
  public int rgb(double fraction) {
    double place = (fraction > 0 ? Math.min(1, fraction) : 0) * (stops.length - 1);
    int below = Math.min((int) place, stops.length - 2);
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[below] >> shift) & 0xff;
      int to = (stops[below + 1] >> shift) & 0xff;
      rgb |= (int) Math.round(from + (place - below) * (to - from)) << shift;
    }
    return rgb;
  }

  /** Draws a plane, with {@code top} at the bright end of the scale. */
  public BufferedImage paint(Plane plane, double top) {
    return paint(plane, 0, top);
  }

  /** The same, with {@code bottom} at the dark end. */
  public BufferedImage paint(Plane plane, double bottom, double top) {
    BufferedImage picture =
        new BufferedImage(plane.width(), plane.height(), BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < plane.height(); y++) {
      for (int x = 0; x < plane.width(); x++) {
        picture.setRGB(x, y, rgb((plane.get(x, y) - bottom) / (top - bottom)));
      }
    }
    return picture;
  }
}
