package homotopymri.plugin.window;

import homotopymri.array.Plane;
import ij.ImagePlus;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Image;
import java.util.Optional;

/** An image that is drawn on a logarithmic scale. Its pixels keep their values. */
public final class LogImage extends CaptionedImage {
  public static final String CAPTION = "log scale, 3 decades";

  /** K-space is white from this fraction of its peak on, because only a few samples are larger. */
  public static final double KSPACE_WHITE = 0.02;

  private static final double DECADES = 3;

  public LogImage(ImagePlus plain) {
    super(plain);
  }

  private LogImage() {
    caption = CAPTION;
  }

  /** Returns an empty log image. ImageJ makes duplicates and substacks from it. */
  @Override
  public ImagePlus createImagePlus() {
    LogImage copy = new LogImage();
    copy.setType(getType());
    copy.setCalibration(getCalibration());
    Optional.ofNullable(getInfoProperty()).ifPresent(info -> copy.setProperty("Info", info));
    return copy;
  }

  /** Maps the three decades of magnitude below {@code white} to grey levels from 0 to 1. */
  public static Plane levels(Plane plane, double white) {
    Plane levels = new Plane(plane.width(), plane.height());
    for (int y = 0; y < plane.height(); y++) {
      for (int x = 0; x < plane.width(); x++) {
        double level = 1 + Math.log10(Math.abs(plane.get(x, y)) / white) / DECADES;
        levels.set(x, y, (float) Math.max(0, Math.min(1, level)));
      }
    }
    return levels;
  }

  @Override
  public void updateImage() {
    img = null;
  }

  /** Draws the image with the top of the display range as white, so Brightness/Contrast works. */
  @Override
  public Image getImage() {
    Image drawn = img;
    if (drawn != null
        || !(ip instanceof FloatProcessor)
        || ip.getMinThreshold() != ImageProcessor.NO_THRESHOLD
        || !(ip.getMax() > 0)) {
      return super.getImage();
    }
    Plane grey = levels(Plane.of(width, height, (float[]) ip.getPixels()), ip.getMax());
    ImageProcessor levels = new FloatProcessor(width, height, grey.toArray(), ip.getColorModel());
    levels.setMinAndMax(0, 1);
    drawn = levels.createImage();
    img = drawn;
    return drawn;
  }
}
