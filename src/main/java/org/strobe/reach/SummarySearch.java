package org.strobe.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Edge;
import org.strobe.graph.Levels;
import org.strobe.graph.MarkerState;
import org.strobe.graph.Numbering;
import org.strobe.machine.DataWord;

/**
 * The complete engine. It runs the marker dOCAs of the edges in unit steps, and saturates with
 * same-level summaries as for a pushdown system whose stack is the counter.
 *
 * <p>A frame is an entry into a level from below. Its facts are the states that runs from there
 * reach on that level without dipping under it; they are kept as an antichain. Levels are those of
 * a lasso, so frames are finitely many. Facts are settled by their number of letters, which makes
 * the word found a shortest one. Costs up to levels × states³.
 */
final class SummarySearch implements Search {
  /** Between two events if the marker is absent, else on the way to an event and its control. */
  private record State(int control, String letter, @Nullable MarkerState marker) {}

  private record Entry(int level, State state) {}

  private static final class Frame {
    final int level;
    final long lettersBefore;
    final @Nullable Fact firstCaller;
    final Set<State> moving = new HashSet<>();
    final Map<Integer, List<Integer>> restingByFamily = new HashMap<>();
    final List<Fact> callers = new ArrayList<>(1);
    final List<Fact> exits = new ArrayList<>(0);
    final List<Frame> callees = new ArrayList<>(1);

    Frame(int level, @Nullable Fact firstCaller) {
      this.level = level;
      this.firstCaller = firstCaller;
      this.lettersBefore = firstCaller == null ? 0 : firstCaller.rank();
    }
  }

  /** Follows from {@code previous} by a step on the level, or by a visit above up to an exit. */
  private static final class Fact {
    final Frame frame;
    final State state;
    final long letters;
    final @Nullable Fact previous;
    final @Nullable Fact exit;
    long order;

    Fact(Frame frame, State state, long letters, @Nullable Fact previous, @Nullable Fact exit) {
      this.frame = frame;
      this.state = state;
      this.letters = letters;
      this.previous = previous;
      this.exit = exit;
    }

    long rank() {
      return Checked.add(frame.lettersBefore, letters);
    }
  }

  private final CounterGraph graph;
  private final Budget budget;
  private final Map<Entry, Frame> frames = new HashMap<>();
  private final PriorityQueue<Fact> pending =
      new PriorityQueue<>(Comparator.comparingLong(Fact::rank).thenComparingLong(f -> f.order));
  private Levels levels = Levels.ONE;
  private Levels needed = Levels.ONE;
  private Frame ground = new Frame(0, null);
  private final Meter meter;
  private long held;
  private @Nullable Fact found;

  SummarySearch(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.meter = Meter.of(budget);
    restart();
  }

  @Override
  public Outcome<Status> advance(long steps) {
    Levels.ONE.fitting(PeriodicSet.of(graph.domain().start()));
    while (found == null && !pending.isEmpty()) {
      if (meter.spent() > steps) {
        return Outcome.done(Status.PAUSED);
      }
      settle(pending.remove());
      if (!needed.equals(levels)) {
        restart();
      }
    }
    return Outcome.done(found == null ? Status.EXHAUSTED : Status.FOUND);
  }

  /** Guards are met on the fly, and one that the lasso does not fit voids the work so far. */
  private void restart() {
    levels = needed;
    frames.clear();
    pending.clear();
    found = null;
    held = 0;
    ground = new Frame(0, null);
    // The levels count from the lowest value, so a run first climbs to where words start.
    long start = graph.domain().start();
    MarkerState climb =
        start == 0 ? null : new MarkerState(true, PeriodicSet.of(start), 0, PeriodicSet.ALL);
    for (int control : graph.initial()) {
      derive(new Fact(ground, new State(control, Edge.SILENT, climb), 0, null, null));
    }
  }

  private boolean holds(PeriodicSet guard, Frame frame) {
    if (!needed.fits(guard)) {
      needed = needed.fitting(guard);
    }
    return guard.contains(frame.level);
  }

  private void derive(Fact fact) {
    fact.order = meter.spent();
    meter.count(1);
    if (!fact.frame.moving.contains(fact.state)) {
      pending.add(fact);
    }
  }

  private void settle(Fact fact) {
    budget.tick();
    MarkerState marker = fact.state.marker();
    if (marker == null) {
      rest(fact);
    } else if (fact.frame.moving.add(fact.state)) {
      budget.addState(++held);
      move(fact, marker);
    }
  }

  private void rest(Fact fact) {
    Frame frame = fact.frame;
    int control = fact.state.control();
    List<Integer> antichain =
        frame.restingByFamily.computeIfAbsent(graph.family(control), unused -> new ArrayList<>(1));
    for (int other : antichain) {
      if (graph.covers(other, control)) {
        return;
      }
    }
    antichain.add(control);
    if (holds(graph.accepting(control), frame)) {
      found = fact;
      return;
    }
    for (Edge edge : graph.edges(control)) {
      budget.tick();
      for (Block block : edge.relation().blocks()) {
        if (holds(block.from(), frame)) {
          for (MarkerState marker : MarkerState.entering(block)) {
            // Refuses a distance that is too long to count.
            Levels.ONE.fitting(marker.distances());
            State state = new State(edge.target(), edge.letter(), marker);
            derive(new Fact(frame, state, fact.letters, fact, null));
          }
        }
      }
    }
  }

  private void move(Fact fact, MarkerState marker) {
    Frame frame = fact.frame;
    if (marker.mayStop() && holds(marker.exit(), frame)) {
      State arrived = new State(fact.state.control(), fact.state.letter(), null);
      derive(new Fact(frame, arrived, fact.letters + 1, fact, null));
    }
    if (marker.next().isEmpty()) {
      return;
    }
    if (!marker.rising()) {
      frame.exits.add(fact);
      frame.callers.forEach(caller -> summarise(caller, fact));
      return;
    }
    Entry entry = new Entry(levels.above(frame.level), afterMove(fact));
    Frame callee = frames.get(entry);
    if (callee == null) {
      callee = new Frame(entry.level(), fact);
      frames.put(entry, callee);
      derive(new Fact(callee, entry.state(), 0, null, null));
    }
    frame.callees.add(callee);
    callee.callers.add(fact);
    callee.exits.forEach(exit -> summarise(fact, exit));
  }

  private void summarise(Fact caller, Fact exit) {
    long letters = Checked.add(caller.letters, exit.letters);
    derive(new Fact(caller.frame, afterMove(exit), letters, caller, exit));
  }

  private static State afterMove(Fact fact) {
    MarkerState next = Objects.requireNonNull(fact.state.marker()).next().orElseThrow();
    return new State(fact.state.control(), fact.state.letter(), next);
  }

  /** Reads the derivation from its end, knowing the value by the frames that are still open. */
  @Override
  public DataWord word() {
    record Place(Fact fact, long value) {}
    Deque<Place> places = new ArrayDeque<>();
    List<Fact> open = new ArrayList<>();
    for (Fact fact = found; fact != null; fact = fact.frame.firstCaller) {
      open.add(fact);
    }
    for (int value = 0; value < open.size(); value++) {
      places.push(new Place(open.get(open.size() - 1 - value), value));
    }
    List<DataWord.Item> events = new ArrayList<>();
    while (!places.isEmpty()) {
      budget.addState(events.size());
      Place place = places.pop();
      Fact fact = place.fact();
      if (fact.previous != null && fact.letters > 0) {
        places.push(new Place(fact.previous, place.value()));
        if (fact.exit != null) {
          places.push(new Place(fact.exit, place.value() + 1));
        } else if (fact.state.marker() == null && !fact.state.letter().equals(Edge.SILENT)) {
          events.add(new DataWord.Event(fact.state.letter(), place.value()));
        }
      }
    }
    Collections.reverse(events);
    return new DataWord(events);
  }

  /** The frames open at value v + 1 are the callees of those at v, a sequence that repeats. */
  @Override
  public List<PeriodicSet> values(int controls) {
    Numbering<Set<Frame>> open = new Numbering<>();
    List<BitSet> valuesOf = Stream.generate(BitSet::new).limit(controls).toList();
    Set<Frame> current = Set.of(ground);
    for (int value = 0; open.of(current) == value; value++) {
      budget.addState(value);
      Set<Frame> above = new HashSet<>();
      for (Frame frame : current) {
        above.addAll(frame.callees);
        for (List<Integer> family : frame.restingByFamily.values()) {
          for (int control : family) {
            valuesOf.get(control).set(value);
          }
        }
      }
      current = above;
    }
    int prefix = open.of(current);
    return valuesOf.stream()
        .map(bits -> PeriodicSet.fromLasso(prefix, open.size() - prefix, bits::get))
        .toList();
  }
}
