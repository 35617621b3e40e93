package homotopymri.plugin.viewer;

import homotopymri.array.Plane;
import homotopymri.chart.ColourScale;
import homotopymri.kernel.Planes;
import homotopymri.metrics.Quality;
import homotopymri.plugin.window.LogImage;
import homotopymri.text.Numbers;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** What one pane shows at this moment: a picture, its scale and its scores. Immutable. */
public final class PanePicture {
  public final String title;

  /** Empty if the run lacks the layer. The caption then says why. */
  public final Optional<BufferedImage> image;

  public final String caption;

  /** The values at both ends of the colours. */
  public final double[] range;

  public final ColourScale colours;
  public final Layer layer;

  private final List<Object> dependencies;

  public PanePicture(ViewerState state, Pane pane) {
    dependencies = state.dependencies(pane);
    layer = pane.layer;
    title = state.title(pane);
    colours =
        layer.isSpatial() && !layer.isImage() && layer != Layer.PHASE
            ? ColourScale.HEAT
            : ColourScale.GREY;
    Plane plane = state.plane(pane).orElse(null);
    if (plane == null) {
      image = Optional.empty();
      range = new double[] {0, 1};
      caption =
          wasAskedFor(state, pane)
              ? "There is none for this image. Any reason is in the notes."
              : layer.whyMissing();
      return;
    }
    range = state.range(layer, plane);
    image =
        Optional.of(
            layer == Layer.KSPACE
                ? colours.paint(LogImage.levels(plane, range[1]), 1)
                : colours.paint(plane, range[0], range[1]));
    caption = caption(state, pane, plane);
  }

  /** This picture if it is still right, or else a new one. That keeps the λ slider quick. */
  public PanePicture refreshed(ViewerState state, Pane pane) {
    return dependencies.equals(state.dependencies(pane)) ? this : new PanePicture(state, pane);
  }

  /** Whether the run has tried to compute the layer, so that it is of no use to ask again. */
  public static boolean wasAskedFor(ViewerState state, Pane pane) {
    ViewedRun run = state.runs().get(pane.run);
    return pane.layer.option().filter(run.values::differs).isPresent()
        || (pane.layer == Layer.ESTIMATED_ERROR && run.estimatesError);
  }

  private static String caption(ViewerState state, Pane pane, Plane plane) {
    switch (pane.layer) {
      case MASK:
        double fraction = Planes.sum(plane) / plane.width() / plane.height();
        return Numbers.percent(fraction) + " sampled, R = " + Numbers.significant(1 / fraction, 3);
      case KSPACE:
        return "the samples, " + LogImage.CAPTION;
      case PHASE:
        return scores(state, pane, plane) + " (radians)";
      case COIL_MAPS:
        return "the sensitivity of each coil";
      default:
        return scores(state, pane, plane);
    }
  }

  /** PSNR and SSIM where there is a reference to compare with; else the mean. */
  private static String scores(ViewerState state, Pane pane, Plane plane) {
    RunImages images = state.runs().get(pane.run).images;
    Optional<Plane> drawn = state.roi().filter(Roi::isArea).map(roi -> inside(roi, plane));
    Optional<Plane> region = drawn.isPresent() ? drawn : images.region(state.position());
    String where = drawn.isPresent() ? "ROI: " : region.isPresent() ? "region: " : "";
    Plane truth = images.get(Layer.REFERENCE, state.position()).orElse(null);
    if (truth == null || !pane.layer.isImage() || pane.layer == Layer.REFERENCE) {
      return region.isPresent() || !pane.layer.isImage() ? where + describeMean(plane, region) : "";
    }
    double peak = images.peak(state.position());
    Quality quality =
        region
            .map(inside -> Quality.within(inside, plane, truth, peak))
            .orElseGet(() -> Quality.of(plane, truth, peak));
    return where
        + "PSNR "
        + Numbers.fixed(quality.psnr(), 2)
        + " dB, SSIM "
        + Numbers.fixed(quality.ssim(), 3);
  }

  private static String describeMean(Plane plane, Optional<Plane> region) {
    float[] values = plane.toArray();
    float[] inside = region.map(Plane::toArray).orElse(null);
    double[] kept =
        IntStream.range(0, values.length)
            .filter(i -> (inside == null || inside[i] != 0) && Float.isFinite(values[i]))
            .mapToDouble(i -> values[i])
            .toArray();
    double mean = Arrays.stream(kept).average().orElse(Double.NaN);
    double variance =
        Arrays.stream(kept).map(value -> Math.pow(value - mean, 2)).average().orElse(Double.NaN);
    return "mean "
        + Numbers.significant(mean, 3)
        + ", SD "
        + Numbers.significant(Math.sqrt(variance), 3);
  }

  private static Plane inside(Roi roi, Plane shape) {
    ImageProcessor mask = new FloatProcessor(shape.width(), shape.height());
    mask.setValue(1);
    mask.fill(roi);
    return Plane.of(shape.width(), shape.height(), (float[]) mask.getPixels());
  }
}
