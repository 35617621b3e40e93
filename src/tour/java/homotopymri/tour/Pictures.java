package homotopymri.tour;

import homotopymri.array.Plane;
import homotopymri.chart.ColourScale;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.paper.SimulatedScans;
import homotopymri.plugin.window.Widgets;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Method;
import homotopymri.recon.Reconstructor;
import homotopymri.recon.Settings;
import homotopymri.recon.WaveletFamily;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.solver.Step;
import homotopymri.text.Numbers;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;

/** Draws the manual's pictures that are no screenshots, into the folder that is its argument. */
final class Pictures {
  private static final Plane BRAIN = SimulatedScans.brain();
  private static final int SIDE = BRAIN.width();
  private static final int TITLE = 22;

  private final Map<String, BufferedImage> tiles = new LinkedHashMap<>();

  private Pictures() {}

  public static void main(String[] args) throws IOException {
    Path folder = Path.of(args[0]);
    Pictures masks = new Pictures();
    for (Pattern pattern : Pattern.values()) {
      masks.tiles.put(
          pattern.toString(),
          ColourScale.GREY.paint(MaskDesign.of(pattern, 4).generate(SIDE, SIDE).toPlane(), 1));
    }
    ImageIO.write(masks.joined(5), "png", folder.resolve("masks.png").toFile());
    ImageIO.write(methods().joined(4), "png", folder.resolve("methods.png").toFile());
    ImageIO.write(path().joined(4), "png", folder.resolve("path.png").toFile());
    ImageIO.write(falseVessel(), "png", folder.resolve("false-vessel.png").toFile());
  }

  private static Acquisition radial() {
    return Acquisition.simulate(BRAIN, MaskDesign.of(Pattern.RADIAL, 6).generate(SIDE, SIDE));
  }

  private Pictures add(String name, Plane image) {
    double psnr = Quality.of(image, BRAIN).psnr();
    tiles.put(
        name + (Double.isFinite(psnr) ? ": " + Numbers.fixed(psnr, 1) + " dB" : ""),
        ColourScale.GREY.paint(image, Planes.peak(BRAIN)));
    return this;
  }

  private static Pictures methods() {
    Pictures pictures = new Pictures().add("reference", BRAIN);
    for (String method :
        List.of("zero-filled", "ihtc", "tv", "l1-wavelet", "fast", "balanced", "best")) {
      pictures.add(
          method, Reconstructor.reconstruct(radial(), Settings.of(Method.of(method))).image());
    }
    return pictures;
  }

  /** The paper's method with a smooth wavelet, whose path starts from an empty image. */
  private static Pictures path() {
    List<Step> steps = new ArrayList<>();
    List<Plane> images = new ArrayList<>();
    Reconstructor.reconstruct(
        radial().withNoiseLevel(1),
        Settings.builder(Method.IHTC).wavelet(WaveletFamily.DB4).cycleSpinning(true).build(),
        (step, _, image) -> {
          steps.add(step);
          images.add(image.get().real());
        });
    Pictures pictures = new Pictures();
    for (int tile = 1; tile <= 8; tile++) {
      int index = tile * steps.size() / 8 - 1;
      pictures.add(
          "step " + (index + 1) + ", λ = " + Numbers.significant(steps.get(index).lambda(), 2),
          images.get(index));
    }
    return pictures;
  }

  /** Evenly spaced lines fold the scalp into the middle. An arrow points at that place. */
  private static BufferedImage falseVessel() {
    MaskDesign design = MaskDesign.of(Pattern.EQUISPACED_CONSTANT, 4).withCentre(0.06);
    Acquisition lines = Acquisition.simulate(BRAIN, design.generate(SIDE, SIDE));
    Pictures pictures =
        new Pictures()
            .add("true image", BRAIN)
            .add("zero filling", lines.zeroFilled())
            .add(
                "balanced", Reconstructor.reconstruct(lines, Settings.of(Method.BALANCED)).image());
    for (BufferedImage tile : pictures.tiles.values()) {
      Graphics2D pen = Widgets.smooth(tile.createGraphics());
      pen.setColor(Color.YELLOW);
      pen.fillRect(78, 123, 24, 3);
      pen.fillPolygon(new int[] {100, 110, 100}, new int[] {119, 124, 130}, 3);
    }
    return pictures.joined(3);
  }

  private BufferedImage joined(int columns) {
    int rows = Math.ceilDiv(tiles.size(), columns);
    BufferedImage picture =
        new BufferedImage(
            columns * (SIDE + 4) - 4, rows * (SIDE + TITLE), BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = Widgets.smooth(picture.createGraphics());
    pen.fillRect(0, 0, picture.getWidth(), picture.getHeight());
    pen.setColor(Color.BLACK);
    pen.setFont(pen.getFont().deriveFont(14f));
    int index = 0;
    for (Map.Entry<String, BufferedImage> tile : tiles.entrySet()) {
      int left = index % columns * (SIDE + 4);
      int top = index++ / columns * (SIDE + TITLE) + TITLE;
      pen.drawString(tile.getKey(), left + 2, top - 6);
      pen.drawImage(tile.getValue(), left, top, null);
    }
    return picture;
  }
}
