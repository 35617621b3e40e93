package homotopymri.validation;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.kernel.ComplexRows;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;
import homotopymri.message.Text;
import homotopymri.method.MethodResult;
import homotopymri.method.ReconstructionMethod;
import homotopymri.method.ReconstructionRun;
import homotopymri.method.ZeroFilling;
import homotopymri.preprocess.MeasuredData;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A finished reconstruction, which can be repeated with changed samples. */
public final class RepeatableRun {
  final List<MeasuredData> planes;
  final MethodResult result;
  final ReconstructionRun run;

  /** What the checks of every run have found to be wrong with the samples. */
  final Optional<Text> fault;

  private final ReconstructionMethod method;
  private final Runnable afterRepeat;

  /** {@code afterRepeat} is called after each further run, to show the progress. */
  public RepeatableRun(
      ReconstructionMethod method,
      ReconstructionRun run,
      MethodResult result,
      Runnable afterRepeat,
      Optional<Text> fault) {
    this.fault = fault;
    this.method = method;
    this.run = run;
    this.result = result;
    this.afterRepeat = afterRepeat;
    planes = run.planes;
  }

  /** The result for each plane's changed samples, with the same settings, coil maps and λ. */
  MethodResult repeat(IntFunction<MeasuredData> changed) {
    MethodResult other = run.again(method, result, eachPlane(changed));
    afterRepeat.run();
    return other;
  }

  /** Does the work for all planes side by side. */
  <T> List<T> eachPlane(IntFunction<T> work) {
    return run.workers.map(
        IntStream.range(0, planes.size()).boxed().collect(Collectors.toList()), work::apply);
  }

  /** Whether the method fills gaps from the coils alone. */
  boolean unfoldsLinearly() {
    return method.isLinear() && !isZeroFilling();
  }

  boolean isZeroFilling() {
    return method instanceof ZeroFilling;
  }

  /** The largest magnitude in the result. */
  double peak() {
    return result.images.stream()
        .mapToDouble(image -> Planes.peak(image.magnitude()))
        .max()
        .orElse(0);
  }

  /** The noise level that the method was given or estimated, or else an estimate made now. */
  double noiseLevel() {
    return Double.isNaN(result.noiseLevel)
        ? planes.get(planes.size() / 2).givenOrEstimatedNoise()
        : result.noiseLevel;
  }

  /** A plane's coil images, divided by their root sum of squares: the coils' shares of a signal. */
  List<ComplexPlane> directions(int plane) {
    List<ComplexPlane> images =
        Planes.scaled(result.coilImages.apply(plane), 1 / Planes.unit(result.images));
    Plane size = Planes.rootSumOfSquares(images);
    for (int y = 0; y < size.height(); y++) {
      Rows.reciprocal(size.row(y), Float.MIN_NORMAL, size.row(y));
      for (ComplexPlane image : images) {
        ComplexRows.multiplyBy(size.row(y), ComplexRows.of(image, y));
      }
    }
    return images;
  }
}
