package homotopymri.io.simple;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.io.array.Stack;
import homotopymri.io.bytes.FileNames;
import homotopymri.io.bytes.Outputs;
import homotopymri.kernel.Planes;
import homotopymri.message.Notes;
import homotopymri.text.Numbers;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The writer of PNG files: grey planes, and pictures such as plots. PNG holds only integers, so a
 * plane is rescaled if rounding would lose too much.
 */
public final class PngWriter {
  private static final int MIN_UNSCALED_PEAK = 32;

  /** The reconstruction of an 8-bit image may overshoot 255 a little. */
  private static final int MAX_8_BIT_PEAK = 320;

  private PngWriter() {}

  public static void write(Outputs outputs, Path target, Stack stack, Notes notes) {
    Plane plane = stack.plane(0).real();
    float peak = Planes.peak(plane);
    if (Float.isNaN(plane.get(0, 0))) {
      // Black would read as zero, such as no error.
      notes.warn(target + " is all white, because its values are unknown and PNG cannot hold NaN.");
      Plane white = new Plane(plane.width(), plane.height());
      IntStream.range(0, white.height()).forEach(y -> Arrays.fill(white.row(y), 0xff));
      outputs.write(target, content(grey(white, 1, false)));
      return;
    }
    boolean unscaled = peak == 0 || (peak >= MIN_UNSCALED_PEAK && peak <= 0xffff);
    if (stack.values != Stack.Values.MASK) {
      notes.note(
          "PNG holds whole numbers from 0 up"
              + (unscaled ? "" : ", so " + Numbers.significant(peak, 4) + " is scaled to 255")
              + ". Write .tif or .npy for the exact values.");
    }
    double gain = unscaled ? 1 : 255 / peak;
    outputs.write(target, content(grey(plane, gain, unscaled && peak > MAX_8_BIT_PEAK)));
  }

  /**
   * Multiplies the values by {@code gain}, and rounds and clips them to 8 bits, or to 16 if {@code
   * deep}.
   */
  public static BufferedImage grey(Plane plane, double gain, boolean deep) {
    int type = deep ? BufferedImage.TYPE_USHORT_GRAY : BufferedImage.TYPE_BYTE_GRAY;
    BufferedImage image = new BufferedImage(plane.width(), plane.height(), type);
    for (int y = 0; y < plane.height(); y++) {
      for (int x = 0; x < plane.width(); x++) {
        long value = Math.max(0, Math.round(gain * plane.get(x, y)));
        image.getRaster().setSample(x, y, 0, (int) Math.min(deep ? 0xffff : 0xff, value));
      }
    }
    return image;
  }

  /** Checks, before any work is done, that a picture can go to {@code target}. */
  public static void reserve(Outputs outputs, Path target) {
    if (!FileNames.hasExtension(target, "png")) {
      throw new BadInputException(
          target + ": The picture is in colour, and is written as PNG. End its name in .png.");
    }
    outputs.reserve(target, 0);
  }

  public static Outputs.Content content(BufferedImage image) {
    return out -> {
      try (MemoryCacheImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
        ImageIO.write(image, "png", stream);
      }
    };
  }
}
