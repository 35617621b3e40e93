package homotopymri.io.read;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.fourier.CentredFft;
import homotopymri.kernel.Planes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The Cartesian grid that a raw data file's header gives, and how lines are put on it. */
final class RawGrid {
  final int encodedWidth;

  /** The width once readout oversampling is removed. */
  final int width;

  final int height;

  /** The phase-encode step through DC. */
  final int centreLine;

  RawGrid(int encodedWidth, int width, int height, int centreLine) {
    this.encodedWidth = encodedWidth;
    this.width = width;
    this.height = height;
    this.centreLine = centreLine;
  }

  /**
   * Each coil's k-space. Repeated lines are averaged, and what was not measured is exactly zero.
   */
  List<ComplexPlane> place(List<Readout> readouts, int coils) {
    List<ComplexPlane> sums = new ArrayList<>();
    IntStream.range(0, coils).forEach(coil -> sums.add(new ComplexPlane(encodedWidth, height)));
    Plane counts = new Plane(encodedWidth, height);
    readouts.forEach(readout -> add(readout, sums, counts));
    sums.replaceAll(sum -> finish(sum, counts));
    return sums;
  }

  private void add(Readout readout, List<ComplexPlane> sums, Plane counts) {
    if (readout.coils != sums.size()) {
      throw Damage.of("its readouts differ in their number of coils");
    }
    int y = readout.line - centreLine + height / 2;
    if (y < 0 || y >= height) {
      throw Damage.of("the phase-encode step " + readout.line + " lies outside its encoded matrix");
    }
    float[] samples = readout.samples.get();
    Readout.Echo echo = readout.echo;
    // Some writers leave the centre at 0 for a symmetric echo.
    int shift = encodedWidth / 2 - (echo.centre == 0 ? echo.length / 2 : echo.centre);
    int end = Math.min(echo.length - echo.discardAfter, encodedWidth - shift);
    for (int i = Math.max(echo.discardBefore, -shift); i < end; i++) {
      counts.row(y)[i + shift]++;
      for (int coil = 0; coil < readout.coils; coil++) {
        int at = 2 * (coil * echo.length + (echo.reversed ? echo.length - 1 - i : i));
        sums.get(coil).real().row(y)[i + shift] += samples[at];
        sums.get(coil).imaginary().row(y)[i + shift] += samples[at + 1];
      }
    }
  }

  /** Averages, and crops the readout's field of view. */
  private ComplexPlane finish(ComplexPlane sums, Plane counts) {
    for (Plane part : Planes.parts(sums)) {
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < encodedWidth; x++) {
          part.row(y)[x] /= Math.max(1, counts.get(x, y));
        }
      }
    }
    if (width == encodedWidth) {
      return sums;
    }
    ComplexPlane cropped = CentredFft.cropAlongRows(sums, width);
    for (int x = 0; x < width; x++) {
      int source = encodedWidth / 2 + (x - width / 2) * encodedWidth / width;
      for (int y = 0; y < height; y++) {
        if (counts.get(source, y) == 0) {
          cropped.real().set(x, y, 0);
          cropped.imaginary().set(x, y, 0);
        }
      }
    }
    return cropped;
  }
}
