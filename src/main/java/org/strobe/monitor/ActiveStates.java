package org.strobe.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The states in which the runs of one table now are. A step allocates only to grow a buffer. */
final class ActiveStates {
  private final MoveTable table;
  private int[] states;
  private int size;
  private int[] spare = new int[1];

  ActiveStates(MoveTable table, List<Integer> start) {
    this.table = table;
    size = start.size();
    states = new int[size];
    Arrays.setAll(states, start::get);
  }

  /**
   * Reads an event, after which x is {@code kept}. If no run can, it returns false and stays as it
   * is.
   */
  boolean tryStep(int letter, long previous, long value, long kept) {
    int[] next = spare;
    int count = 0;
    for (int index = 0; index < size; index++) {
      for (MoveTable.Arc move : table.moves(states[index], letter)) {
        if (move.pairs().contains(previous, value) && move.live().contains(kept)) {
          if (count == next.length) {
            next = Arrays.copyOf(next, 2 * count + 1);
          }
          next[count++] = move.target();
        }
      }
    }
    if (count == 0) {
      return false;
    }
    spare = states;
    states = next;
    size = count == 1 ? 1 : keepDistinct(next, count);
    return true;
  }

  /** Reads an event, which may end every run. */
  void step(int letter, long previous, long value, long kept) {
    if (!tryStep(letter, previous, value, kept)) {
      size = 0;
    }
  }

  boolean accepts(long value) {
    for (int index = 0; index < size; index++) {
      if (table.eoca().accepting(states[index]).contains(value)) {
        return true;
      }
    }
    return false;
  }

  /** The moves that leave the set, by letter. */
  SortedMap<Integer, List<MoveTable.Arc>> moves() {
    SortedMap<Integer, List<MoveTable.Arc>> byLetter = new TreeMap<>();
    for (int index = 0; index < size; index++) {
      for (int letter : table.letters(states[index])) {
        byLetter
            .computeIfAbsent(letter, first -> new ArrayList<>())
            .addAll(Arrays.asList(table.moves(states[index], letter)));
      }
    }
    return byLetter;
  }

  /** The states' names, sorted. */
  List<String> names() {
    return Arrays.stream(states, 0, size).mapToObj(table.eoca().states()::get).sorted().toList();
  }

  private static int keepDistinct(int[] numbers, int count) {
    Arrays.sort(numbers, 0, count);
    int kept = 1;
    for (int index = 1; index < count; index++) {
      if (numbers[index] != numbers[kept - 1]) {
        numbers[kept++] = numbers[index];
      }
    }
    return kept;
  }
}
