package homotopymri.recon;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.method.MethodResult;
import homotopymri.solver.SolutionPath;
import homotopymri.solver.Step;
import homotopymri.solver.StopReason;
import java.util.List;

/** Results that no ordinary input gives. */
public final class Reconstructions {
  private Reconstructions() {}

  public static Reconstruction endedBy(StopReason reason, Plane image) {
    List<ComplexPlane> images = List.of(ComplexPlane.of(image));
    SolutionPath path = new SolutionPath(List.of(), new Step(0, 1, 0, 1, 1), reason);
    return new Reconstruction(
        new MethodResult(images, plane -> images, true, path, 0, 1),
        0,
        new PlaneEvidence(),
        new DeduplicatingLog(Notes.NONE));
  }
}
