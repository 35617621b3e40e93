package homotopymri.io;

import homotopymri.array.ComplexPlane;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** What a file says beside an array's values. Immutable. */
public final class Declared {
  public final StackAxes stack;

  private final IntFunction<List<ComplexPlane>> calibration;
  private final Supplier<List<float[][]>> noise;

  public Declared(
      StackAxes stack,
      IntFunction<List<ComplexPlane>> calibration,
      Supplier<List<float[][]>> noise) {
    this.stack = stack;
    this.calibration = calibration;
    this.noise = noise;
  }

  /** Nothing but the number of images. */
  public static Declared nothing(int images) {
    return new Declared(
        StackAxes.ofSlices(images), image -> Collections.emptyList(), Collections::emptyList);
  }

  /** Each coil's lines that were measured for an image's coil maps, on its grid; or none. */
  public List<ComplexPlane> calibration(int image) {
    return calibration.apply(image);
  }

  /** Each coil's samples of noise alone, as a complex row; or none. */
  public List<float[][]> noise() {
    return noise.get();
  }
}
