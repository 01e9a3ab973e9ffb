package org.strobe.watch;

import org.strobe.monitor.Program;

/** One run of a monitor over the files of a log. For one thread. */
public final class Watch {
  private final boolean open;
  private final Judge judge;
  private final LogReading reading;

  public Watch(WatchPlan plan, Handling handling, Findings findings) {
    open = handling.open();
    Program program = plan.rules().get(0).program();
    judge = new Judge(plan, handling.keepGoing(), findings);
    reading =
        new LogReading(
            plan.events(),
            program.alphabet(),
            program.domain(),
            handling,
            judge,
            findings::warning);
  }

  /** The way in for the log's files. */
  public LogReading reading() {
    return reading;
  }

  /** Ends the log, and returns how many traces were reported as incomplete. */
  public long finish() {
    long incomplete = open ? 0 : judge.reportIncomplete();
    reading.finish(judge.events(), ", so nothing was checked");
    return incomplete;
  }

  public long events() {
    return judge.events();
  }

  public long traces() {
    return judge.traces();
  }

  public long violations() {
    return judge.violations();
  }
}
