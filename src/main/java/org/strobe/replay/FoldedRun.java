package org.strobe.replay;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.eoca.EocaAssembly;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.mso.GuardCache;
import org.strobe.silent.Purpose;
import org.strobe.strategy.WitnessStrategy;

/**
 * Runs a word on an automaton without unrolling its repeats.
 *
 * <p>Each stretch of the run comes with the set of values at which it could have begun and still
 * gone through the same sets of states. When a set of states comes back within a repeat, that set
 * of values tells for how many more rounds the same will happen, and they are skipped.
 */
final class FoldedRun {

  /** The states at the end of a stretch, and the values before it for which it runs alike. */
  private record Stretch(BitSet states, PeriodicSet alike) {}

  /** A stretch of whole rounds of a repeat, which began in the given states. */
  private record Rounds(long first, BitSet before, PeriodicSet alike) {}

  /** How a repeat is entered: in which states, and how far from the previous value. */
  private record Entry(BitSet states, long distance) {}

  /** Ends the run at an event that no state can read. */
  private static final class Stuck extends Exception {
    private static final long serialVersionUID = 1L;

    Stuck() {
      super(null, null, false, false);
    }
  }

  private final StraightEoca eoca;
  private final Budget budget;
  private final IdentityHashMap<DataWord.Repeat, Map<Entry, Deque<Stretch>>> known =
      new IdentityHashMap<>();
  private final IdentityHashMap<DataWord, BigInteger> lengths = new IdentityHashMap<>();
  private final Domain domain;

  /**
   * The x at which a repeat of transient events is being read, or -1. Those events then stand in
   * for x.
   */
  private long heldAt = -1;

  private final IdentityHashMap<PairSet, PairSet> pairsWhileHeld = new IdentityHashMap<>();
  private BitSet states = new BitSet();
  private long value;
  private BigInteger read = BigInteger.ZERO;
  private DataWord.@Nullable Event stuckAt;

  private FoldedRun(StraightEoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    domain = eoca.domain();
    value = domain.start();
    eoca.initial().forEach(states::set);
  }

  /** Nothing if the automaton accepts. */
  static Optional<Rejection> of(
      Automaton automaton, DataWord word, GuardCache guardCache, Budget budget) {
    StraightEoca eoca =
        new StraightEoca(
            EocaAssembly.apply(automaton, guardCache, budget), Purpose.SEARCHING, budget);
    FoldedRun run = new FoldedRun(eoca, budget);
    boolean accepted;
    try {
      run.items(word, run.domain.start(), false);
      accepted = run.states.stream().anyMatch(state -> eoca.accepting(state).contains(run.value));
    } catch (Stuck stuck) {
      accepted = false;
    }
    if (accepted) {
      return Optional.empty();
    }
    List<String> names = run.states.stream().mapToObj(automaton.states()::get).toList();
    return Optional.of(
        new Rejection(
            automaton,
            run.read,
            names,
            run.value + run.domain.lowest(),
            Optional.ofNullable(run.stuckAt)));
  }

  /** Reads the items with {@code offset} added; returns where that runs alike, if it is wanted. */
  private PeriodicSet items(DataWord word, long offset, boolean wanted) throws Stuck {
    long start = value;
    PeriodicSet alike = wanted ? PeriodicSet.ALL : PeriodicSet.NONE;
    for (DataWord.Item item : word.items()) {
      long distance = value - start;
      PeriodicSet part =
          item instanceof DataWord.Repeat repeat
              ? repeat(repeat, offset, !alike.isEmpty())
              : event((DataWord.Event) item, offset, !alike.isEmpty());
      alike = narrowed(alike, () -> part.shift(-distance));
    }
    return alike;
  }

  private PeriodicSet event(DataWord.Event event, long offset, boolean wanted) throws Stuck {
    long next = event.value() + offset;
    long from = value;
    BitSet after = new BitSet();
    PeriodicSet alike = wanted ? PeriodicSet.ALL : PeriodicSet.NONE;
    Map<Integer, List<PairSet>> ways = new TreeMap<>();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      budget.tick();
      for (Edge edge : eoca.edges(state, domain.readAs(event.letter()))) {
        budget.tick();
        after.set(edge.target(), after.get(edge.target()) || pairsOf(edge).contains(from, next));
        ways.computeIfAbsent(edge.target(), unused -> new ArrayList<>()).add(pairsOf(edge));
      }
    }
    if (after.isEmpty()) {
      stuckAt = new DataWord.Event(event.letter(), next + domain.lowest());
      value = heldAt < 0 ? value : heldAt;
      throw new Stuck();
    }
    for (List<PairSet> relations : ways.values()) {
      alike = narrowed(alike, () -> sameWayAs(from, next - from, relations));
    }
    states = after;
    value = isKept(event) ? next : value;
    read = read.add(BigInteger.ONE);
    return alike;
  }

  /**
   * Values at which it is certain that one of the relations allows the shift, or that none does, as
   * at the given one.
   */
  private static PeriodicSet sameWayAs(long value, long shift, List<PairSet> relations) {
    PeriodicSet enabled =
        PeriodicSet.unionOf(
            relations.stream().map(way -> way.lowerBound().domainAt(shift)).toList());
    if (enabled.contains(value)) {
      return enabled;
    }
    PeriodicSet possible =
        PeriodicSet.unionOf(
            relations.stream().map(way -> way.upperBound().domainAt(shift)).toList());
    // Next to 2^63 a scaled guard may allow more than it can tell.
    PeriodicSet certain =
        relations.stream().allMatch(PeriodicRelation.class::isInstance)
            ? PeriodicSet.ALL
            : PeriodicSet.range(0, Checked.LAST_BORDER);
    return possible.contains(value) ? PeriodicSet.NONE : certain.minus(possible);
  }

  private PairSet pairsOf(Edge edge) {
    return heldAt < 0
        ? edge.pairs()
        : pairsWhileHeld.computeIfAbsent(
            edge.pairs(), pairs -> PeriodicRelation.to(pairs.image(PeriodicSet.of(heldAt))));
  }

  private boolean isKept(DataWord.Event event) {
    return heldAt >= 0 || !domain.isTransient(event.letter());
  }

  /** Whether the word has an event whose value becomes x. */
  private boolean keepsSome(DataWord word) {
    return word.items().stream()
        .anyMatch(
            item ->
                item instanceof DataWord.Repeat inner
                    ? inner.count() > 0 && keepsSome(inner.body())
                    : isKept((DataWord.Event) item));
  }

  /**
   * Runs a repeat in which x stays while the values move, so that no two rounds take the same
   * differences. With x fixed, guards look at the values alone, and a long repeat can be skipped by
   * those.
   */
  private PeriodicSet transients(
      DataWord.Repeat repeat, long offset, BigInteger length, boolean wanted) throws Stuck {
    if (wanted && length.compareTo(BigInteger.valueOf(WitnessStrategy.TRANSIENT_EVENTS)) <= 0) {
      return items(
          new DataWord(List.copyOf(new DataWord(List.of(repeat)).unrolled())), offset, true);
    }
    heldAt = value;
    pairsWhileHeld.clear();
    known.clear();
    rounds(repeat, offset, false);
    known.clear();
    value = heldAt;
    heldAt = -1;
    return PeriodicSet.NONE;
  }

  private PeriodicSet repeat(DataWord.Repeat repeat, long offset, boolean wanted) throws Stuck {
    BigInteger length = lengthOf(repeat.body()).multiply(BigInteger.valueOf(repeat.count()));
    if (length.signum() == 0) {
      return PeriodicSet.ALL;
    }
    boolean keeps = keepsSome(repeat.body());
    if (!keeps && repeat.step() != 0) {
      return transients(repeat, offset, length, wanted);
    }
    Deque<Stretch> earlier =
        known
            .computeIfAbsent(repeat, unused -> new HashMap<>())
            .computeIfAbsent(new Entry(states, offset - value), unused -> new ArrayDeque<>());
    for (Stretch stretch : earlier) {
      if (stretch.alike().contains(value)) {
        states = stretch.states();
        value = keeps ? lastValue(repeat) + offset : value;
        read = read.add(length);
        return stretch.alike();
      }
    }
    PeriodicSet alike = rounds(repeat, offset, wanted);
    earlier.addFirst(new Stretch(states, alike));
    if (earlier.size() > WitnessStrategy.RUNS_REMEMBERED) {
      earlier.removeLast();
    }
    return alike;
  }

  /**
   * Runs a repeat. Only its first round starts from the value before the repeat, so only later
   * rounds are alike, and can be skipped.
   */
  private PeriodicSet rounds(DataWord.Repeat repeat, long offset, boolean wanted) throws Stuck {
    long start = value;
    PeriodicSet alike = items(repeat.body(), offset, wanted);
    List<Rounds> history = new ArrayList<>();
    for (long round = 1; round < repeat.count(); ) {
      budget.tick();
      long distance = value - start;
      BitSet before = states;
      Skip skip = longestSkip(history, round, repeat);
      PeriodicSet part;
      if (skip == null) {
        part = items(repeat.body(), offset + round * repeat.step(), true);
      } else {
        value += skip.rounds() * repeat.step();
        read = read.add(lengthOf(repeat.body()).multiply(BigInteger.valueOf(skip.rounds())));
        part = narrowed(PeriodicSet.ALL, () -> skip.alike(repeat.step()));
      }
      history.add(new Rounds(round, before, part));
      if (history.size() > WitnessStrategy.ROUNDS_REMEMBERED) {
        history.remove(0);
      }
      round += skip == null ? 1 : skip.rounds();
      alike = narrowed(alike, () -> part.shift(-distance));
    }
    return alike;
  }

  /** A cycle of {@code length} rounds, which runs alike from the guard, taken so many times. */
  private record Skip(PeriodicSet guard, long length, long times) {
    long rounds() {
      return length * times;
    }

    PeriodicSet alike(long step) {
      return Sumset.quick().lasting(guard, length * step, times);
    }
  }

  private @Nullable Skip longestSkip(List<Rounds> history, long round, DataWord.Repeat repeat) {
    Skip best = null;
    PeriodicSet guard = PeriodicSet.ALL;
    long later = round;
    for (int index = history.size() - 1; index >= 0 && !guard.isEmpty(); index--) {
      Rounds past = history.get(index);
      long distance = (later - past.first()) * repeat.step();
      PeriodicSet rest = guard;
      guard = narrowed(past.alike(), () -> rest.shift(-distance));
      later = past.first();
      long length = round - past.first();
      if (past.before().equals(states)) {
        long times = guard.streak(value, length * repeat.step(), (repeat.count() - round) / length);
        if (times > 0 && (best == null || times * length / 2 >= best.rounds())) {
          best = new Skip(guard, length, times);
        }
      }
    }
    return best;
  }

  /**
   * The intersection, or no value if that is too complex. This is safe: with fewer values known to
   * run alike, fewer rounds are skipped.
   */
  private static PeriodicSet narrowed(PeriodicSet alike, Supplier<PeriodicSet> more) {
    return alike.isEmpty()
        ? alike
        : Outcome.of(() -> alike.intersect(more.get())).orElse(PeriodicSet.NONE);
  }

  private BigInteger lengthOf(DataWord word) {
    return lengths.computeIfAbsent(word, DataWord::length);
  }

  /** The last value of a repeat that becomes x. There must be one. */
  private long lastValue(DataWord.Repeat repeat) {
    List<DataWord.Item> body = repeat.body().items();
    long lastCopy = (repeat.count() - 1) * repeat.step();
    for (int index = body.size() - 1; ; index--) {
      if (body.get(index) instanceof DataWord.Event event && isKept(event)) {
        return lastCopy + event.value();
      }
      if (body.get(index) instanceof DataWord.Repeat inner
          && inner.count() > 0
          && keepsSome(inner.body())) {
        return lastCopy + lastValue(inner);
      }
    }
  }
}
