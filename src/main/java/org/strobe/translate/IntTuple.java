package org.strobe.translate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** A set of states as a key: its members in rising order. */
final class IntTuple {
  static final IntTuple EMPTY = new IntTuple(new int[0]);

  private final int[] members;
  private final int hash;

  /** One bit for each member, modulo 64, which refutes most inclusions at once. */
  private final long sketch;

  private IntTuple(int[] members) {
    this.members = members;
    this.hash = Arrays.hashCode(members);
    long bits = 0;
    for (int member : members) {
      bits |= 1L << member;
    }
    this.sketch = bits;
  }

  /** Sorts the first {@code count} numbers in place, and keeps each once. */
  static IntTuple of(int[] numbers, int count) {
    Arrays.sort(numbers, 0, count);
    int kept = 0;
    for (int index = 0; index < count; index++) {
      if (kept == 0 || numbers[index] != numbers[kept - 1]) {
        numbers[kept++] = numbers[index];
      }
    }
    return new IntTuple(Arrays.copyOf(numbers, kept));
  }

  static IntTuple of(Collection<Integer> numbers) {
    int[] array = new int[numbers.size()];
    int count = 0;
    for (int number : numbers) {
      array[count++] = number;
    }
    return of(array, count);
  }

  static IntTuple of(BitSet numbers) {
    int[] members = new int[numbers.cardinality()];
    for (int index = 0, member = -1; index < members.length; index++) {
      member = numbers.nextSetBit(member + 1);
      members[index] = member;
    }
    return new IntTuple(members);
  }

  int size() {
    return members.length;
  }

  int get(int index) {
    return members[index];
  }

  IntTuple with(int member) {
    int[] more = Arrays.copyOf(members, members.length + 1);
    more[members.length] = member;
    return of(more, more.length);
  }

  boolean meets(IntTuple other) {
    for (int member : members) {
      if (Arrays.binarySearch(other.members, member) >= 0) {
        return true;
      }
    }
    return false;
  }

  boolean isWithin(IntTuple other) {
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
        || (other instanceof IntTuple that
            && hash == that.hash
            && Arrays.equals(members, that.members));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
