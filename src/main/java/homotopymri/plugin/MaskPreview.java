package homotopymri.plugin;

import homotopymri.BadInputException;
import homotopymri.io.array.Stack;
import homotopymri.job.masks.SamplingSet;
import homotopymri.message.Notes;
import homotopymri.message.Progress;
import homotopymri.options.LearningOptions;
import homotopymri.options.MaskOptions;
import homotopymri.options.MaskShapeOptions;
import homotopymri.options.MethodOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.paper.SimulatedScans;
import homotopymri.plugin.dialog.Preview;
import homotopymri.plugin.window.LogImage;
import homotopymri.recon.Method;
import homotopymri.sampling.Mask;
import homotopymri.sampling.PhaseEncode;
import homotopymri.scan.input.Source;
import homotopymri.text.Labels;
import homotopymri.validation.checks.SampleChecks;
import ij.ImagePlus;
import ij.process.ImageProcessor;
import java.util.Optional;

/**
 * The preview of MRI Sampling Mask: the mask, its point-spread function, and an image that the fast
 * method reconstructs from it.
 */
final class MaskPreview {
  private MaskPreview() {}

  /**
   * Uses the image {@code open} if it has the mask's size, and otherwise the demo's brain slice.
   */
  static Preview of(Values values, Optional<ImagePlus> open, Progress progress) {
    int width = values.get(MaskOptions.WIDTH);
    int height = values.get(MaskOptions.HEIGHT);
    if (values.differs(LearningOptions.LEARN)) {
      return new Preview(
          "Lines or points are learned at the size of the scans, and have no preview.");
    }
    if ((double) width * height > Preview.MAX_PIXELS) {
      return new Preview("A mask of this size has no preview.");
    }
    SamplingSet sampling = MaskOptions.generate(values.without(MaskOptions.FRAMES));
    ImagePlus scan =
        open.filter(image -> image.getWidth() == width && image.getHeight() == height)
            .orElseGet(() -> demo(width, height));
    Preview result;
    try {
      Source source = Source.of(scan);
      // The mask is made without a scan, so the scan's own phase-encode axis does not count.
      PhaseEncode axis = values.find(MaskShapeOptions.PHASE_ENCODE).orElse(PhaseEncode.HORIZONTAL);
      Values ofScan =
          ReconstructForm.withDomain(
              values
                  .with(MaskShapeOptions.PHASE_ENCODE, Labels.of(axis))
                  .with(MethodOptions.METHOD, Method.FAST.toString())
                  .with(ScanOptions.IMAGE, scan.getTitle()),
              source,
              Notes.NONE);
      result = Preview.ofReconstruction(ofScan, name -> source, progress);
    } catch (BadInputException e) {
      result = new Preview(e);
    }
    Preview preview =
        new Preview(sampling.describe(), "\n", scan.getTitle(), ": ", result.text)
            .add("mask", sampling.points(), 1)
            .add("point spread, log scale", LogImage.levels(sampling.pointSpread(), 1), 1);
    preview.warning =
        result.warning.filter(warning -> !Preview.isOfAliasing(warning) || staysFolded(values));
    // Its own mask and zero-filled image are left out.
    result.tiles.entrySet().stream()
        .skip(2)
        .forEach(tile -> preview.tiles.put(tile.getKey(), tile.getValue()));
    return preview;
  }

  /** The preview has the first frame alone, whose gaps the other frames may fill. */
  private static boolean staysFolded(Values values) {
    int frames = values.get(MaskOptions.FRAMES);
    if (frames == 1) {
      return true;
    }
    Stack masks = MaskOptions.generate(values).stack();
    return SampleChecks.aliasTogether(frames, frame -> Mask.of(masks.plane(frame).real()), false);
  }

  private static ImagePlus demo(int width, int height) {
    ImageProcessor slice = SimulatedScans.slice();
    slice.setInterpolationMethod(ImageProcessor.BILINEAR);
    return new ImagePlus("The demo's brain slice", slice.resize(width, height, true));
  }
}
