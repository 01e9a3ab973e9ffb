package org.strobe.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The states in which the runs of one automaton are. Immutable. It holds no value, and the sets of
 * one state are shared, so a trace of a deterministic automaton allocates nothing.
 *
 * <p>Values are distances from the lowest one. An event takes x from {@code previous} to {@code
 * kept}, which is its value unless its letter is transient.
 */
public final class ActiveStates {
  private final MoveTable table;
  private final int[] states;

  ActiveStates(MoveTable table, int... states) {
    this.table = table;
    this.states = states;
  }

  /** The runs that can read the event, and still be accepted after it. */
  public ActiveStates after(int letter, long previous, long value, long kept) {
    ActiveStates first = table.noRuns();
    for (int state : states) {
      for (MoveTable.Arc move : table.moves(state, letter)) {
        if (move.pairs().contains(previous, value) && move.live().contains(kept)) {
          if (!first.isEmpty() && first.states[0] != move.target()) {
            return along(
                letter,
                each -> each.pairs().contains(previous, value) && each.live().contains(kept));
          }
          first = table.runIn(move.target());
        }
      }
    }
    return first;
  }

  /**
   * Like {@link #after}, for a trace that goes on past a violation. If it was left with no way to
   * be accepted, that is not told again: only guards count then.
   */
  public ActiveStates afterViolation(int letter, long previous, long value, long kept) {
    ActiveStates next = after(letter, previous, value, kept);
    return !next.isEmpty() || IntStream.of(states).anyMatch(state -> table.isLive(state, previous))
        ? next
        : along(letter, move -> move.pairs().contains(previous, value));
  }

  /**
   * Where the runs would be had the event's value been allowed. They stay if no value would have
   * helped.
   */
  public ActiveStates forced(int letter, long kept) {
    ActiveStates live = along(letter, move -> move.live().contains(kept));
    ActiveStates any = live.isEmpty() ? along(letter, move -> true) : live;
    return any.isEmpty() ? this : any;
  }

  public boolean isEmpty() {
    return states.length == 0;
  }

  public boolean accepts(long value) {
    for (int state : states) {
      if (table.eoca().accepting(state).contains(value)) {
        return true;
      }
    }
    return false;
  }

  /** The moves that leave the states, by letter. */
  SortedMap<Integer, List<MoveTable.Arc>> moves() {
    SortedMap<Integer, List<MoveTable.Arc>> byLetter = new TreeMap<>();
    for (int state : states) {
      for (int letter : table.letters(state)) {
        byLetter
            .computeIfAbsent(letter, first -> new ArrayList<>())
            .addAll(Arrays.asList(table.moves(state, letter)));
      }
    }
    return byLetter;
  }

  /** The states' names, sorted. */
  List<String> names() {
    String[] names = new String[states.length];
    Arrays.setAll(names, index -> table.eoca().states().get(states[index]));
    Arrays.sort(names);
    return Arrays.asList(names);
  }

  private ActiveStates along(int letter, Predicate<MoveTable.Arc> taken) {
    int[] targets = new int[2 * states.length + 2];
    int count = 0;
    for (int state : states) {
      for (MoveTable.Arc move : table.moves(state, letter)) {
        if (taken.test(move)) {
          if (count == targets.length) {
            targets = Arrays.copyOf(targets, 2 * count);
          }
          targets[count++] = move.target();
        }
      }
    }
    Arrays.sort(targets, 0, count);
    int distinct = 0;
    for (int index = 0; index < count; index++) {
      if (distinct == 0 || targets[index] != targets[distinct - 1]) {
        targets[distinct++] = targets[index];
      }
    }
    if (Arrays.equals(states, 0, states.length, targets, 0, distinct)) {
      return this;
    }
    return distinct == 1
        ? table.runIn(targets[0])
        : new ActiveStates(table, Arrays.copyOf(targets, distinct));
  }
}
