package org.strobe.learn.log;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.learn.guess.EventSample;
import org.strobe.learn.guess.Tally;
import org.strobe.strategy.LogLearningStrategy;

/**
 * The whole log run through a skeleton: a tally for each transition that it takes, and where its
 * traces end.
 */
final class Traffic {
  /** One kind of event from one state to another. */
  record Lane(int source, int kind, int target) {}

  private final Map<Lane, Tally> tallies = new LinkedHashMap<>();
  private final List<EventSample> occasions;
  private final Set<Integer> ends = new TreeSet<>();

  /**
   * Reads the events once. {@code joined} leads a lane's events into another lane's tally. An
   * exception says nothing about x, nor does the event after it.
   */
  Traffic(
      Spool spool,
      Kinds kinds,
      Skeleton skeleton,
      Map<Lane, Lane> joined,
      Set<Lane> strays,
      Budget budget) {
    int lanes = 2 * skeleton.states() * kinds.count();
    int capacity =
        Math.min(
            LogLearningStrategy.SAMPLE,
            Math.max(
                LogLearningStrategy.SAMPLE / 32,
                2 * LogLearningStrategy.ALL_SAMPLES / kinds.count() / skeleton.states()));
    occasions =
        Stream.generate(() -> new EventSample(LogLearningStrategy.SAMPLE))
            .limit(skeleton.states())
            .toList();
    @Nullable Tally[] byLane = new Tally[lanes];
    byte[] states = new byte[spool.traces()];
    // For each trace, the states and lanes that it has met at its present value, hashed into bits.
    long[] met = new long[spool.traces()];
    long[] bits = new long[lanes];
    boolean[] isStray = new boolean[lanes];
    for (Spool.Cursor event = spool.read(budget); event.next(); ) {
      int source = states[event.trace];
      int kind = kinds.of(event);
      int target = skeleton.next(source, kind, event.value);
      int slot =
          2 * (source * kinds.count() + kind)
              + (target == skeleton.fork(source, kind).high() ? 1 : 0);
      Tally tally = byLane[slot];
      if (tally == null) {
        Lane lane = new Lane(source, kind, target);
        tally =
            tallies.computeIfAbsent(
                joined.getOrDefault(lane, lane), first -> new Tally(kinds.wheel(), capacity));
        byLane[slot] = tally;
        isStray[slot] = strays.contains(lane);
        bits[slot] =
            1L
                << (LogLearningStrategy.STATES
                    + tallies.size() % (Long.SIZE - LogLearningStrategy.STATES));
      }
      long seen = isStray[slot] ? -1 : met[event.trace];
      tally.add(event.x, event.value, event.slice(), (seen & bits[slot]) == 0);
      if ((seen & 1L << source) == 0) {
        occasions.get(source).add(event.x, event.value, event.slice());
      }
      met[event.trace] =
          event.value == event.x || isStray[slot] ? seen | bits[slot] | 1L << source : 0;
      states[event.trace] = (byte) target;
    }
    for (byte state : states) {
      ends.add((int) state);
    }
  }

  /** In the order of their first events. */
  Map<Lane, Tally> tallies() {
    return tallies;
  }

  /**
   * A sample of the events that left a state, one for each time that a trace stood there with a new
   * value.
   */
  EventSample occasions(int state) {
    return occasions.get(state);
  }

  Set<Integer> ends() {
    return ends;
  }
}
