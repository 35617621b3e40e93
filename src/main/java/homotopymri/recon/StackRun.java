package homotopymri.recon;

import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.message.Text;
import homotopymri.method.MethodResult;
import homotopymri.method.Methods;
import homotopymri.method.ReconstructionRun;
import homotopymri.preprocess.MeasuredData;
import homotopymri.runtime.Limits;
import homotopymri.runtime.Workers;
import homotopymri.validation.RepeatableRun;
import homotopymri.validation.checks.ResidualWarning;
import homotopymri.validation.checks.SampleChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One reconstruction of a stack. It calls the method on one slab after another. */
final class StackRun {
  private final List<Acquisition> planes;
  private final Stacking stacking;
  private final Settings settings;
  private final PathListener listener;
  private final int longest;
  private final Slabs slabs;

  StackRun(
      List<Acquisition> planes,
      Stacking stacking,
      Settings settings,
      PathListener listener,
      int longest) {
    this.planes = planes;
    this.stacking = stacking;
    this.settings = settings;
    this.listener = listener;
    this.longest = longest;
    slabs = new Slabs(planes.size(), longest);
  }

  void run(Consumer<Reconstruction> results) {
    for (int slab = 0; slab < slabs.count; slab++) {
      List<Acquisition> part = new ArrayList<>(planes.subList(slabs.first(slab), slabs.end(slab)));
      part.forEach(plane -> plane.requireLike(part.get(0)));
      List<Reconstruction> made =
          reconstruct(part.stream().map(plane -> plane.data).collect(Collectors.toList()), slab);
      listener.advanced((slab + 1.0) / slabs.count);
      slabs.add(slab, made, results);
    }
  }

  private List<Reconstruction> reconstruct(List<MeasuredData> part, int slab) {
    String method = settings.method.toString();
    // Each thread has scratch space of its own, so a small heap holds fewer threads.
    int threads =
        Methods.memory(
                method,
                settings.parameters,
                PlaneEvidence.runs(settings) > 0,
                part.get(0).size(part.size()))
            .threadsWithin(Limits.room(), settings.threads);
    DeduplicatingLog log = new DeduplicatingLog(Notes.NONE);
    ResidualWarning notes = new ResidualWarning(log);
    try (Workers workers = new Workers(threads, listener::preparing)) {
      ReconstructionRun run =
          new ReconstructionRun(
              part,
              stacking,
              settings.parameters,
              settings.virtualCoils,
              workers,
              notes,
              observer(slab));
      MethodResult result = Methods.get(method).reconstruct(run);
      Optional<Text> fault =
          notes.releaseUnless(SampleChecks.warn(run, Methods.get(method)), part.get(0));
      int[] done = {1};
      RepeatableRun finished =
          new RepeatableRun(
              Methods.get(method),
              run,
              result,
              () -> listener.advanced(progress(slab, ++done[0])),
              fault);
      List<PlaneEvidence> evidence = PlaneEvidence.collect(settings, run, finished);
      if (slabs.count > 1 && longest > 1) {
        log.guess(
            "The "
                + stacking
                + " does not fit in memory at once, so it is done in "
                + slabs.count
                + " overlapping slabs. More memory (-Xmx) gives a slightly better image.");
      }
      return IntStream.range(0, part.size())
          .mapToObj(plane -> new Reconstruction(result, plane, evidence.get(plane), log))
          .collect(Collectors.toList());
    }
  }

  /** The fraction of all work that is done after so many of a slab's runs. */
  private double progress(int slab, double runs) {
    return (slab + runs / (1 + PlaneEvidence.runs(settings))) / slabs.count;
  }

  /** Shows the listener the path of its plane, and only the progress of other slabs. */
  private ReconstructionRun.Observer observer(int slab) {
    int shown = listener.shownPlane(planes.size());
    return (step, fraction, images) -> {
      double progress = progress(slab, fraction);
      if (slabs.owns(slab, shown)) {
        listener.reached(step, progress, () -> images.apply(shown - slabs.first(slab)));
      } else {
        listener.advanced(progress);
      }
    };
  }
}
