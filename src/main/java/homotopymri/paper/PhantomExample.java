package homotopymri.paper;

import homotopymri.array.Plane;
import homotopymri.chart.Chart;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.io.bytes.TempFiles;
import homotopymri.io.imagej.ImageStacks;
import homotopymri.job.JobResult;
import homotopymri.job.score.StackScores;
import homotopymri.message.Notes;
import homotopymri.options.MethodOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.sampling.Mask;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.text.Numbers;
import homotopymri.text.Table;
import ij.ImagePlus;
import java.util.Collections;

/**
 * The paper's MRI example (its Table III), run as a user's own reconstruction is: {@code ihtc} on
 * the Shepp–Logan phantom, from noisy samples on radial spokes.
 */
public final class PhantomExample {
  public static final String IMAGE = "phantom.tif";
  public static final String MASK = "phantom-radial-70.png";

  static final int SIDE = 512;
  static final int SPOKES = 70;
  static final double NOISE = 0.03;
  static final int PUBLISHED_PSNR = 28;

  public static final String DESCRIPTION =
      "The paper reports "
          + PUBLISHED_PSNR
          + " dB for ihtc on the Shepp-Logan phantom at "
          + Numbers.size(SIDE, SIDE)
          + ", from "
          + SPOKES
          + " radial spokes with noise of sigma = "
          + NOISE
          + ".";

  private PhantomExample() {}

  /** Makes {@link #IMAGE} or {@link #MASK}. */
  public static ImagePlus image(String name) {
    Plane plane = name.equals(IMAGE) ? Phantom.of(SIDE) : mask(SIDE, SPOKES).toPlane();
    return ImageStacks.loaded(name, Stack.of(plane, Stack.Values.REAL, Geometry.NONE));
  }

  static Mask mask(int side, int spokes) {
    return MaskDesign.ofSpokes(Pattern.RADIAL, spokes).generate(side, side);
  }

  /** The options of the reconstruction, for the phantom and the mask under these names. */
  public static Values options(String image, String mask) {
    return Values.NONE
        .with(ScanOptions.IMAGE, image)
        .with(ScanOptions.MASK, mask)
        .with(ScanOptions.NOISE, Double.toString(NOISE))
        .with(MethodOptions.METHOD, "ihtc")
        .with(ReconstructOptions.COMPARISON, "true")
        .with(ReconstructOptions.PLOT, "true");
  }

  static ExperimentResult run(ExperimentSettings settings) {
    try (Inputs inputs = new Inputs(Notes.NONE);
        JobResult result =
            ReconstructOptions.job(
                    options(IMAGE, MASK),
                    inputs,
                    name -> Source.of(image(name)),
                    false,
                    TempFiles.systemFolder())
                .run(Notes.NONE, settings.progress)) {
      StackScores scores = result.scores().orElseThrow(IllegalStateException::new);
      Table table = new Table("solver", "psnr_db", "published_psnr_db", "zero_filled_psnr_db");
      table.add("ihtc", scores.psnr(), PUBLISHED_PSNR, scores.zeroFilledPsnr());
      Table path = result.pathTable().table();
      Table chosen = path.where("chosen", 1);
      Chart chart =
          new Chart("The path of ihtc", "step", "PSNR (dB)")
              .add("path", path.numbers("step"), path.numbers("psnr_db"))
              .add("chosen by BIC", chosen.numbers("step"), chosen.numbers("psnr_db"));
      return new ExperimentResult(
          DESCRIPTION, table, Collections.singletonList(chart), result.panel());
    }
  }
}
