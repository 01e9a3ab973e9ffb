package org.strobe.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strobe.event.EventReader;
import org.strobe.log.Field;
import org.strobe.log.Records;
import org.strobe.machine.DataWord;
import org.strobe.monitor.ActiveStates;
import org.strobe.monitor.Allowed;
import org.strobe.monitor.Program;

/** Holds each event to every rule. The rules share a trace's x, and are otherwise on their own. */
final class Judge implements EventTaker {
  /** A place is a file's number above these bits, and a line in them. */
  private static final int LINE_BITS = 42;

  private final WatchPlan.Rule[] rules;
  private final Program first;
  private final long lowest;
  private final boolean keepGoing;
  private final Findings findings;
  private final Traces traces;
  private final List<String> files = new ArrayList<>();
  private long events;
  private long violations;

  Judge(WatchPlan plan, boolean keepGoing, Findings findings) {
    rules = plan.rules().toArray(WatchPlan.Rule[]::new);
    first = rules[0].program();
    lowest = first.domain().lowest();
    this.keepGoing = keepGoing;
    this.findings = findings;
    traces = new Traces(plan.rules());
  }

  @Override
  public void beginFile(String name) {
    files.add(name);
  }

  @Override
  public void take(EventReader event, Records records) {
    Field key = event.key();
    int trace = traces.find(key);
    long previous = traces.previous(trace);
    long value = event.value(records, previous);
    int letter = event.letter();
    long kept = first.isTransient(letter) ? previous : value;
    if (trace == traces.size()) {
      traces.add(key);
    }
    events++;
    for (int rule = 0; rule < rules.length; rule++) {
      ActiveStates before = traces.states(trace, rule);
      ActiveStates after = step(trace, rule, letter, value);
      if (after.isEmpty() && isJudged(trace, rule)) {
        report(trace, rule, new DataWord.Event(event.letterName(), value), records);
        after = before.forced(letter, kept - lowest);
      }
      if (!after.equals(before)) {
        traces.setStates(trace, rule, after);
      }
    }
    traces.advance(trace, kept, ((long) (files.size() - 1) << LINE_BITS) | records.line());
  }

  @Override
  public long valueOf(EventReader event, Records records) {
    return event.value(records, traces.previous(traces.find(event.key())));
  }

  /** It is a violation only if it would be one however the line went on. */
  @Override
  public boolean takeIfSafe(EventReader event, Records records) {
    int trace = traces.find(event.key());
    long value = valueOf(event, records);
    EventReader.Exposure exposure = event.exposure(records);
    boolean isSafe =
        exposure == EventReader.Exposure.NONE
            || refusingRules(trace, event.letter(), value)
                .noneMatch(
                    rule ->
                        exposure == EventReader.Exposure.ANY
                            || Allowed.mayTakeMoreDigits(
                                rules[rule].program(),
                                traces.states(trace, rule),
                                traces.previous(trace),
                                event.letter(),
                                value));
    if (isSafe) {
      take(event, records);
    }
    return isSafe;
  }

  /** Reports the traces that may not end here, and returns how many findings those are. */
  long reportIncomplete() {
    long count = 0;
    for (int trace = 0; trace < traces.size(); trace++) {
      for (int rule = 0; rule < rules.length; rule++) {
        if (!traces.isViolated(trace, rule)
            && !traces.states(trace, rule).accepts(traces.previous(trace) - lowest)) {
          count++;
          findings.incomplete(rules[rule], traces.key(trace));
        }
      }
    }
    return count;
  }

  long events() {
    return events;
  }

  long traces() {
    return traces.size();
  }

  long violations() {
    return violations;
  }

  private IntStream refusingRules(int trace, int letter, long value) {
    return IntStream.range(0, rules.length)
        .filter(rule -> isJudged(trace, rule) && step(trace, rule, letter, value).isEmpty());
  }

  private boolean isJudged(int trace, int rule) {
    return keepGoing || !traces.isViolated(trace, rule);
  }

  /** No states mean a violation. A rule that has ended stays as it is. */
  private ActiveStates step(int trace, int rule, int letter, long value) {
    ActiveStates before = traces.states(trace, rule);
    long from = traces.previous(trace) - lowest;
    long to = value - lowest;
    long kept = first.isTransient(letter) ? from : to;
    if (!traces.isViolated(trace, rule)) {
      return before.after(letter, from, to, kept);
    }
    return keepGoing ? before.afterViolation(letter, from, to, kept) : before;
  }

  private void report(int trace, int rule, DataWord.Event event, Records records) {
    violations++;
    traces.setViolated(trace, rule);
    long place = traces.place(trace);
    Optional<Findings.Position> previousEvent =
        traces.events(trace) == 0
            ? Optional.empty()
            : Optional.of(
                new Findings.Position(
                    files.get((int) (place >>> LINE_BITS)), place & ((1L << LINE_BITS) - 1)));
    findings.violation(
        new Findings.Breach(
            rules[rule],
            traces.key(trace),
            new Findings.Position(files.get(files.size() - 1), records.line()),
            records.text(),
            previousEvent,
            traces.events(trace),
            traces.previous(trace),
            traces.states(trace, rule),
            event));
  }
}
