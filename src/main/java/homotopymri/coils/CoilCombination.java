package homotopymri.coils;

import homotopymri.array.ComplexPlane;
import homotopymri.kernel.ComplexRows;
import java.util.List;

/**
 * One complex image of all coils, made without coil maps. Its magnitude is their root sum of
 * squares. Its phase is that of one virtual coil, in which the coils add up in phase at the peak of
 * k-space. ESPIRiT's maps refer their phase to such a coil too.
 */
public final class CoilCombination {
  /** Each coil's weight in the virtual coil, as {real parts, imaginary parts}. */
  private final float[][] weights;

  /** Takes the weights from the strongest sample of this k-space. */
  public CoilCombination(List<ComplexPlane> kspace) {
    weights = new float[2][kspace.size()];
    float strongest = 0;
    for (int y = 0; y < kspace.get(0).height(); y++) {
      float[] energies = energies(kspace, y);
      for (int x = 0; x < energies.length; x++) {
        if (energies[x] > strongest) {
          strongest = energies[x];
          for (int coil = 0; coil < kspace.size(); coil++) {
            weights[0][coil] = kspace.get(coil).real().get(x, y);
            weights[1][coil] = -kspace.get(coil).imaginary().get(x, y);
          }
        }
      }
    }
  }

  /** The image for these coils' images. */
  public ComplexPlane combine(List<ComplexPlane> images) {
    ComplexPlane combined = new ComplexPlane(images.get(0).width(), images.get(0).height());
    for (int y = 0; y < combined.height(); y++) {
      float[][] row = ComplexRows.of(combined, y);
      for (int coil = 0; coil < images.size(); coil++) {
        ComplexRows.addScaled(
            weights[0][coil], weights[1][coil], ComplexRows.of(images.get(coil), y), row);
      }
      ComplexRows.setEnergy(energies(images, y), row);
    }
    return combined;
  }

  private static float[] energies(List<ComplexPlane> coils, int y) {
    float[] energies = new float[coils.get(0).width()];
    coils.forEach(coil -> ComplexRows.addEnergy(ComplexRows.of(coil, y), energies));
    return energies;
  }
}
