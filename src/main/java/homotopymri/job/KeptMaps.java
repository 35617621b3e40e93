package homotopymri.job;

import homotopymri.array.ComplexPlane;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Role;
import homotopymri.io.array.Stack;
import homotopymri.io.array.TempStack;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.scan.CartesianScan;
import homotopymri.scan.Scan;
import homotopymri.scan.calibration.StoredMaps;
import homotopymri.scan.detect.Origin;
import homotopymri.scan.volume.Reslicing;
import homotopymri.text.Labels;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The coil maps of a job's slices, in a temporary file. They keep the scan's full size and its
 * stored axes, so that {@link StoredMaps} reads them back.
 */
final class KeptMaps implements AutoCloseable {
  private final Job job;
  private final Scan scan;
  private final TempStack planes;
  private @Nullable TempStack turned;

  /** The number of sets of each slice of the scan. */
  private final int[] sets;

  KeptMaps(Job job) {
    this.job = job;
    scan = job.sampler.scan;
    planes = new TempStack(job.outputs.scratch, scan.width, scan.height, true);
    sets = new int[scan.slices];
  }

  /**
   * Takes each coil's map of the first set, and then those of any second set. Any thread may call
   * it.
   */
  void add(int slice, List<ComplexPlane> maps) {
    sets[slice] = maps.size() / scan.coils;
    for (int i = 0; i < maps.size(); i++) {
      planes.put(index(i / scan.coils, slice, i % scan.coils), maps.get(i));
    }
  }

  private int index(int set, int slice, int coil) {
    return (set * scan.slices + slice) * scan.coils + coil;
  }

  private int mostSets() {
    return Arrays.stream(sets).reduce(1, Math::max);
  }

  void explain(Notes notes) {
    if (mostSets() > 1) {
      notes.note("The coil maps have two sets: the first set of all slices, and then the second.");
    }
    Origin origin =
        scan instanceof CartesianScan ? ((CartesianScan) scan).origin() : Origin.CENTRED;
    if (origin != Origin.CENTRED) {
      notes.guess(
          "The coil maps are those of the centred image. When you give them to ",
          OptionRef.MAPS,
          ", add ",
          OptionRef.ORIGIN.with(Labels.of(origin)),
          ".");
    }
    if (job.slices.size() < scan.slices) {
      notes.warn(
          "The coil maps are not those of every slice, so do not give them to ",
          OptionRef.MAPS,
          ". For that, leave ",
          OptionRef.SLICE_ONLY,
          " out.");
    }
  }

  /**
   * The first set of all slices, and then the second. That is zero for a slice which needs none.
   */
  Stack stack() {
    int coils = scan.coils;
    int images = mostSets() * job.slices.size();
    IntFunction<ComplexPlane> maps = index -> map(index / coils, index % coils);
    Reslicing cut = scan.reslicing().orElse(null);
    if (cut != null) {
      maps = turn(cut, images)::get;
      images = images / cut.planes * cut.depth;
    }
    return new Stack(
            images * coils,
            maps,
            Stack.Values.COMPLEX,
            scan.geometry.ofCoils(images),
            Collections.emptyList())
        .ofCoils(Labels.of(Role.MAPS), coils);
  }

  private ComplexPlane map(int image, int coil) {
    int set = image / job.slices.size();
    int slice = job.slices.get(image % job.slices.size());
    return set < sets[slice]
        ? planes.get(index(set, slice, coil))
        : new ComplexPlane(scan.width, scan.height);
  }

  /** Turns the volumes back to their stored axes, with one coil in memory at a time. */
  private TempStack turn(Reslicing cut, int images) {
    for (int coil = 0; coil < scan.coils; coil++) {
      int current = coil;
      Stack ofCoil =
          new Stack(
              images,
              image -> map(image, current),
              Stack.Values.COMPLEX,
              Geometry.NONE,
              Collections.emptyList());
      Stack restored = cut.restore(ofCoil, images / cut.planes);
      if (turned == null) {
        turned = new TempStack(job.outputs.scratch, restored.width, restored.height, true);
      }
      for (int z = 0; z < restored.size; z++) {
        turned.put(z * scan.coils + coil, restored.plane(z));
      }
    }
    return Objects.requireNonNull(turned);
  }

  @Override
  public void close() {
    planes.close();
    if (turned != null) {
      turned.close();
    }
  }
}
