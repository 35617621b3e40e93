package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.SmoothMaps;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.ArrayList;
import java.util.List;

/**
 * Completes the centre of k-space where too little of it is measured for ESPIRiT. Image and smooth
 * maps are estimated in turn, as in JSENSE (Ying and Sheng, 2007), and their product fills the
 * gaps.
 */
final class SelfCalibration {
  /** Maps need only low frequencies, so the work is done on this much of k-space at any size. */
  private static final int SIDE = 48;

  private static final int ROUNDS = 10;

  /** Fewer do not undo the aliasing of a sparse mask. */
  private static final int STEPS = 24;

  /**
   * Each round's last λ, over the peak. It stays high: aliasing left in the image would enter the
   * maps.
   */
  private static final double FIRST_SHARE = 0.06;

  private static final double LAST_SHARE = 0.025;

  private final List<ComplexPlane> kspace;
  private final Mask mask;
  private final Workers workers;

  private SelfCalibration(List<ComplexPlane> whole, Mask wholeMask, Workers workers) {
    this.workers = workers;
    kspace = Planes.centresWithin(whole, SIDE);
    mask =
        Mask.of(Planes.centre(wholeMask.toPlane(), kspace.get(0).width(), kspace.get(0).height()));
  }

  /** The completed centre of each coil. The first maps are a blur of {@code start}. */
  static List<ComplexPlane> complete(
      List<ComplexPlane> kspace, Mask mask, List<ComplexPlane> start, Workers workers) {
    return new SelfCalibration(kspace, mask, workers).complete(start);
  }

  private List<ComplexPlane> complete(List<ComplexPlane> start) {
    ComplexPlane[][] maps = SmoothMaps.blurred(Planes.centres(start, mask.width(), mask.height()));
    for (int round = 0; round < ROUNDS; round++) {
      maps =
          SmoothMaps.fitted(
              maps[0],
              Planes.complex(
                  solve(
                      maps,
                      FIRST_SHARE * Math.pow(LAST_SHARE / FIRST_SHARE, round / (ROUNDS - 1.0)))),
              kspace,
              mask,
              workers);
    }
    return filled(maps);
  }

  private Plane[] solve(ComplexPlane[][] maps, double share) {
    Problem problem = Problem.withMaps(kspace, mask, maps, workers);
    Course course =
        new Course(
            problem,
            Balanced.framesAlone(problem, Tuning.path(STEPS, share * problem.peak), workers),
            new Remarks());
    course.follow((step, progress, image) -> workers.checkpoint(0));
    return course.chosen;
  }

  private List<ComplexPlane> filled(ComplexPlane[][] maps) {
    ComplexPlane image = Planes.complex(solve(maps, LAST_SHARE));
    List<ComplexPlane> filled = new ArrayList<>();
    for (int coil = 0; coil < kspace.size(); coil++) {
      ComplexPlane plane = CentredFft.forward(Planes.product(maps[0][coil], false, image));
      for (int y = 0; y < mask.height(); y++) {
        for (int x = 0; x < mask.width(); x++) {
          if (mask.isSampled(x, y)) {
            plane.real().set(x, y, kspace.get(coil).real().get(x, y));
            plane.imaginary().set(x, y, kspace.get(coil).imaginary().get(x, y));
          }
        }
      }
      filled.add(plane);
    }
    return filled;
  }
}
