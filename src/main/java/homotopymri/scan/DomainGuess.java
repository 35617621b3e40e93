package homotopymri.scan;

import homotopymri.array.ComplexPlane;
import homotopymri.fourier.CentredFft;
import homotopymri.io.read.Dataset;
import homotopymri.io.read.Role;
import homotopymri.kernel.Planes;
import homotopymri.text.Notes;

/**
 * Tells k-space from images: by what the file declares, or else by the peak that k-space has at DC.
 */
public final class DomainGuess {
  private DomainGuess() {}

  /** {@code flag} is the option that overrules this guess. */
  public static Domain of(Source source, String axes, String flag, Notes notes) {
    if (source.declaresKspace()) {
      return Domain.KSPACE;
    }
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      Dataset data = inputs.open(source, Wanted.as(Role.IMAGE).withAxes(axes));
      if (!data.isComplex()) {
        return Domain.IMAGE;
      }
      ComplexPlane plane = data.read(data.slices() / 2, 0);
      if (Planes.peak(plane.magnitude()) > Planes.peak(CentredFft.inverse(plane).magnitude())) {
        notes.note(
            source.label + " is complex and has the peak of k-space, so it is taken as that.");
        return Domain.KSPACE;
      }
      if (Planes.peak(plane.imaginary()) > 0) {
        notes.note(
            source.label + " is taken as a complex image. If it is k-space, use " + flag + ".");
      }
      return Domain.IMAGE;
    }
  }
}
