package org.strobe.watch;

import java.util.List;
import org.strobe.event.EventLine;
import org.strobe.monitor.Program;

/**
 * A monitor, compiled: how records become events, and what must hold. All rules have one alphabet.
 * Safe across threads.
 */
public record WatchPlan(List<EventLine> events, List<Rule> rules) {
  /** A language that every trace must keep, by the name that reports give it. */
  public record Rule(String name, Program program) {}

  public WatchPlan {
    events = List.copyOf(events);
    rules = List.copyOf(rules);
  }
}
