package homotopymri.validation.checks;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.sampling.Trajectory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Predictions of samples near the centre of k-space from those of other readouts. K-space is
 * smooth, because the object is finite. So where readouts crowd, a sample is a weighted sum of its
 * neighbours, with weights that depend on the trajectory alone (kriging). Immutable.
 */
final class Predictions {
  /** The outer radii of the rings, in cycles per field of view. */
  private static final double[] RINGS = {1, 2, 4, 8, 12, 18};

  private static final int PER_RING = 40;
  private static final int MIN_PER_RING = 10;
  private static final int NEIGHBOURS = 10;

  /** The standard deviation of the object's extent, in fields of view. A full one has 0.29. */
  private static final double EXTENT = 0.35;

  /** Tikhonov's weight, which keeps the weights small. */
  private static final double RIDGE = 0.003;

  /** A sample is predicted only if its neighbours should leave less than this of its energy. */
  private static final double MAX_VARIANCE = 0.02;

  /** The slices of a stack mostly share one trajectory. */
  private static final Map<Trajectory, Map<List<Object>, Predictions>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final boolean mirrored;
  private final List<List<Prediction>> rings = new ArrayList<>();

  /**
   * @param shift moves each sample along its readout, in cycles per field of view
   * @param mirrored whether to predict from the conjugates of the samples around −k instead
   */
  static Predictions of(Trajectory trajectory, double shift, boolean mirrored) {
    return KNOWN
        .computeIfAbsent(trajectory, key -> new ConcurrentHashMap<>())
        .computeIfAbsent(
            Arrays.asList(shift, mirrored),
            key -> new Predictions(central(trajectory, shift), mirrored));
  }

  private Predictions(List<Sample> samples, boolean mirrored) {
    this.mirrored = mirrored;
    double inner = 0;
    for (double outer : RINGS) {
      List<Sample> ring = new ArrayList<>();
      List<Sample> pool = new ArrayList<>();
      for (Sample sample : samples) {
        if (sample.radius >= inner && sample.radius < outer) {
          ring.add(sample);
        }
        if (sample.radius >= inner - 1 && sample.radius < outer + 1) {
          pool.add(sample);
        }
      }
      Collections.shuffle(ring, new Random(0));
      List<Prediction> reliable = new ArrayList<>();
      for (Sample target : ring.subList(0, Math.min(PER_RING, ring.size()))) {
        predict(target, pool).ifPresent(reliable::add);
      }
      if (reliable.size() >= MIN_PER_RING) {
        rings.add(reliable);
      }
      inner = outer;
    }
  }

  private static List<Sample> central(Trajectory trajectory, double shift) {
    Plane across = trajectory.horizontal();
    Plane down = trajectory.vertical();
    double reach =
        Math.min(
            RINGS[RINGS.length - 1] + 1, Math.min(trajectory.width(), trajectory.height()) / 2.0);
    List<Sample> samples = new ArrayList<>();
    for (int readout = 0; readout < across.height(); readout++) {
      float[] x = across.row(readout);
      float[] y = down.row(readout);
      for (int i = 0; i < x.length; i++) {
        if (x[i] * x[i] + y[i] * y[i] < reach * reach) {
          int before = Math.max(0, i - 1);
          int after = Math.min(x.length - 1, i + 1);
          double dx = x[after] - x[before];
          double dy = y[after] - y[before];
          double step = shift / (Math.sqrt(dx * dx + dy * dy) + Float.MIN_NORMAL);
          samples.add(new Sample(i, readout, x[i] + step * dx, y[i] + step * dy));
        }
      }
    }
    return samples;
  }

  private Optional<Prediction> predict(Sample target, List<Sample> pool) {
    Sample place = mirrored ? new Sample(0, -1, -target.x, -target.y) : target;
    Sample[] nearest = new Sample[NEIGHBOURS];
    double[] distances = new double[NEIGHBOURS];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    for (Sample other : pool) {
      double distance = place.squaredDistance(other);
      int rank = NEIGHBOURS - 1;
      if (distance < distances[rank] && other.readout != place.readout) {
        for (; rank > 0 && distances[rank - 1] > distance; rank--) {
          distances[rank] = distances[rank - 1];
          nearest[rank] = nearest[rank - 1];
        }
        distances[rank] = distance;
        nearest[rank] = other;
      }
    }
    if (Double.isInfinite(distances[NEIGHBOURS - 1])) {
      return Optional.empty();
    }
    DMatrixRMaj among = new DMatrixRMaj(NEIGHBOURS, NEIGHBOURS);
    DMatrixRMaj towards = new DMatrixRMaj(NEIGHBOURS, 1);
    for (int i = 0; i < NEIGHBOURS; i++) {
      towards.set(i, place.correlation(nearest[i]));
      among.set(i, i, 1 + RIDGE);
      for (int j = 0; j < i; j++) {
        among.set(i, j, nearest[i].correlation(nearest[j]));
        among.set(j, i, among.get(i, j));
      }
    }
    DMatrixRMaj weights = towards.createLike();
    return CommonOps_DDRM.solve(among, towards, weights)
            && 1 - CommonOps_DDRM.dot(weights, towards) < MAX_VARIANCE
        ? Optional.of(new Prediction(target, nearest, weights.data))
        : Optional.empty();
  }

  /** The number of samples that are predicted. */
  int count() {
    return rings.stream().mapToInt(List::size).sum();
  }

  /**
   * The norm of the predictions' errors relative to that of the samples, in the worst ring. The
   * energy of each sample's {@code noise} is taken off.
   */
  double error(List<ComplexPlane> kspace, double noise) {
    double worst = 0;
    for (List<Prediction> ring : rings) {
      double errors = 0;
      double energy = Double.MIN_NORMAL;
      for (Prediction prediction : ring) {
        errors += prediction.squaredError(kspace, mirrored) - noise;
        energy += SampleEnergy.at(kspace, prediction.target.index, prediction.target.readout);
      }
      worst = Math.max(worst, errors / energy);
    }
    return Math.sqrt(worst);
  }

  private static final class Sample {
    final int index;
    final int readout;
    final double x;
    final double y;
    final double radius;

    Sample(int index, int readout, double x, double y) {
      this.index = index;
      this.readout = readout;
      this.x = x;
      this.y = y;
      radius = Math.sqrt(x * x + y * y);
    }

    double squaredDistance(Sample other) {
      return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y);
    }

    double correlation(Sample other) {
      return Math.exp(-2 * Math.PI * Math.PI * EXTENT * EXTENT * squaredDistance(other));
    }
  }

  private static final class Prediction {
    final Sample target;
    private final Sample[] sources;
    private final double[] weights;

    /** The factor by which the error's energy exceeds that of one sample's noise. */
    private final double noiseGain;

    Prediction(Sample target, Sample[] sources, double[] weights) {
      this.target = target;
      this.sources = sources;
      this.weights = weights;
      noiseGain = 1 + Arrays.stream(weights).map(weight -> weight * weight).sum();
    }

    double squaredError(List<ComplexPlane> kspace, boolean conjugate) {
      double sum = 0;
      for (ComplexPlane coil : kspace) {
        double re = coil.real().get(target.index, target.readout);
        double im = coil.imaginary().get(target.index, target.readout) * (conjugate ? -1 : 1);
        for (int i = 0; i < sources.length; i++) {
          re -= weights[i] * coil.real().get(sources[i].index, sources[i].readout);
          im -= weights[i] * coil.imaginary().get(sources[i].index, sources[i].readout);
        }
        sum += re * re + im * im;
      }
      return sum / noiseGain;
    }
  }
}
