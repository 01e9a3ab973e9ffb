package org.strobe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.strobe.Verdict;
import org.strobe.budget.Obstacle;
import org.strobe.mona.MonaFile;

/** Runs checks on all cores, and hands over their results in order. */
final class CheckRunner {
  private final Watcher watcher;
  private final boolean proves;
  private final List<CheckCommand.Task> tasks;
  private final List<Watcher.Started<CheckCommand.Result>> started = new ArrayList<>();

  CheckRunner(Watcher watcher, List<CheckCommand.Task> tasks, boolean proves) {
    this.proves = proves;
    this.watcher = watcher;
    this.tasks = tasks;
  }

  void run(Consumer<CheckCommand.Result> report) {
    List<List<CheckCommand.Task>> groups = independentGroups();
    int threads =
        watcher.needsOneJobAtATime()
            ? 1
            : Math.min(Runtime.getRuntime().availableProcessors(), groups.size());
    int done = threads > 1 ? inParallel(groups, threads, report) : 0;
    for (CheckCommand.Task task : tasks.subList(done, tasks.size())) {
      report.accept(watcher.watch(task.check().text(), () -> timed(task)));
    }
  }

  /**
   * Returns how many it has reported. It stops at one that ran out of memory, which it may not do
   * alone.
   */
  private int inParallel(
      List<List<CheckCommand.Task>> groups, int threads, Consumer<CheckCommand.Result> report) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (List<CheckCommand.Task> group : groups) {
        List<Watcher.Started<CheckCommand.Result>> own = new ArrayList<>();
        for (CheckCommand.Task task : group) {
          own.add(watcher.prepare(() -> timed(task)));
        }
        started.addAll(own);
        pool.execute(() -> own.forEach(Runnable::run));
      }
      for (int index = 0; index < tasks.size(); index++) {
        CheckCommand.Result result =
            watcher.await(tasks.get(index).check().text(), started.get(index));
        if (result.verdict() instanceof Verdict.Unknown unknown
            && unknown.reason().contains(Obstacle.MORE_MEMORY)) {
          return index;
        }
        report.accept(result);
      }
      return tasks.size();
    } finally {
      stop(pool);
    }
  }

  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      boolean ended = false;
      while (!ended) {
        ended = pool.awaitTermination(1, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** The two checks of a MONA file share their automata, so they go one after the other. */
  private List<List<CheckCommand.Task>> independentGroups() {
    List<List<CheckCommand.Task>> groups = new ArrayList<>();
    String lastFile = "";
    for (CheckCommand.Task task : tasks) {
      if (!task.file().equals(lastFile) || !MonaFile.isNamedSo(Path.of(lastFile))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(task);
      lastFile = task.file();
    }
    return groups;
  }

  private CheckCommand.Result timed(CheckCommand.Task task) {
    long start = System.nanoTime();
    Verdict verdict = task.check().run();
    long nanos = System.nanoTime() - start;
    boolean proved = proves && verdict.holds() && task.check().isProvable();
    return new CheckCommand.Result(
        task, verdict, nanos, proved ? Optional.of(task.check().prove()) : Optional.empty());
  }
}
