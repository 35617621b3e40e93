package homotopymri.job;

import homotopymri.array.Plane;
import homotopymri.metrics.Quality;
import homotopymri.scan.Scan;
import homotopymri.text.Labels;
import homotopymri.text.Notes;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;

/** The quality of each slice against its reference, and of the stack as a whole. */
final class Scores {
  private final Scan truth;
  private final Peak peak;
  private final Quality[] slices;
  private final double[] zeroFilledPsnr;

  Scores(Scan truth, Peak peak) {
    this.truth = truth;
    this.peak = peak;
    slices = new Quality[truth.slices];
    zeroFilledPsnr = new double[slices.length];
  }

  void add(int slice, Reference reference, Plane image, Plane zeroFilled) {
    slices[slice] = reference.quality(image);
    zeroFilledPsnr[slice] = reference.psnr(zeroFilled);
  }

  void explain(Notes notes) {
    if (truth.peak() == 0) {
      notes.warn(truth.name + " is zero everywhere, so PSNR, SSIM and NRMSE are undefined.");
    } else if (slices.length > 1) {
      notes.note(
          peak == Peak.VOLUME
              ? "PSNR is that of the whole stack, with the volume's maximum as the peak. --peak"
                  + " slice takes each slice's own."
              : "PSNR and SSIM are means over the slices that are not empty, each with its own"
                  + " maximum as the peak.");
    }
  }

  void addTo(Map<String, Object> figures) {
    Quality whole =
        Arrays.stream(slices).reduce(Quality::plus).orElseThrow(IllegalStateException::new);
    double[] psnr = Arrays.stream(slices).mapToDouble(Quality::psnr).toArray();
    figures.put("psnr_db", peak.psnrOfStack(psnr));
    figures.put("zero_filled_psnr_db", peak.psnrOfStack(zeroFilledPsnr));
    figures.put("ssim", Peak.mean(Arrays.stream(slices).mapToDouble(Quality::ssim)));
    figures.put("nrmse", whole.nrmse());
    figures.put("peak", Labels.of(peak));
    if (slices.length > 1) {
      figures.put("slice_psnr_db", Arrays.stream(psnr).boxed().collect(Collectors.toList()));
    }
  }

  double psnr(int slice) {
    return slices[slice].psnr();
  }
}
