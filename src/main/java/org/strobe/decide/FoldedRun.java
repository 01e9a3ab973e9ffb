package org.strobe.decide;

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
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.arith.Sumset;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.machine.Automaton;
import org.strobe.machine.Word;
import org.strobe.reach.Edge;
import org.strobe.translate.Compilation;
import org.strobe.translate.MarkerAssembly;
import org.strobe.translate.StraightEoca;

/**
 * Runs a word on an automaton without unrolling its repeats.
 *
 * <p>Each stretch of the run comes with the set of values at which it could have begun and still
 * gone through the same sets of states. When a set of states comes back within a repeat, that set
 * of values tells for how many more rounds the same will happen, and they are skipped.
 */
final class FoldedRun {
  /** How many earlier stretches of a repeat may make up the cycle that is skipped. */
  private static final int HISTORY = 96;

  private static final int REMEMBERED_RUNS = 8;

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
  private final IdentityHashMap<Word.Repeat, Map<Entry, Deque<Stretch>>> known =
      new IdentityHashMap<>();
  private final IdentityHashMap<Word, BigInteger> lengths = new IdentityHashMap<>();
  private BitSet states = new BitSet();
  private long value;
  private BigInteger read = BigInteger.ZERO;
  private Word.@Nullable Event stuckAt;

  private FoldedRun(StraightEoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    eoca.initial().forEach(states::set);
  }

  /** Nothing if the automaton accepts. */
  static Optional<Decision.Rejection> of(
      Automaton automaton, Word word, Compilation compilation, Budget budget) {
    StraightEoca eoca =
        new StraightEoca(MarkerAssembly.apply(automaton, compilation, budget), budget);
    FoldedRun run = new FoldedRun(eoca, budget);
    boolean accepted;
    try {
      run.items(word, 0, false);
      accepted = run.states.stream().anyMatch(state -> eoca.accepting(state).contains(run.value));
    } catch (Stuck stuck) {
      accepted = false;
    }
    if (accepted) {
      return Optional.empty();
    }
    List<String> names = run.states.stream().mapToObj(automaton.states()::get).toList();
    return Optional.of(
        new Decision.Rejection(
            automaton, run.read, names, run.value, Optional.ofNullable(run.stuckAt)));
  }

  /** Reads the items with {@code offset} added; returns where that runs alike, if it is wanted. */
  private PeriodicSet items(Word word, long offset, boolean wanted) throws Stuck {
    long start = value;
    PeriodicSet alike = wanted ? PeriodicSet.ALL : PeriodicSet.NONE;
    for (Word.Item item : word.items()) {
      long distance = value - start;
      PeriodicSet part =
          item instanceof Word.Repeat repeat
              ? repeat(repeat, offset, !alike.isEmpty())
              : event((Word.Event) item, offset, !alike.isEmpty());
      alike = narrowed(alike, () -> part.shift(-distance));
    }
    return alike;
  }

  private PeriodicSet event(Word.Event event, long offset, boolean wanted) throws Stuck {
    long next = event.value() + offset;
    long from = value;
    BitSet after = new BitSet();
    PeriodicSet alike = wanted ? PeriodicSet.ALL : PeriodicSet.NONE;
    Map<Integer, List<Relation>> ways = new TreeMap<>();
    for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
      budget.tick();
      for (Edge edge : eoca.edges(state)) {
        if (edge.letter().equals(event.letter())) {
          after.set(
              edge.target(), after.get(edge.target()) || edge.relation().contains(from, next));
          ways.computeIfAbsent(edge.target(), unused -> new ArrayList<>()).add(edge.relation());
        }
      }
    }
    if (after.isEmpty()) {
      stuckAt = new Word.Event(event.letter(), next);
      throw new Stuck();
    }
    for (List<Relation> relations : ways.values()) {
      alike =
          narrowed(
              alike,
              () -> {
                PeriodicSet enabled =
                    PeriodicSet.unionOf(
                        relations.stream().map(way -> way.domainAt(next - from)).toList());
                return enabled.contains(from) ? enabled : enabled.complement();
              });
    }
    states = after;
    value = next;
    read = read.add(BigInteger.ONE);
    return alike;
  }

  private PeriodicSet repeat(Word.Repeat repeat, long offset, boolean wanted) throws Stuck {
    BigInteger length = lengthOf(repeat.body()).multiply(BigInteger.valueOf(repeat.count()));
    if (length.signum() == 0) {
      return PeriodicSet.ALL;
    }
    Deque<Stretch> earlier =
        known
            .computeIfAbsent(repeat, unused -> new HashMap<>())
            .computeIfAbsent(new Entry(states, offset - value), unused -> new ArrayDeque<>());
    for (Stretch stretch : earlier) {
      if (stretch.alike().contains(value)) {
        states = stretch.states();
        value = lastValue(repeat) + offset;
        read = read.add(length);
        return stretch.alike();
      }
    }
    PeriodicSet alike = rounds(repeat, offset, wanted);
    earlier.addFirst(new Stretch(states, alike));
    if (earlier.size() > REMEMBERED_RUNS) {
      earlier.removeLast();
    }
    return alike;
  }

  /** The first round is entered from outside; all later ones take the same differences. */
  private PeriodicSet rounds(Word.Repeat repeat, long offset, boolean wanted) throws Stuck {
    long start = value;
    PeriodicSet alike = items(repeat.body(), offset, wanted);
    List<Rounds> history = new ArrayList<>();
    for (long round = 1; round < repeat.count(); ) {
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
      if (history.size() > HISTORY) {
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

  private @Nullable Skip longestSkip(List<Rounds> history, long round, Word.Repeat repeat) {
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

  /** Fewer values only mean fewer skips, so a set that is too complex is given up. */
  private static PeriodicSet narrowed(PeriodicSet alike, Supplier<PeriodicSet> more) {
    try {
      return alike.isEmpty() ? alike : alike.intersect(more.get());
    } catch (TooComplexException tooIrregular) {
      return PeriodicSet.NONE;
    }
  }

  private BigInteger lengthOf(Word word) {
    return lengths.computeIfAbsent(word, Word::length);
  }

  /** Of a repeat that has events. */
  private long lastValue(Word.Repeat repeat) {
    List<Word.Item> body = repeat.body().items();
    long lastCopy = (repeat.count() - 1) * repeat.step();
    for (int index = body.size() - 1; ; index--) {
      if (body.get(index) instanceof Word.Event event) {
        return lastCopy + event.value();
      }
      Word.Repeat inner = (Word.Repeat) body.get(index);
      if (inner.count() > 0 && lengthOf(inner.body()).signum() > 0) {
        return lastCopy + lastValue(inner);
      }
    }
  }
}
