package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.job.Attempt;
import homotopymri.job.Budget;
import homotopymri.job.Progress;
import homotopymri.job.SampledSlice;
import homotopymri.kernel.Workers;
import homotopymri.metrics.Quality;
import homotopymri.sampling.Mask;
import homotopymri.text.Notes;
import homotopymri.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Works through the missing rows on all threads, with only the scans in use held open. */
final class Runner {
  private static final int MOST_KEPT_MASKS = 64;

  private final Results results;
  private final Survey survey;
  private final Shard shard;
  private final Failures failures;
  private final Notes notes;
  private final Map<String, Mask> masks = new ConcurrentHashMap<>();
  private final Map<Integer, Subject> open = new HashMap<>();
  private final int[] unfinished;
  private final Iterator<Row.Unit> queue;

  Runner(Results results, Survey survey, Shard shard, Failures failures, Notes notes) {
    this.results = results;
    this.survey = survey;
    this.shard = shard;
    this.failures = failures;
    this.notes = notes;
    unfinished = new int[survey.slices.length];
    List<Row.Unit> missing = new ArrayList<>();
    for (int scan = 0; scan < unfinished.length; scan++) {
      unfinished[scan] = addMissing(scan, missing);
    }
    queue = missing.iterator();
  }

  private int addMissing(int scan, List<Row.Unit> missing) {
    List<Row.Unit> units =
        results.plan.units(scan, survey.slices[scan]).collect(Collectors.toList());
    int before = missing.size();
    for (int i = 0; i < units.size(); i++) {
      Row.Unit unit = units.get(i);
      // A scan's share does not depend on whether the others can be read.
      if (shard.holds((long) scan * units.size() + i) && lacking(unit).length > 0) {
        missing.add(unit);
      }
    }
    return missing.size() - before;
  }

  private int[] lacking(Row.Unit unit) {
    return IntStream.range(0, results.plan.contenders.size())
        .filter(method -> !results.has(unit, method))
        .toArray();
  }

  void run(int threads, Consumer<Row> finished, Progress progress) {
    int total = Arrays.stream(unfinished).sum();
    Budget budget = new Budget(survey.footprint, total, threads, notes);
    AtomicInteger done = new AtomicInteger();
    Progress poll = share -> progress.reached((double) done.get() / total);
    try (Workers workers = new Workers(budget.atOnce)) {
      workers.run(
          total,
          (task, worker) -> {
            complete(next(), budget.threadsEach, poll, finished);
            progress.reached((double) done.incrementAndGet() / total);
          });
    } finally {
      open.values().forEach(Subject::close);
    }
  }

  private synchronized Row.Unit next() {
    if (masks.size() > MOST_KEPT_MASKS) {
      masks.clear();
    }
    return queue.next();
  }

  private void complete(Row.Unit unit, int threads, Progress poll, Consumer<Row> finished) {
    guarded(unit, () -> subject(unit.scan).sample(unit))
        .ifPresent(
            slice -> {
              for (int method : lacking(unit)) {
                guarded(unit, () -> measure(unit, slice, method, threads, poll))
                    .ifPresent(finished);
              }
            });
    release(unit.scan);
  }

  /** A scan that is refused is recorded, and the study goes on. */
  private <T> Optional<T> guarded(Row.Unit unit, Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (BadInputException e) {
      failures.add(results.plan.scans.get(unit.scan), e);
      return Optional.empty();
    }
  }

  private Row measure(Row.Unit unit, SampledSlice slice, int method, int threads, Progress poll) {
    Contender contender = results.plan.contenders.get(method);
    Attempt attempt = contender.reconstruct(slice, threads, poll);
    String condition =
        results.plan.scans.get(unit.scan).label
            + " ("
            + results.plan.samplings.get(unit.sampling).describe()
            + ")";
    if (attempt.diverged()) {
      notes.warn(
          Attempt.divergence(
              "slice " + (unit.slice + 1) + " of " + condition + " with " + contender.name));
    }
    Optional<Quality> quality = slice.reference.map(reference -> reference.quality(attempt.image));
    if (!quality.isPresent()) {
      notes.note(condition + " has no scores, as the mask leaves out nothing that was measured.");
    }
    double[] figures = {
      quality.map(Quality::psnr).orElse(Double.NaN),
      quality.map(Quality::ssim).orElse(Double.NaN),
      quality.map(Quality::nrmse).orElse(Double.NaN),
      slice.mask().acceleration(),
      Double.parseDouble(Numbers.significant(attempt.seconds, 3))
    };
    return new Row(unit, method, figures, survey.checksums[unit.scan], contender.revision);
  }

  private synchronized Subject subject(int scan) {
    return open.computeIfAbsent(scan, index -> new Subject(results.plan, index, masks, notes));
  }

  private synchronized void release(int scan) {
    if (--unfinished[scan] == 0 && open.containsKey(scan)) {
      open.remove(scan).close();
    }
  }
}
