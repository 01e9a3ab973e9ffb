package org.strobe.dfa;

import java.util.Arrays;

/** Numbers distinct vectors of ints from 0, and keeps them end to end in one array. */
final class Vectors {
  private final Ints ends = new Ints();
  private final Ints hashes = new Ints();
  private int[] pool = new int[64];
  private int[] slots = new int[16];

  Vectors() {
    ends.add(0);
  }

  int size() {
    return hashes.size();
  }

  int length(int vector) {
    return ends.get(vector + 1) - ends.get(vector);
  }

  int[] get(int vector) {
    return Arrays.copyOfRange(pool, ends.get(vector), ends.get(vector + 1));
  }

  int numberOf(int[] values) {
    System.arraycopy(values, 0, withRoom(values.length), ends.get(size()), values.length);
    return numberOfPending(values.length);
  }

  /** The union of two ascending vectors. */
  int union(int left, int right) {
    int[] values = withRoom(length(left) + length(right));
    int i = ends.get(left);
    int j = ends.get(right);
    int leftEnd = ends.get(left + 1);
    int rightEnd = ends.get(right + 1);
    int start = ends.get(size());
    int end = start;
    while (i < leftEnd && j < rightEnd) {
      int least = Math.min(values[i], values[j]);
      i += values[i] == least ? 1 : 0;
      j += values[j] == least ? 1 : 0;
      values[end++] = least;
    }
    System.arraycopy(values, i, values, end, leftEnd - i);
    end += leftEnd - i;
    System.arraycopy(values, j, values, end, rightEnd - j);
    return numberOfPending(end + rightEnd - j - start);
  }

  private int[] withRoom(int length) {
    while (pool.length - ends.get(size()) < length) {
      pool = Arrays.copyOf(pool, Ints.grown(pool.length, 2));
    }
    return pool;
  }

  /** Looks up the vector that stands past the last one, and keeps it if it is new. */
  private int numberOfPending(int length) {
    int start = ends.get(size());
    int hash = length;
    for (int i = start; i < start + length; i++) {
      hash = hash * 0x01000193 + pool[i];
    }
    hash = PairTable.hash(hash, length);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      int known = slots[slot] - 1;
      if (hashes.get(known) == hash
          && Arrays.equals(
              pool, start, start + length, pool, ends.get(known), ends.get(known + 1))) {
        return known;
      }
    }
    hashes.add(hash);
    ends.add(start + length);
    slots[slot] = size();
    if (2 * size() > slots.length) {
      rehash();
    }
    return size() - 1;
  }

  private void rehash() {
    slots = new int[Ints.grown(slots.length, 2)];
    int mask = slots.length - 1;
    for (int vector = 0; vector < size(); vector++) {
      int slot = hashes.get(vector) & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = vector + 1;
    }
  }
}
