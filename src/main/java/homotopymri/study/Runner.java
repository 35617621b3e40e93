package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.job.Attempt;
import homotopymri.job.Budget;
import homotopymri.job.Progress;
import homotopymri.job.SampledSlice;
import homotopymri.job.SampledStack;
import homotopymri.kernel.Workers;
import homotopymri.metrics.Quality;
import homotopymri.scan.Masks;
import homotopymri.text.Notes;
import homotopymri.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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
  private final Map<String, Masks> masks = new ConcurrentHashMap<>();
  private final Map<Integer, Subject> open = new HashMap<>();
  private final int[] unfinished;
  private final Iterator<List<Row.Unit>> queue;

  Runner(Results results, Survey survey, Shard shard, Failures failures, Notes notes) {
    this.results = results;
    this.survey = survey;
    this.shard = shard;
    this.failures = failures;
    this.notes = notes;
    unfinished = new int[survey.slices.length];
    List<List<Row.Unit>> missing = new ArrayList<>();
    for (int scan = 0; scan < unfinished.length; scan++) {
      unfinished[scan] = addMissing(scan, missing);
    }
    queue = missing.iterator();
  }

  /** Adds the acquisitions that are reconstructed together, where any of them lacks a row. */
  private int addMissing(int scan, List<List<Row.Unit>> missing) {
    List<List<Integer>> groups = survey.groups.getOrDefault(scan, Collections.emptyList());
    List<Row.Unit> tasks = results.plan.units(scan, groups.size()).collect(Collectors.toList());
    int before = missing.size();
    for (int i = 0; i < tasks.size(); i++) {
      Row.Unit task = tasks.get(i);
      List<Row.Unit> units =
          groups.get(task.slice).stream().map(task::atSlice).collect(Collectors.toList());
      // A scan's share does not depend on whether the others can be read.
      if (shard.holds((long) scan * tasks.size() + i) && lacking(units).length > 0) {
        missing.add(units);
      }
    }
    return missing.size() - before;
  }

  private int[] lacking(List<Row.Unit> units) {
    return IntStream.range(0, results.plan.contenders.size())
        .filter(method -> !units.stream().allMatch(unit -> results.has(unit, method)))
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

  private synchronized List<Row.Unit> next() {
    if (masks.size() > MOST_KEPT_MASKS) {
      masks.clear();
    }
    return queue.next();
  }

  private void complete(List<Row.Unit> units, int threads, Progress poll, Consumer<Row> finished) {
    Row.Unit first = units.get(0);
    guarded(
        first,
        () -> {
          SampledStack stack = subject(first.scan).sample(first);
          for (int method : lacking(units)) {
            guarded(
                first,
                () ->
                    stack.reconstruct(
                        results.plan.contenders.get(method).settings(threads),
                        poll,
                        (slice, attempt) -> {
                          Row.Unit unit = first.atSlice(slice.index);
                          if (!results.has(unit, method)) {
                            finished.accept(measure(unit, slice, method, attempt));
                          }
                        }));
          }
        });
    release(first.scan);
  }

  /** A scan that is refused is recorded, and the study goes on. */
  private void guarded(Row.Unit unit, Runnable work) {
    try {
      work.run();
    } catch (BadInputException e) {
      failures.add(results.plan.scans.get(unit.scan), e);
    }
  }

  private Row measure(Row.Unit unit, SampledSlice slice, int method, Attempt attempt) {
    Contender contender = results.plan.contenders.get(method);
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
      slice.acceleration(),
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
