package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.job.SampledStack;
import homotopymri.job.ThreadBudget;
import homotopymri.message.Notes;
import homotopymri.message.Progress;
import homotopymri.message.UnsuitableData;
import homotopymri.recon.Settings;
import homotopymri.runtime.Workers;
import homotopymri.scan.sampling.ScanSampling;
import homotopymri.study.plan.OpenScan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The runner of the built-in methods. It works through their tasks on all threads, and holds a scan
 * open only until its last task is done.
 */
final class Runner {
  private static final int MAX_CACHED_MASKS = 64;

  private final StudyRun run;
  private final List<StudyRun.Task> tasks = new ArrayList<>();
  private final Map<String, ScanSampling> maskCache = new ConcurrentHashMap<>();
  private final Map<Integer, OpenScan> open = new HashMap<>();

  /** The number of tasks that are left in each scan. */
  private final int[] unfinished;

  private int started;

  Runner(StudyRun run) {
    this.run = run;
    unfinished = new int[run.plan.scans.size()];
    for (int scan = 0; scan < unfinished.length; scan++) {
      List<List<Integer>> groups = run.preflight.groups.getOrDefault(scan, Collections.emptyList());
      tasks.addAll(run.pending(scan, groups, method -> !run.plan.methods.get(method).isExternal()));
    }
    tasks.forEach(task -> unfinished[task.first.scan]++);
  }

  boolean hasWork() {
    return !tasks.isEmpty();
  }

  void run(int threads, Progress progress) {
    ThreadBudget budget = new ThreadBudget(run.preflight.memory, tasks.size(), threads, run.notes);
    AtomicInteger done = new AtomicInteger();
    // Reports from inside a task let the user cancel it.
    Progress poll = fraction -> progress.reached((double) done.get() / tasks.size());
    try (Workers workers = new Workers(budget.concurrentSlices)) {
      workers.run(
          tasks.size(),
          (index, worker) -> {
            complete(next(), budget.threadsPerSlice, poll);
            progress.reached((double) done.incrementAndGet() / tasks.size());
          });
    } finally {
      open.values().forEach(OpenScan::close);
    }
  }

  /** Hands out the tasks in order, so that few scans are open at once. */
  private synchronized StudyRun.Task next() {
    if (maskCache.size() > MAX_CACHED_MASKS) {
      maskCache.clear();
    }
    return tasks.get(started++);
  }

  /** Runs each method of a task. A refusal or a failure is recorded, and the study goes on. */
  private void complete(StudyRun.Task task, int threads, Progress poll) {
    SampledStack stack = null;
    AtomicInteger running = new AtomicInteger();
    Notes notes = run.notesOf(task.first, running::get);
    for (int method : task.methods) {
      running.set(method);
      try {
        stack = stack == null ? open(task.first.scan).sample(task.first, maskCache, notes) : stack;
        Settings settings = run.plan.methods.get(method).settings(threads);
        // The detail has a run of its own, so that the seconds are those of the plain
        // reconstruction.
        Map<Integer, Double> detail =
            run.needsDetail(task, method)
                ? stack.detailKept(settings, poll)
                : Collections.emptyMap();
        stack.reconstruct(
            settings,
            poll,
            (slice, result) ->
                run.record(
                    task, method, slice, result, detail.getOrDefault(slice.index, Double.NaN)));
      } catch (UnsuitableData e) {
        run.skip(task, method, e);
      } catch (BadInputException e) {
        run.failures.add(task.first, method, e);
      }
    }
    release(task.first.scan);
  }

  private synchronized OpenScan open(int scan) {
    return open.computeIfAbsent(
        scan, index -> new OpenScan(run.plan, index, run.notesOfScan(index)));
  }

  private synchronized void release(int scan) {
    if (--unfinished[scan] == 0 && open.containsKey(scan)) {
      open.remove(scan).close();
    }
  }
}
