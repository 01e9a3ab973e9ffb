package org.strobe.reach.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.ValueWords;
import org.strobe.budget.Meter;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.passage.Passage;
import org.strobe.strategy.SearchStrategy;

/**
 * Visits every configuration that some seeds lead to. It spends a step of its meter on each word
 * that it moves along an edge.
 */
final class Flood {
  /** Is told of each accepting configuration once. */
  interface Sink {
    void accept(int control, long word, long bits);
  }

  /** Moves the values of one word along an edge, or along a part of one. */
  interface Step {
    void take(long word, long bits);

    /** Forgets where it has led. */
    default void clear() {}
  }

  /** From here on, a value's successor may not fit in a long. */
  private static final long LAST_WORD = Checked.LAST_BORDER / Long.SIZE;

  final CounterGraph graph;
  final Meter meter;
  final Configurations.Room room;
  final Configurations seen;
  private final Frontier frontier;
  private final Frontier.Visitor leaving = this::leave;
  private final Sink sink;
  private final List<Step @Nullable []> steps = new ArrayList<>();

  private @Nullable Page lastLeft;
  private boolean stopped;
  private @Nullable Flood outer;

  Flood(
      CounterGraph graph,
      Frontier frontier,
      boolean traced,
      Sink sink,
      Configurations.Room room,
      Meter meter) {
    this.graph = graph;
    this.frontier = frontier;
    this.sink = sink;
    this.room = room;
    this.meter = meter;
    this.seen = new Configurations(room, traced);
  }

  /** A flood through a passage, within this one's room and steps. */
  Flood through(Passage passage, Sink atTheExit) {
    Flood inner = new Flood(passage.graph(), new Frontier.Sweeps(), false, atTheExit, room, meter);
    inner.outer = this;
    return inner;
  }

  /** Adds all that the initial states lead to from a value, unless it is stopped. */
  void runFrom(long value) {
    for (int control : graph.initial()) {
      add(
          control,
          value / Long.SIZE,
          1L << value,
          new Arrival(Arrival.START, Edge.SILENT, same -> same));
    }
    boolean more = true;
    while (more && !isStopped()) {
      more = frontier.next(leaving);
    }
  }

  /** For a flood through a passage. */
  long seenAtTheExit(long word) {
    return seen.seen(((ExplicitGraph) graph).size() - 1, word);
  }

  /** A flood also stops with the one around it. */
  boolean isStopped() {
    return stopped || (outer != null && outer.stopped);
  }

  void stop() {
    stopped = true;
  }

  /** Whether a path may take several edges before the others have had their turn. */
  boolean mayRunAhead() {
    return frontier instanceof Frontier.Sweeps;
  }

  /** Starts afresh after a run that was not stopped. */
  void clear() {
    seen.clear();
    for (Step[] known : steps) {
      for (int index = 0; known != null && index < known.length; index++) {
        known[index].clear();
      }
    }
  }

  void add(int control, long word, long bits, Arrival arrival) {
    if (bits == 0 || stopped) {
      return;
    }
    if (word >= LAST_WORD) {
      throw Checked.overflow();
    }
    Page page = seen.page(control, word);
    int offset = (int) (word % Page.WORDS);
    long fresh = bits & ~page.seen(offset);
    if (fresh != 0) {
      seen.see(page, offset, fresh, arrival);
      frontier.add(page, offset, fresh);
      PeriodicSet accepting = graph.accepting(control);
      long accepted = accepting.isEmpty() ? 0 : fresh & ValueWords.word(accepting, word);
      if (accepted != 0) {
        sink.accept(control, word, accepted);
      }
    }
  }

  /**
   * Adds the members of a set that a filter leaves of each word. It gives up on a set that cannot
   * fit.
   */
  void addAll(int control, PeriodicSet values, LongUnaryOperator filter, Arrival arrival) {
    if (!graph.ignoresValue(control)) {
      room.requireFor(values);
    }
    for (long at = values.min(); at >= 0 && !stopped; ) {
      long word = at / Long.SIZE;
      meter.step();
      add(control, word, ValueWords.word(values, word) & filter.applyAsLong(word), arrival);
      if (graph.ignoresValue(control) && seen.hasSome(control)) {
        return;
      }
      if (at > values.threshold() && !values.isFinite()) {
        room.requireFor(values);
      }
      at = values.next(Checked.add(word * Long.SIZE, Long.SIZE));
    }
  }

  private void leave(Page page, int offset, long bits) {
    for (int wait =
            page.equals(lastLeft) || !room.isPastTheCaches()
                ? 0
                : SearchStrategy.PLAIN_STEPS_A_CACHE_MISS;
        wait > 0;
        wait--) {
      meter.step();
    }
    lastLeft = page;
    while (steps.size() <= page.control) {
      steps.add(null);
    }
    Step[] known = steps.get(page.control);
    if (known == null) {
      known = Steps.of(this, page.control).toArray(Step[]::new);
      steps.set(page.control, known);
    }
    for (int index = 0; index < known.length && !stopped; index++) {
      meter.step();
      known[index].take(page.number * Page.WORDS + offset, bits);
    }
  }
}
