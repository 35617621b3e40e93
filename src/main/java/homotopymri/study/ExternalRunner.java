package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.job.external.ExternalProgram;
import homotopymri.job.external.ExternalRun;
import homotopymri.message.Progress;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.study.plan.OpenScan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The runner of the user's external programs. A program gets all slices of a scan at once. It runs
 * alone, with no other reconstruction beside it, because it may need every core or the only GPU.
 */
final class ExternalRunner {
  private final StudyRun run;
  private final double timeout;

  /** The programs, by their indices among the plan's methods. */
  private final Map<Integer, ExternalProgram> programs = new HashMap<>();

  /** The tasks of each scan that has any. */
  private final Map<Integer, List<StudyRun.Task>> tasks = new TreeMap<>();

  /** The number of program runs. */
  private int total;

  private int done;

  /** Takes the commands from the options that are {@code asked} now, never from the folder. */
  ExternalRunner(StudyRun run, Values asked) {
    this.run = run;
    timeout = asked.get(StudyOptions.TIMEOUT);
    for (ExternalProgram program : StudyOptions.programs(asked)) {
      programs.put(run.plan.methodIndex(program.name), program);
    }
    for (int scan = 0; scan < run.plan.scans.size(); scan++) {
      List<Integer> all =
          IntStream.range(0, run.preflight.slices[scan]).boxed().collect(Collectors.toList());
      for (StudyRun.Task task : run.pending(scan, Arrays.asList(all), programs::containsKey)) {
        tasks.computeIfAbsent(scan, index -> new ArrayList<>()).add(task);
        total += task.methods.length;
      }
    }
  }

  boolean hasWork() {
    return total > 0;
  }

  void run(Progress progress) {
    Runnable poll = () -> progress.reached((double) done / total);
    for (Map.Entry<Integer, List<StudyRun.Task>> scan : tasks.entrySet()) {
      try (OpenScan opened =
          new OpenScan(run.plan, scan.getKey(), run.notesOfScan(scan.getKey()))) {
        scan.getValue().forEach(task -> complete(opened, task, poll));
      } catch (BadInputException e) {
        run.failures.add(scan.getKey(), e);
      }
    }
  }

  /** Runs each program of a task. A failure is recorded, and the study goes on. */
  private void complete(OpenScan scan, StudyRun.Task task, Runnable poll) {
    for (int method : task.methods) {
      poll.run();
      ExternalProgram program = Objects.requireNonNull(programs.get(method));
      try (ExternalRun call = scan.external(task.first, run.notesOf(task.first, () -> method))) {
        call.run(
            program,
            timeout,
            poll,
            (slice, image) -> run.record(task, method, slice, image, Double.NaN));
      } catch (BadInputException e) {
        run.failures.add(task.first, method, e);
      }
      done++;
    }
  }
}
