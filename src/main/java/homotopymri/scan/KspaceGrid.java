package homotopymri.scan;

import homotopymri.array.ComplexPlane;
import homotopymri.io.read.Dataset;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.text.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Brings stored k-space to our convention: unitary, with DC and the image's origin at the centre.
 */
final class KspaceGrid {
  private final Placement placement;
  private final boolean cornerOrigin;
  private final boolean unnormalised;

  private KspaceGrid(Placement placement, boolean cornerOrigin, boolean unnormalised) {
    this.placement = placement;
    this.cornerOrigin = cornerOrigin;
    this.unnormalised = unnormalised;
  }

  /** What the user has not stated is guessed from {@code sample}, the coils of one slice. */
  static KspaceGrid of(
      Dataset data, List<ComplexPlane> sample, Reading reading, boolean mayPad, Notes notes) {
    Placement placement =
        reading.kspaceLayout == Layout.AUTO
            ? DcPosition.of(data.name(), Planes.rootSumOfSquares(sample), mayPad, notes)
            : Placement.of(reading.kspaceLayout, data.width(), data.height());
    if (reading.origin != Layout.AUTO) {
      return new KspaceGrid(placement, reading.origin == Layout.CORNER, false);
    }
    boolean corner =
        ImageOrigin.isInCorner(
            data, sample.stream().map(placement::place).collect(Collectors.toList()), notes);
    return new KspaceGrid(placement, corner, corner && data.mayBeImagejFft());
  }

  int width() {
    return placement.width;
  }

  int height() {
    return placement.height;
  }

  /** May change the planes of {@code stored}, and return them. */
  List<ComplexPlane> centre(List<ComplexPlane> stored) {
    List<ComplexPlane> coils = new ArrayList<>(stored);
    coils.replaceAll(placement::place);
    if (unnormalised) {
      Planes.scale(1 / Math.sqrt((double) width() * height()), Planes.parts(coils));
    }
    if (cornerOrigin) {
      coils.replaceAll(this::movedToCentre);
    }
    return coils;
  }

  /** Moves the image by a phase ramp, which leaves unmeasured samples exactly zero. */
  private ComplexPlane movedToCentre(ComplexPlane kspace) {
    float[][] alongRow = ramp(width());
    float[][] alongColumn = ramp(height());
    ComplexPlane moved = new ComplexPlane(width(), height());
    float[][][] from = ComplexRows.of(kspace);
    float[][][] into = ComplexRows.of(moved);
    float[][] ramp = new float[2][width()];
    for (int y = 0; y < height(); y++) {
      ComplexRows.clear(ramp);
      ComplexRows.addScaled(alongColumn[0][y], alongColumn[1][y], alongRow, ramp);
      ComplexRows.addProduct(ramp, from[y], into[y]);
    }
    return moved;
  }

  private static float[][] ramp(int length) {
    float[][] ramp = new float[2][length];
    int half = length / 2;
    for (int i = 0; i < length; i++) {
      double angle = -2 * Math.PI * (i - half) * half / length;
      ramp[0][i] = (float) Math.cos(angle);
      ramp[1][i] = (float) Math.sin(angle);
    }
    return ramp;
  }
}
