package homotopymri.plugin.viewer;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.io.array.Crop;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Stack;
import homotopymri.io.array.TempStack;
import homotopymri.io.bytes.TempFiles;
import homotopymri.job.Job;
import homotopymri.job.JobObserver;
import homotopymri.job.SampledSlice;
import homotopymri.job.SliceResult;
import homotopymri.kernel.Planes;
import homotopymri.recon.Reconstruction;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The images of one run, which it records while the job makes them. They are kept in temporary
 * files, so an open viewer takes little memory. All are cut to the part that is scored.
 */
public final class RunImages implements JobObserver, AutoCloseable {
  /** The slices of the scan that the job reconstructs. A position is an index into this list. */
  final List<Integer> slices;

  final Crop crop;

  private final Map<Layer, Store> layers = new EnumMap<>(Layer.class);
  private final Map<Layer, Double> largest = new ConcurrentHashMap<>();
  private final Store regions = new Store();
  private final Store path = new Store();
  private final double[] peaks;
  private final double[] psnr;
  private final int coils;

  public RunImages(Job job) {
    slices = job.slices;
    crop = job.scoring.crop(job.sampler.scan);
    coils = job.sampler.scan.coils;
    peaks = new double[slices.size()];
    psnr = new double[slices.size()];
    Arrays.fill(psnr, Double.NaN);
    Arrays.stream(Layer.values()).forEach(layer -> layers.put(layer, new Store()));
  }

  @Override
  public void step(int index, Plane image) {
    path.put(index, crop.of(image));
  }

  @Override
  public void finished(SampledSlice sampled, SliceResult made) {
    int position = slices.indexOf(sampled.index);
    Reconstruction result = made.result();
    BiConsumer<Layer, Plane> keep =
        (layer, plane) -> {
          Plane kept = layer.isSpatial() ? crop.of(plane) : plane;
          store(layer).put(position, kept);
          notePeak(layer, kept);
        };
    sampled.reference.ifPresent(reference -> {
      keep.accept(Layer.REFERENCE, reference.image);
      reference.region().ifPresent(region -> regions.put(position, crop.of(region)));
      notePeak(Layer.ERROR, Planes.magnitudeError(crop.of(made.image), crop.of(reference.image)));
      peaks[position] = reference.peak;
      psnr[position] = reference.psnr(made.image);
    });
    keep.accept(Layer.ZERO_FILLED, sampled.zeroFilled());
    keep.accept(Layer.MASK, sampled.mask().toPlane());
    keep.accept(Layer.KSPACE, Planes.rootSumOfSquares(sampled.acquisition.kspace()));
    if (!result.isReal()) {
      keep.accept(Layer.PHASE, result.complexImage().phase());
    }
    if (coils > 1 && !result.coilMaps().isEmpty()) {
      keep.accept(Layer.COIL_MAPS, mosaic(result.coilMaps().subList(0, coils)));
    }
    result.estimatedError().ifPresent(map -> keep.accept(Layer.ESTIMATED_ERROR, map));
    result.gFactor().ifPresent(map -> keep.accept(Layer.G_FACTOR, map));
    result.detailMap().ifPresent(map -> keep.accept(Layer.DETAIL, map));
    keep.accept(Layer.RESULT, made.image);
  }

  private void notePeak(Layer layer, Plane plane) {
    double peak = Planes.peak(plane);
    largest.merge(layer, Double.isFinite(peak) ? peak : 0, Math::max);
  }

  /** The largest value of a layer in any slice, so that one scale suits them all. */
  double largest(Layer layer) {
    return largest.getOrDefault(layer, 0.0);
  }

  /** The magnitudes of the maps side by side. Maps are smooth, so skipping pixels loses nothing. */
  private static Plane mosaic(List<ComplexPlane> maps) {
    int across = (int) Math.ceil(Math.sqrt(maps.size()));
    int width = Planes.pieces(maps.get(0).width(), across);
    int height = Planes.pieces(maps.get(0).height(), across);
    Plane mosaic = new Plane(across * width, Planes.pieces(maps.size(), across) * height);
    for (int coil = 0; coil < maps.size(); coil++) {
      Plane map = maps.get(coil).magnitude();
      for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
          mosaic.set(
              coil % across * width + x,
              coil / across * height + y,
              map.get(x * across, y * across));
        }
      }
    }
    return mosaic;
  }

  private Store store(Layer layer) {
    return Objects.requireNonNull(layers.get(layer));
  }

  /** The plane of a layer. The error is not stored, as it changes along the path. */
  Optional<Plane> get(Layer layer, int position) {
    return store(layer).get(position);
  }

  /** Whether a layer is there, without reading it. The error is, wherever the reference is. */
  boolean has(Layer layer, int position) {
    return store(layer == Layer.ERROR ? Layer.REFERENCE : layer).has(position);
  }

  /** The image of the path slice at a step, which is counted from 0. */
  Optional<Plane> atStep(int index) {
    return path.get(index);
  }

  /** The region that the run was scored in; empty for the whole image. */
  Optional<Plane> region(int position) {
    return regions.get(position);
  }

  double peak(int position) {
    return peaks[position];
  }

  /** NaN without a reference. */
  double psnr(int position) {
    return psnr[position];
  }

  /** The slices that are done, each labelled with its number. Empty if there is none yet. */
  public Optional<Stack> finishedSlices(Geometry geometry) {
    int[] done = store(Layer.RESULT).indices();
    List<String> labels =
        Arrays.stream(done)
            .mapToObj(position -> "slice " + (slices.get(position) + 1))
            .collect(Collectors.toList());
    IntFunction<ComplexPlane> planes =
        index ->
            ComplexPlane.of(get(Layer.RESULT, done[index]).orElseThrow(IllegalStateException::new));
    return done.length == 0
        ? Optional.empty()
        : Optional.of(new Stack(done.length, planes, Stack.Values.REAL, geometry, labels));
  }

  @Override
  public void close() {
    layers.values().forEach(Store::close);
    regions.close();
    path.close();
  }

  /** Planes in a temporary file, which is made for the first one. All get its size. */
  private static final class Store {
    private final BitSet present = new BitSet();
    private @Nullable TempStack file;
    private int width;
    private int height;

    synchronized void put(int index, Plane plane) {
      if (file == null) {
        width = plane.width();
        height = plane.height();
        file = new TempStack(TempFiles.systemFolder(), width, height, false);
      }
      file.put(index, ComplexPlane.of(Planes.centre(plane, width, height)));
      present.set(index);
    }

    synchronized Optional<Plane> get(int index) {
      return file == null || !present.get(index)
          ? Optional.empty()
          : Optional.of(file.get(index).real());
    }

    synchronized boolean has(int index) {
      return present.get(index);
    }

    synchronized int[] indices() {
      return present.stream().toArray();
    }

    synchronized void close() {
      if (file != null) {
        file.close();
        file = null;
      }
    }
  }
}
