package homotopymri.fft.nufft;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.sampling.Mask;
import homotopymri.sampling.Trajectory;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The positions of those samples of a trajectory that lie within the image's k-space, in one list.
 * Immutable.
 */
public final class SamplePositions {
  /** Rounding may put a sample at the very edge this far beyond it. */
  private static final double SLACK = 0.501;

  public final int width;
  public final int height;
  final int readouts;
  final int samplesPerReadout;

  /** For each, readout · samples per readout + sample. */
  final int[] places;

  /** In cycles per pixel, from −½ to ½. */
  final double[] across;

  final double[] down;

  public SamplePositions(Trajectory trajectory) {
    width = trajectory.width();
    height = trajectory.height();
    readouts = trajectory.readouts();
    samplesPerReadout = trajectory.samplesPerReadout();
    float[] horizontal = trajectory.horizontal().toArray();
    float[] vertical = trajectory.vertical().toArray();
    places =
        IntStream.range(0, vertical.length)
            .filter(i -> isWithin(horizontal[i], width) && isWithin(vertical[i], height))
            .toArray();
    if (places.length == 0) {
      throw new BadInputException(
          "The trajectory has no sample near the centre of k-space. Give it in cycles per field of"
              + " view, with DC at 0.");
    }
    across = Arrays.stream(places).mapToDouble(i -> (double) horizontal[i] / width).toArray();
    down = Arrays.stream(places).mapToDouble(i -> (double) vertical[i] / height).toArray();
  }

  private static boolean isWithin(float position, int side) {
    return Math.abs(position) <= side / 2.0 + SLACK;
  }

  /** The values of these samples, from a plane with a row for each readout. */
  public float[] pick(Plane all) {
    float[] picked = new float[places.length];
    for (int i = 0; i < picked.length; i++) {
      picked[i] = all.get(places[i] % samplesPerReadout, places[i] / samplesPerReadout);
    }
    return picked;
  }

  /** The inverse of {@link #pick}, with zeros for the other samples. */
  public Plane spread(float[] picked) {
    Plane all = new Plane(samplesPerReadout, readouts);
    for (int i = 0; i < picked.length; i++) {
      all.set(places[i] % samplesPerReadout, places[i] / samplesPerReadout, picked[i]);
    }
    return all;
  }

  /** A value of 1 for each sample. */
  public float[] ones() {
    float[] ones = new float[places.length];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The points of the Cartesian grid that are nearest to a sample. */
  public Mask nearestPoints() {
    Plane nearest = new Plane(width, height);
    for (int i = 0; i < places.length; i++) {
      nearest.set(nearest(across[i], width), nearest(down[i], height), 1);
    }
    return Mask.of(nearest);
  }

  /** For each sample, the value at the nearest point of the Cartesian grid. */
  public float[] nearestValues(Plane grid) {
    float[] values = new float[places.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = grid.get(nearest(across[i], width), nearest(down[i], height));
    }
    return values;
  }

  private static int nearest(double position, int side) {
    return (int) Math.max(0, Math.min(side - 1, Math.round(position * side) + side / 2));
  }
}
