package homotopymri.study.stats;

import homotopymri.text.Numbers;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The mean of one value per scan, with its sample standard deviation s and its 95 % confidence
 * interval, mean ± t · s / √n. Here t is Student's quantile for n − 1 degrees of freedom.
 */
public final class MeanWithInterval {
  /** The number of values, n. */
  public final int count;

  /** NaN if there are no values. */
  public final double mean;

  /** The standard deviation; NaN for fewer than two values. */
  public final double deviation;

  /** Half the width of the interval; NaN for fewer than two values. */
  final double margin;

  /** Values that are not finite are left out. */
  MeanWithInterval(double[] values) {
    SummaryStatistics statistics = new SummaryStatistics();
    Arrays.stream(values).filter(Double::isFinite).forEach(statistics::addValue);
    count = (int) statistics.getN();
    mean = statistics.getMean();
    double t =
        count < 2 ? Double.NaN : new TDistribution(count - 1).inverseCumulativeProbability(0.975);
    deviation = count < 2 ? Double.NaN : statistics.getStandardDeviation();
    margin = t * deviation / Math.sqrt(count);
  }

  /** Returns the mean, and the lower and upper ends of its interval. */
  List<Double> cells() {
    return Arrays.asList(mean, mean - margin, mean + margin);
  }

  /**
   * Returns the mean and the standard deviation, as in "31.2 ± 0.4"; a dash if there are no values.
   */
  public String describe(int decimals) {
    String spread = count < 2 ? "" : " ± " + Numbers.fixed(deviation, decimals);
    return count == 0 ? "-" : Numbers.fixed(mean, decimals) + spread;
  }
}
