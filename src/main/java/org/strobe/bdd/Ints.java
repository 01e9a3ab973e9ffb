package org.strobe.bdd;

import java.util.Arrays;
import java.util.BitSet;
import org.strobe.budget.Obstacle;

/** A growing list of ints. */
public final class Ints {
  /** Stands for no value in lists and tables. */
  public static final int ABSENT = Integer.MIN_VALUE;

  private static final int MAX_LENGTH = 1 << 30;

  private int[] values = new int[8];
  private int size;

  /** The length of an array that has to grow by the factor. */
  public static int grown(int length, int factor) {
    if (length > MAX_LENGTH / factor) {
      throw Obstacle.tooLarge("an automaton outgrows the largest array; simplify the formula")
          .raised();
    }
    return length * factor;
  }

  /** The members, ascending. */
  public static Ints of(BitSet set) {
    Ints list = new Ints();
    for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
      list.add(member);
    }
    return list;
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return values[index];
  }

  /** The value at the index, or {@link #ABSENT} if none was put there. */
  public int find(int index) {
    return index < size ? values[index] : ABSENT;
  }

  /** Lengthens the list as far as needed. */
  public void put(int index, int value) {
    while (size <= index) {
      add(ABSENT);
    }
    values[index] = value;
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown(size, 2));
    }
    values[size++] = value;
  }

  public int removeLast() {
    return values[--size];
  }

  /** The values, ascending and each once. */
  public int[] toSortedSet() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    int distinct = 0;
    for (int value : sorted) {
      if (distinct == 0 || sorted[distinct - 1] != value) {
        sorted[distinct++] = value;
      }
    }
    return Arrays.copyOf(sorted, distinct);
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
