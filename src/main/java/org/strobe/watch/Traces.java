package org.strobe.watch;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.strobe.log.Field;
import org.strobe.log.NameTable;
import org.strobe.monitor.ActiveStates;

/**
 * The state of each key's trace, in flat arrays: about 100 bytes a key, violated or not. Traces are
 * numbered in the order in which their keys first appear.
 */
final class Traces {
  private static final int FIRST_CAPACITY = 4;
  private static final int NUMBERS = 3;
  private static final int PREVIOUS = 0;
  private static final int EVENTS = 1;
  private static final int PLACE = 2;

  private final NameTable keys = new NameTable();
  private final ActiveStates[] initial;
  private final BitSet[] violated;
  private long[] numbers = new long[NUMBERS * FIRST_CAPACITY];
  private ActiveStates[] states;
  private int size;

  Traces(List<WatchPlan.Rule> rules) {
    initial = rules.stream().map(rule -> rule.program().initialRuns()).toArray(ActiveStates[]::new);
    violated = rules.stream().map(rule -> new BitSet()).toArray(BitSet[]::new);
    states = new ActiveStates[initial.length * FIRST_CAPACITY];
  }

  int size() {
    return size;
  }

  /**
   * The key's trace, or else the number that {@link #add} would give it. Such a trace can be read,
   * and has had no event.
   */
  int find(Field key) {
    int trace = keys.find(key);
    return trace < 0 ? size : trace;
  }

  void add(Field key) {
    keys.intern(key);
    System.arraycopy(initial, 0, states, size++ * initial.length, initial.length);
    if (NUMBERS * size == numbers.length) {
      numbers = Arrays.copyOf(numbers, NUMBERS * (size + size / 2));
      states = Arrays.copyOf(states, initial.length * (size + size / 2));
    }
  }

  Optional<String> key(int trace) {
    return Optional.of(keys.name(trace)).filter(name -> !name.isEmpty());
  }

  /** x. */
  long previous(int trace) {
    return numbers[NUMBERS * trace + PREVIOUS];
  }

  long events(int trace) {
    return numbers[NUMBERS * trace + EVENTS];
  }

  /** What {@link #advance} was given for the last event. */
  long place(int trace) {
    return numbers[NUMBERS * trace + PLACE];
  }

  void advance(int trace, long x, long place) {
    numbers[NUMBERS * trace + PREVIOUS] = x;
    numbers[NUMBERS * trace + EVENTS]++;
    numbers[NUMBERS * trace + PLACE] = place;
  }

  ActiveStates states(int trace, int rule) {
    return trace == size ? initial[rule] : states[trace * initial.length + rule];
  }

  void setStates(int trace, int rule, ActiveStates next) {
    states[trace * initial.length + rule] = next;
  }

  boolean isViolated(int trace, int rule) {
    return violated[rule].get(trace);
  }

  void setViolated(int trace, int rule) {
    violated[rule].set(trace);
  }
}
