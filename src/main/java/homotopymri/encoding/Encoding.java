package homotopymri.encoding;

import homotopymri.array.Plane;
import homotopymri.kernel.Rows;
import org.jspecify.annotations.Nullable;

/**
 * Ψ = FS: any Fourier operator F, after the coils' sensitivities S (SENSE; Pruessmann et al.,
 * 1999). Without sensitivities, the one coil's image is the unknown itself.
 */
public final class Encoding implements Operator {
  final Operator fourier;
  final @Nullable Sensitivities coils;

  /** {@code fourier} takes the images of all coils. */
  public Encoding(Operator fourier, @Nullable Sensitivities coils) {
    this.fourier = fourier;
    this.coils = coils;
  }

  @Override
  public Plane[] newInput() {
    return coils == null ? fourier.newInput() : coils.newInput();
  }

  @Override
  public Plane[] newOutput() {
    return fourier.newOutput();
  }

  @Override
  public void forward(Plane[] x, Plane[] into) {
    fourier.forward(seen(x, fourier.newInput()), into);
  }

  @Override
  public void adjoint(Plane[] y, Plane[] into) {
    Plane[] coilImages = fourier.newInput();
    fourier.adjoint(y, coilImages);
    addCombined(newInput(), coilImages, into);
  }

  @Override
  public void normal(Plane[] x, Plane[] into) {
    Plane[] coilImages = fourier.newInput();
    project(x, coilImages);
    addCombined(newInput(), coilImages, into);
  }

  /** The first half of the normal operator: coilImages = FᴴFSx. */
  void project(Plane[] x, Plane[] coilImages) {
    fourier.normal(seen(x, coilImages), coilImages);
  }

  /** Its second half: into = x + Sᴴ coilImages. */
  void addCombined(Plane[] x, Plane[] coilImages, Plane[] into) {
    if (coils != null) {
      coils.addAdjoint(x, coilImages, into);
      return;
    }
    for (int part = 0; part < x.length; part++) {
      for (int y = 0; y < x[part].height(); y++) {
        Rows.add(x[part].row(y), coilImages[part].row(y), into[part].row(y));
      }
    }
  }

  private Plane[] seen(Plane[] x, Plane[] room) {
    if (coils == null) {
      return x;
    }
    coils.forward(x, room);
    return room;
  }
}
