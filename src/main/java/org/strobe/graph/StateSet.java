package org.strobe.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A set of states as a key: its members in rising order. */
public final class StateSet {
  public static final StateSet EMPTY = new StateSet(new int[0]);

  private final int[] members;
  private final int hash;

  /** One bit for each member, modulo 64, which refutes most inclusions at once. */
  private final long sketch;

  private StateSet(int[] members) {
    this.members = members;
    this.hash = Arrays.hashCode(members);
    long bits = 0;
    for (int member : members) {
      bits |= 1L << member;
    }
    this.sketch = bits;
  }

  /** Sorts the first {@code count} numbers in place, and keeps each once. */
  public static StateSet of(int[] numbers, int count) {
    Arrays.sort(numbers, 0, count);
    int kept = 0;
    for (int index = 0; index < count; index++) {
      if (kept == 0 || numbers[index] != numbers[kept - 1]) {
        numbers[kept++] = numbers[index];
      }
    }
    return new StateSet(Arrays.copyOf(numbers, kept));
  }

  public static StateSet of(Collection<Integer> numbers) {
    int[] array = new int[numbers.size()];
    int count = 0;
    for (int number : numbers) {
      array[count++] = number;
    }
    return of(array, count);
  }

  public static StateSet of(BitSet numbers) {
    int[] members = new int[numbers.cardinality()];
    for (int index = 0, member = -1; index < members.length; index++) {
      member = numbers.nextSetBit(member + 1);
      members[index] = member;
    }
    return new StateSet(members);
  }

  public int size() {
    return members.length;
  }

  public int get(int index) {
    return members[index];
  }

  public StateSet with(int member) {
    int[] more = Arrays.copyOf(members, members.length + 1);
    more[members.length] = member;
    return of(more, more.length);
  }

  public boolean meets(StateSet other) {
    for (int member : members) {
      if (Arrays.binarySearch(other.members, member) >= 0) {
        return true;
      }
    }
    return false;
  }

  public boolean isWithin(StateSet other) {
    if (equals(other)) {
      return true;
    }
    if ((sketch & ~other.sketch) != 0 || members.length > other.members.length) {
      return false;
    }
    int at = 0;
    for (int member : members) {
      while (at < other.members.length && other.members[at] < member) {
        at++;
      }
      if (at == other.members.length || other.members[at] != member) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof StateSet that
            && hash == that.hash
            && Arrays.equals(members, that.members));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
