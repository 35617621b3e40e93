package homotopymri.study.stats;

import homotopymri.text.Numbers;
import java.util.stream.IntStream;

/**
 * The highest acceleration R at which a metric still meets a target. Between two tested
 * accelerations it is interpolated linearly in log R. It is never extrapolated.
 */
final class AccelerationLimit {
  /** The index of the last tested acceleration that meets the target; −1 if none does. */
  final int last;

  /** NaN if no point meets the target. */
  final double acceleration;

  private final double[] tested;

  /**
   * {@code tested} has the accelerations in rising order, and {@code values} the metric at each.
   */
  AccelerationLimit(double[] tested, double[] values, double target) {
    this.tested = tested;
    last = IntStream.range(0, values.length).filter(i -> values[i] >= target).max().orElse(-1);
    if (last < 0 || isBeyondTests()) {
      acceleration = last < 0 ? Double.NaN : tested[last];
    } else {
      double fraction = (values[last] - target) / (values[last] - values[last + 1]);
      acceleration = tested[last] * Math.pow(tested[last + 1] / tested[last], fraction);
    }
  }

  /** Whether the highest tested acceleration still meets the target. */
  boolean isBeyondTests() {
    return last == tested.length - 1;
  }

  String describe() {
    return last < 0
        ? "below the tested range"
        : isBeyondTests() ? "above the tested range" : Numbers.fixed(acceleration, 1);
  }

  /**
   * Describes the interval from this limit to a {@code higher} one. Either may lie outside the
   * tests.
   */
  String describeUpTo(AccelerationLimit higher) {
    if (isBeyondTests() || higher.last < 0) {
      return describe();
    }
    if (last < 0) {
      return higher.isBeyondTests()
          ? "wider than the tested range"
          : "at most " + higher.describe();
    }
    return higher.isBeyondTests()
        ? "at least " + describe()
        : describe() + " to " + higher.describe();
  }
}
