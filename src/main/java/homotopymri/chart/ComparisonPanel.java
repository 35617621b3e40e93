package homotopymri.chart;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.text.Numbers;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A picture that compares images with their reference. All have the same grey scale, and their
 * error maps have a common colour scale. Between an image and its error map, the same detail of
 * both stands enlarged side by side, so that it hides nothing.
 *
 * <p>Without a reference, it has one row: zero filling, the result and its estimated error.
 */
public final class ComparisonPanel {
  private static final int SIDE = 400;
  private static final int GAP = 6;
  private static final int LINE = 24;
  private static final int BAR_ROOM = 112;
  private static final int MAX_COLUMNS = 5;

  /** The side of the detail, as a fraction of the image's shorter side. */
  private static final double DETAIL = 0.15;

  /** A long label is set smaller, down to this size. */
  private static final int MIN_FONT = 11;

  /** The quantile at the top of each scale, so that a few bright pixels do not set it. */
  private static final double TOP_QUANTILE = 0.999;

  private static final Color MARK = new Color(0xf0e442);
  private static final Color OUTLINE = new Color(0x56b4e9);

  private final Plane reference;
  private final @Nullable Plane region;
  private final List<Entry> entries = new ArrayList<>();
  private int side;
  private int width;
  private int height;
  private @Nullable Plane mask;
  private String underReference = "";

  /** Null if there is a reference. */
  private @Nullable Estimate estimate;

  /** Starts a panel. {@code region} is not zero where the scores are taken, and is outlined. */
  public ComparisonPanel(Plane reference, @Nullable Plane region) {
    this.reference = ComplexPlane.of(reference).magnitude();
    this.region = region;
    withSide(SIDE);
  }

  /**
   * A panel of zero filling, a result and its estimated {@code error}, which is null if there is
   * none.
   */
  public static ComparisonPanel withoutReference(
      Plane zeroFilled, String name, Plane result, @Nullable Plane error) {
    // The result takes the reference's part: it sets the grey scale and picks the detail.
    ComparisonPanel panel = new ComparisonPanel(result, null);
    panel.estimate = new Estimate(ComplexPlane.of(zeroFilled).magnitude(), name, error);
    return panel;
  }

  /** Sets the line under the result's name, in a panel without a reference. */
  public void withEstimate(String scores) {
    Objects.requireNonNull(estimate).scores = scores;
  }

  /** Sets the longer side of each image, in pixels. The default suits print. */
  public ComparisonPanel withSide(int pixels) {
    side = pixels;
    double zoom = (double) side / Math.max(reference.width(), reference.height());
    width = Math.max(1, (int) Math.round(zoom * reference.width()));
    height = Math.max(1, (int) Math.round(zoom * reference.height()));
    return this;
  }

  public ComparisonPanel add(String name, String scores, Plane image) {
    Plane error = Planes.magnitudeError(image, reference);
    entries.add(new Entry(name, scores, ComplexPlane.of(image).magnitude(), error));
    return this;
  }

  /** Shows the sampling mask under the reference. */
  public ComparisonPanel withMask(Plane sampled) {
    mask = sampled;
    return this;
  }

  /** Says which slice of a stack this is, counted from 0. */
  public ComparisonPanel ofSlice(int slice, int slices) {
    underReference = slices == 1 ? "" : "slice " + (slice + 1) + " of " + slices;
    return this;
  }

  public BufferedImage draw() {
    return estimate == null ? drawWithReference() : draw(estimate);
  }

  private static Graphics2D penOn(BufferedImage all) {
    Graphics2D pen = all.createGraphics();
    pen.setBackground(Color.WHITE);
    pen.clearRect(0, 0, all.getWidth(), all.getHeight());
    return pen;
  }

  private int stride() {
    return Math.max(width, Math.min(side, 2 * SIDE / 3)) + GAP;
  }

  private BufferedImage draw(Estimate shown) {
    int stride = stride();
    int enlarged = (stride - 2 * GAP) / 2;
    BufferedImage all =
        new BufferedImage(
            3 * stride + 2 * BAR_ROOM,
            2 * LINE + 3 * GAP + height + enlarged,
            BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = penOn(all);
    double white = top(reference);
    Rectangle detail = detail();
    pen.translate(GAP, 2 * LINE + GAP);
    drawColumn(
        pen,
        "zero-filled",
        underReference,
        ColourScale.GREY.paint(shown.zeroFilled, white),
        detail);
    pen.translate(stride, 0);
    drawColumn(pen, shown.name, shown.scores, ColourScale.GREY.paint(reference, white), detail);
    markReference(pen, detail);
    pen.translate(stride, 0);
    bar(pen, ColourScale.GREY, "image", Numbers.significant(white, 3));
    pen.translate(BAR_ROOM, 0);
    if (shown.error == null) {
      // A black map would read as no error.
      write(pen, "estimated error", 0, -LINE - GAP, stride - GAP);
      pen.setColor(Color.LIGHT_GRAY);
      pen.fillRect(0, 0, width, height);
      write(pen, "No estimate.", GAP, height / 2, stride - GAP);
      write(pen, "A warning says why.", GAP, height / 2 + LINE, stride - GAP);
    } else {
      double worst = rounded(top(shown.error));
      drawColumn(
          pen,
          "estimated error",
          "without a reference",
          ColourScale.HEAT.paint(shown.error, worst),
          detail);
      pen.translate(stride, 0);
      bar(pen, ColourScale.HEAT, "error", Numbers.significant(worst, 2));
    }
    pen.dispose();
    return all;
  }

  /** Draws a picture with two lines above it, and its detail below. */
  private void drawColumn(
      Graphics2D pen, String name, String scores, BufferedImage picture, Rectangle detail) {
    write(pen, name, 0, -LINE - GAP, stride() - GAP);
    write(pen, scores, 0, -GAP, stride() - GAP);
    drawFitted(pen, picture, 0);
    drawDetail(pen, picture, detail, 0, (stride() - 2 * GAP) / 2);
  }

  private BufferedImage drawWithReference() {
    int bands = Planes.pieces(entries.size() + 1, MAX_COLUMNS);
    int columns = Planes.pieces(entries.size() + 1, bands);
    int stride = stride();
    int enlarged = (stride - 2 * GAP) / 2;
    int errorTop = height + enlarged + 2 * GAP;
    int band = 2 * (LINE + GAP) + errorTop + height;
    BufferedImage all =
        new BufferedImage(columns * stride + BAR_ROOM, bands * band, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = penOn(all);
    double white = top(reference);
    double worst = worstError();
    Rectangle detail = detail();
    for (int i = 0; i <= entries.size(); i++) {
      int left = GAP + i % columns * stride;
      int top = i / columns * band + 2 * LINE + GAP;
      Entry entry =
          i == 0
              ? new Entry("reference", underReference, reference, reference)
              : entries.get(i - 1);
      pen.translate(left, top);
      drawColumn(pen, entry.name, entry.scores, ColourScale.GREY.paint(entry.image, white), detail);
      if (i > 0) {
        BufferedImage error = ColourScale.HEAT.paint(entry.error, worst);
        drawDetail(pen, error, detail, enlarged + GAP, enlarged);
        drawFitted(pen, error, errorTop);
      } else {
        markReference(pen, detail);
        if (mask != null) {
          drawFitted(pen, ColourScale.GREY.paint(mask, 1), errorTop);
        }
      }
      pen.translate(-left, -top);
    }
    pen.translate(columns * stride + GAP, 2 * LINE + GAP);
    bar(pen, ColourScale.GREY, "image", Numbers.significant(white, 3));
    pen.translate(0, errorTop);
    bar(pen, ColourScale.HEAT, "error", Numbers.significant(worst, 2));
    pen.dispose();
    return all;
  }

  /**
   * Returns the top of the error scale. The second worst image sets it, so that a poor baseline
   * does not turn all other error maps black.
   */
  private double worstError() {
    double[] tops = entries.stream().mapToDouble(entry -> top(entry.error)).sorted().toArray();
    double chosen =
        tops.length == 0
            ? 0
            : Math.max(tops[Math.max(0, tops.length - 2)], tops[tops.length - 1] / 4);
    return rounded(chosen);
  }

  private static double rounded(double top) {
    return top > 0 ? Double.parseDouble(Numbers.significant(top, 2)) : 1;
  }

  private static double top(Plane plane) {
    float[] values = plane.toArray();
    Arrays.sort(values);
    float top = values[(int) (TOP_QUANTILE * (values.length - 1))];
    return top > 0 ? top : values[values.length - 1];
  }

  /**
   * Returns the square near the middle where the reference has most edges. It depends on the
   * reference alone, so no method is favoured.
   */
  private Rectangle detail() {
    int side = Math.max(1, (int) (DETAIL * Math.min(reference.width(), reference.height())));
    List<Rectangle> candidates = new ArrayList<>();
    for (int row = 0; row < 7; row++) {
      for (int column = 0; column < 7; column++) {
        int x = (int) ((0.32 + 0.04 * column) * reference.width()) - side / 4;
        int y = (int) ((0.28 + 0.04 * row) * reference.height()) - side / 4;
        candidates.add(new Rectangle(x, y, side, side));
      }
    }
    return Collections.max(candidates, Comparator.comparingDouble(this::edges));
  }

  private double edges(Rectangle box) {
    double sum = 0;
    for (int y = box.y + 1; y < box.y + box.height; y++) {
      for (int x = box.x + 1; x < box.x + box.width; x++) {
        float here = reference.get(x, y);
        sum += Math.hypot(here - reference.get(x - 1, y), here - reference.get(x, y - 1));
      }
    }
    return sum;
  }

  /** Draws the detail of a picture under the image, as a square of the given size. */
  private void drawDetail(
      Graphics2D pen, BufferedImage picture, Rectangle detail, int left, int size) {
    Image part = picture.getSubimage(detail.x, detail.y, detail.width, detail.height);
    pen.drawImage(part, left, height + GAP, size, size, null);
    pen.setColor(MARK);
    pen.drawRect(left, height + GAP, size - 1, size - 1);
  }

  /** Outlines the scored region and the detail. */
  private void markReference(Graphics2D pen, Rectangle detail) {
    double zoom = (double) width / reference.width();
    if (region != null) {
      outline(pen, region, zoom);
    }
    int extent = (int) (zoom * detail.width);
    pen.setColor(MARK);
    pen.drawRect((int) (zoom * detail.x), (int) (zoom * detail.y), extent, extent);
  }

  private static void outline(Graphics2D pen, Plane inside, double zoom) {
    pen.setColor(OUTLINE);
    for (int y = 1; y < inside.height(); y++) {
      for (int x = 1; x < inside.width(); x++) {
        boolean here = inside.get(x, y) != 0;
        if (here != (inside.get(x - 1, y) != 0) || here != (inside.get(x, y - 1) != 0)) {
          pen.fillRect((int) (zoom * x), (int) (zoom * y), 2, 2);
        }
      }
    }
  }

  /**
   * Draws a picture at the panel's size. It averages over areas, so that no line of a mask is lost
   * or drawn wider than the next.
   */
  private void drawFitted(Graphics2D pen, BufferedImage picture, int top) {
    pen.drawImage(
        picture.getScaledInstance(width, height, Image.SCALE_AREA_AVERAGING), 0, top, null);
  }

  private void bar(Graphics2D pen, ColourScale scale, String what, String top) {
    for (int y = 0; y < height; y++) {
      pen.setColor(new Color(scale.rgb(1 - y / (height - 1.0))));
      pen.fillRect(0, y, 18, 1);
    }
    pen.setColor(Color.BLACK);
    pen.drawRect(0, 0, 18, height - 1);
    int room = BAR_ROOM - 30;
    write(pen, "≥ " + top, 23, 16, room);
    write(pen, what, 23, height / 2 + 6, room);
    write(pen, "0", 23, height - 3, room);
  }

  /** Writes a label. One that is too long loses its start, as file names differ most at the end. */
  private void write(Graphics2D pen, String text, int x, int y, int room) {
    try {
      pen.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      int size = side < SIDE ? 12 : 18;
      do {
        pen.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, size--));
      } while (size >= MIN_FONT && pen.getFontMetrics().stringWidth(text) > room);
      pen.setColor(Color.BLACK);
      FontMetrics letters = pen.getFontMetrics();
      String shown = text;
      for (int cut = 1; cut < text.length() && letters.stringWidth(shown) > room; cut++) {
        shown = "…" + text.substring(cut);
      }
      pen.drawString(shown, x, y);
    } catch (RuntimeException | LinkageError | InternalError e) {
      // A server may have no fonts. The images serve without their captions.
    }
  }

  /** What a panel without a reference shows beside the result. */
  private static final class Estimate {
    final Plane zeroFilled;
    final String name;
    final @Nullable Plane error;
    String scores = "";

    Estimate(Plane zeroFilled, String name, @Nullable Plane error) {
      this.zeroFilled = zeroFilled;
      this.name = name;
      this.error = error;
    }
  }

  /** One image of the panel, with its labels and its error map. */
  private static final class Entry {
    final String name;
    final String scores;
    final Plane image;
    final Plane error;

    Entry(String name, String scores, Plane image, Plane error) {
      this.name = name;
      this.scores = scores;
      this.image = image;
      this.error = error;
    }
  }
}
