package homotopymri.job;

import homotopymri.job.OutputSelection.Extra;
import homotopymri.job.score.Scoring;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.message.Progress;
import homotopymri.recon.Acquisition;
import homotopymri.recon.Evidence;
import homotopymri.recon.Method;
import homotopymri.recon.PathListener;
import homotopymri.recon.Settings;
import homotopymri.recon.Stacking;
import homotopymri.runtime.MemoryEstimate;
import homotopymri.runtime.Workers;
import homotopymri.scan.Scan;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A request to reconstruct the slices of a scan, and to score them. The command line and ImageJ
 * both make one. Immutable.
 */
public final class Job {
  public final Sampler sampler;
  public final Scoring scoring;
  public final Settings settings;
  public final OutputSelection outputs;

  /** The slice whose path is kept, from 0. */
  public final int pathIndex;

  /** The slices that are reconstructed, from 0. */
  public final List<Integer> slices;

  final Optional<JobObserver> observer;

  public Job(Sampler sampler, Scoring scoring, Settings settings, OutputSelection outputs) {
    this(sampler, scoring, settings, outputs, Optional.empty());
  }

  private Job(
      Sampler sampler,
      Scoring scoring,
      Settings settings,
      OutputSelection outputs,
      Optional<JobObserver> observer) {
    this.observer = observer;
    this.sampler = sampler;
    this.scoring = scoring;
    this.settings = settings;
    this.outputs = outputs;
    // With several frames, the middle of the whole stack is an edge of a volume, and shows nothing.
    int frames =
        observer.isPresent() && sampler.scan.isResliced() ? sampler.scan.stack.wholeFrames() : 1;
    pathIndex = outputs.pathIndex(sampler.scan.slices, frames);
    if (outputs.sliceOnly && (sampler.stacking == Stacking.VOLUME || sampler.scan.isResliced())) {
      throw new InputError(
          sampler.scan.name,
          " is reconstructed as a volume, whose slices depend on each other. Leave ",
          OptionRef.SLICE_ONLY,
          " out.");
    }
    slices =
        outputs.sliceOnly
            ? sampler.scan.groupOf(pathIndex, sampler.stacking)
            : IntStream.range(0, sampler.scan.slices).boxed().collect(Collectors.toList());
    if (outputs.has(Extra.PROFILE) && sampler.stacking != Stacking.SERIES) {
      throw new InputError(
          "An x-t profile needs a series. Give ",
          OptionRef.STACK.with("series"),
          ", or leave the profile out.");
    }
    if (outputs.has(Extra.ERROR_MAP)) {
      scoring.requireReference("An error map");
    }
    if (outputs.has(Extra.COIL_MAPS) && sampler.scan.coils == 1) {
      throw new InputError(
          sampler.scan.name,
          " has one coil, and so no coil maps. Leave ",
          OptionRef.named("save-maps"),
          " out.");
    }
  }

  /** The same job, whose images go to an observer too, with the path and any coil maps. */
  public Job watchedBy(JobObserver watcher) {
    return new Job(sampler, scoring, settings, outputs, Optional.of(watcher));
  }

  /** Whether the error is estimated. A person is shown that in place of a missing reference. */
  public boolean estimatesError() {
    return outputs.has(Extra.ESTIMATED_ERROR)
        || (scoring.truth == null
            && (outputs.has(Extra.COMPARISON)
                || (observer.isPresent() && !sampler.scan.isFullySampled())));
  }

  private Evidence[] evidence() {
    Map<Evidence, Boolean> wanted = new EnumMap<>(Evidence.class);
    wanted.put(Evidence.ERROR, estimatesError());
    wanted.put(Evidence.G_FACTOR, outputs.has(Extra.G_FACTOR));
    wanted.put(Evidence.DETAIL, outputs.has(Extra.DETAIL_MAP));
    boolean usesMaps =
        settings.method() != Method.ZERO_FILLED && settings.method() != Method.GRAPPA;
    wanted.put(
        Evidence.COIL_MAPS, outputs.has(Extra.COIL_MAPS) || (observer.isPresent() && usesMaps));
    wanted.values().removeIf(asked -> !asked);
    return wanted.keySet().toArray(new Evidence[0]);
  }

  public JobResult run(Notes notes, Progress progress) {
    Scan scan = sampler.scan;
    List<List<Integer>> groups =
        outputs.sliceOnly ? Collections.singletonList(slices) : scan.groups(sampler.stacking);
    MemoryEstimate memory =
        ThreadBudget.requireMemory(
            scan,
            sampler.isComplex(),
            sampler.isNonCartesian(),
            sampler.stacking,
            settings.method());
    ThreadBudget budget = new ThreadBudget(memory, groups.size(), settings.threads(), notes);
    Settings each = settings.withThreads(budget.threadsPerSlice).withEvidence(evidence());
    BiFunction<Integer, Acquisition, Acquisition> sharingPhase =
        outputs.part == ComplexPart.PHASE || outputs.part == ComplexPart.COMPLEX
            ? sampler.sharingPhase()
            : (slice, own) -> own;
    JobResult result = new JobResult(this);
    DoubleAdder done = new DoubleAdder();
    long start = System.nanoTime();
    try (Workers workers = new Workers(budget.concurrentSlices)) {
      workers.run(
          groups.size(),
          (group, worker) -> {
            double[] reported = {0};
            Progress ofSlice =
                fraction -> {
                  done.add((fraction - reported[0]) / groups.size());
                  reported[0] = fraction;
                  progress.reached(done.sum());
                };
            SampledStack sampled =
                new SampledStack(sampler, scoring, groups.get(group), sharingPhase, notes);
            PathListener recorder = result.recorder(groups.get(group), sampled);
            sampled.reconstruct(each, pathIndex, recorder, ofSlice, result::add);
          });
    } catch (RuntimeException | Error e) {
      result.close();
      throw e;
    }
    result.finish((System.nanoTime() - start) / 1e9, notes);
    return result;
  }

  /**
   * A job for a preview. It reconstructs the path slice alone, even if that is part of a series or
   * a volume, and keeps its magnitude and the zero-filled image.
   */
  public Job ofOneSlice(Settings other) {
    Set<Extra> extras = EnumSet.of(Extra.ZERO_FILLED);
    OutputSelection kept =
        new OutputSelection(ComplexPart.MAGNITUDE, extras, pathIndex + 1, true, outputs.scratch);
    return new Job(sampler.sliceBySlice(), scoring, other, kept);
  }
}
