package homotopymri.method;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.coils.Shading;
import homotopymri.encoding.LeastSquares;
import homotopymri.encoding.Rendering;
import org.jspecify.annotations.Nullable;

/** The samples of one plane as a least-squares term, and what makes an image of its unknowns. */
final class PlaneFit {
  final LeastSquares fit;

  /** What the loop steps with: the fit, or nearly the same with fewer coils. */
  final LeastSquares quickFit;

  /** After compression. */
  final int coils;

  /** Null for one coil without maps. */
  final @Nullable Shading shading;

  PlaneFit(LeastSquares fit, LeastSquares quickFit, int coils, @Nullable Shading shading) {
    this.fit = fit;
    this.quickFit = quickFit;
    this.coils = coils;
    this.shading = shading;
  }

  /** The image of x, moved by this share of the way to the samples. */
  ComplexPlane image(Plane[] x, double consistency) {
    ComplexPlane image = Rendering.of(fit, x, consistency);
    if (shading != null) {
      shading.restore(image, x, consistency);
    }
    return image;
  }
}
