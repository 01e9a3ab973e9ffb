package org.strobe.web;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.strobe.budget.Budget;
import org.strobe.jobs.Job;
import org.strobe.jobs.Settings;

/**
 * The work in progress. Within one page, a newer edit cancels the runs of older ones, and a call
 * cancels the earlier call of the same route.
 */
final class Runs {
  /** Who asked. A caller without a page name cancels nothing, and is cancelled by nothing. */
  record Caller(Optional<String> page, long edit, String route) {
    boolean sharesPageWith(Caller other) {
      return page.isPresent() && page.equals(other.page);
    }
  }

  private final Settings settings;
  private final Map<Budget, Caller> running = new HashMap<>();

  Runs(Settings settings) {
    this.settings = settings;
  }

  /** Does the work as a job of its own. A run that was cancelled is refused, whatever it found. */
  <T> T run(Caller caller, Function<Job, T> work) {
    Job job = begin(caller);
    T result;
    boolean current;
    try {
      result = work.apply(job);
    } finally {
      current = end(job.budget());
    }
    if (!current) {
      throw superseded();
    }
    return result;
  }

  synchronized void cancelAll() {
    running.keySet().forEach(Budget::cancel);
    running.clear();
  }

  synchronized int count() {
    return running.size();
  }

  private synchronized Job begin(Caller caller) {
    for (Map.Entry<Budget, Caller> run : Map.copyOf(running).entrySet()) {
      Caller other = run.getValue();
      if (caller.sharesPageWith(other) && other.edit() > caller.edit()) {
        throw superseded();
      }
      if (caller.sharesPageWith(other)
          && (other.edit() < caller.edit() || other.route().equals(caller.route()))) {
        run.getKey().cancel();
        running.remove(run.getKey());
      }
    }
    if (running.size() >= RequestLimits.RUNS_AT_ONCE) {
      throw new Refusal(503, "the playground is busy with other pages; try again in a moment");
    }
    Job job = settings.start();
    running.put(job.budget(), caller);
    return job;
  }

  private synchronized boolean end(Budget budget) {
    return running.remove(budget) != null;
  }

  private static Refusal superseded() {
    return new Refusal(409, "a newer request took this one's place");
  }
}
