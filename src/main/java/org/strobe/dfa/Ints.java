package org.strobe.dfa;

import java.util.Arrays;
import org.strobe.budget.Obstacle;

/** A growing list of ints. */
final class Ints {
  /** Stands for no value in lists and tables. */
  static final int ABSENT = Integer.MIN_VALUE;

  private static final int MAX_LENGTH = 1 << 30;

  private int[] values = new int[8];
  private int size;

  /** The length of an array that has to grow by the factor. */
  static int grown(int length, int factor) {
    if (length > MAX_LENGTH / factor) {
      throw Obstacle.tooLarge("an automaton outgrows the largest array; simplify the formula")
          .raised();
    }
    return length * factor;
  }

  int size() {
    return size;
  }

  int get(int index) {
    return values[index];
  }

  /** The value at the index, or {@link #ABSENT} if none was put there. */
  int find(int index) {
    return index < size ? values[index] : ABSENT;
  }

  /** Lengthens the list as far as needed. */
  void put(int index, int value) {
    while (size <= index) {
      add(ABSENT);
    }
    values[index] = value;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, grown(size, 2));
    }
    values[size++] = value;
  }

  int removeLast() {
    return values[--size];
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
