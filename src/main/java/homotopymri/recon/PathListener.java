package homotopymri.recon;

import homotopymri.array.ComplexPlane;
import homotopymri.solver.Step;
import java.util.function.Supplier;

/** Watches a reconstruction, on the thread that started it. Throw to stop the reconstruction. */
@FunctionalInterface
public interface PathListener {
  /**
   * Called after each step of the path.
   *
   * @param progress the share of the planned steps that is done; a path may end early
   * @param image makes this step's image on request, during this call only
   */
  void reached(Step step, double progress, Supplier<ComplexPlane> image);

  /** Called again and again while coil maps are estimated, which comes before the first step. */
  default void preparing() {}

  /** Which plane of a stack has its path shown, from 0. The default is the middle one. */
  default int shownPlane(int planes) {
    return planes / 2;
  }

  /**
   * Called in place of {@link #reached} while other planes are done apart from that one, and before
   * results are handed over.
   */
  default void advanced(double progress) {}
}
