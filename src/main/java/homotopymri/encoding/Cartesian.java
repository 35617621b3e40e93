package homotopymri.encoding;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.fourier.Conjugates;
import homotopymri.fourier.SampledProjection;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Workers;
import homotopymri.sampling.Mask;
import java.util.Arrays;

/** The partial FFT of one image, MF: centred k-space, with zeros outside the mask. */
public final class Cartesian implements Operator {
  private final Mask mask;
  private final int parts;
  private final SampledProjection projection;

  /** For a {@code real} image the mask must be closed under k → −k: see {@link Conjugates}. */
  public Cartesian(Mask mask, boolean real, Workers workers) {
    this.mask = mask;
    parts = real ? 1 : 2;
    projection = new SampledProjection(mask, real, workers);
  }

  @Override
  public Plane[] newInput() {
    return Planes.zeros(parts, mask.width(), mask.height());
  }

  @Override
  public Plane[] newOutput() {
    return Planes.zeros(2, mask.width(), mask.height());
  }

  @Override
  public void forward(Plane[] x, Plane[] into) {
    Planes.copy(Planes.parts(mask.apply(CentredFft.forward(Planes.complex(x)))), into);
  }

  @Override
  public void adjoint(Plane[] y, Plane[] into) {
    ComplexPlane image = CentredFft.inverse(mask.apply(Planes.complex(y)));
    Planes.copy(Arrays.copyOf(Planes.parts(image), parts), into);
  }

  @Override
  public void normal(Plane[] x, Plane[] into) {
    projection.apply(x, into);
  }
}
