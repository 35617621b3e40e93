package homotopymri.validation.checks;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.message.Text;
import homotopymri.method.ReconstructionMethod;
import homotopymri.method.ReconstructionRun;
import homotopymri.preprocess.MeasuredData;
import homotopymri.recon.ImageModel;
import homotopymri.sampling.Mask;
import java.util.List;
import java.util.Optional;

/** The checks that every run makes of its mask and its samples. */
public final class SampleChecks {
  private SampleChecks() {}

  /**
   * Sends its warnings to the run's notes. If there is one, it returns a clause that says what is
   * wrong, such as "the mask aliases coherently".
   */
  public static Optional<Text> warn(ReconstructionRun run, ReconstructionMethod method) {
    return folding(run, method).map(finding -> finding.report(run.notes));
  }

  private static Optional<Finding> folding(ReconstructionRun run, ReconstructionMethod method) {
    List<MeasuredData> planes = run.planes;
    MeasuredData middle = planes.get(planes.size() / 2);
    boolean real = middle.model != ImageModel.COMPLEX;
    SideLobes lobes = SideLobes.of(middle.encoding.mask, real);
    if (lobes.count() > 1 && planes.size() > 1 && method.joinsPlanes()) {
      lobes = SideLobes.of(union(planes), real);
    }
    return Folding.find(middle, lobes);
  }

  /** The points that any plane has. A k-t lattice fills its gaps from one frame to the next. */
  private static Mask union(List<MeasuredData> planes) {
    Plane[] counts = {planes.get(0).encoding.mask.toPlane()};
    planes.forEach(plane -> Planes.add(new Plane[] {plane.encoding.mask.toPlane()}, counts));
    return Mask.of(counts[0]);
  }
}
