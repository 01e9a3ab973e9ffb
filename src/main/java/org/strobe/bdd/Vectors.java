package org.strobe.bdd;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Numbers distinct vectors of ints from 0, and keeps them end to end in one array. */
public final class Vectors {
  private final Ints ends = new Ints();
  private final Ints hashes = new Ints();
  private int[] pool = new int[64];
  private int[] slots = new int[16];

  public Vectors() {
    ends.add(0);
  }

  public int size() {
    return hashes.size();
  }

  public int length(int vector) {
    return ends.get(vector + 1) - ends.get(vector);
  }

  public int[] get(int vector) {
    return Arrays.copyOfRange(pool, ends.get(vector), ends.get(vector + 1));
  }

  public int numberOf(int[] values) {
    System.arraycopy(values, 0, withRoom(values.length), ends.get(size()), values.length);
    return numberOfPending(values.length);
  }

  /** The union of two ascending vectors. */
  public int union(int left, int right) {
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

  /**
   * The union of two sets that are kept in blocks: ascending pairs of a block's index, and a bit
   * for each of its 32 possible members. That suits sparse and dense sets alike.
   */
  public int unionOfBlocks(int left, int right) {
    int[] values = withRoom(length(left) + length(right));
    int i = ends.get(left);
    int j = ends.get(right);
    int leftEnd = ends.get(left + 1);
    int rightEnd = ends.get(right + 1);
    int start = ends.get(size());
    int end = start;
    while (i < leftEnd || j < rightEnd) {
      boolean fromLeft = i < leftEnd && (j == rightEnd || values[i] <= values[j]);
      boolean fromRight = j < rightEnd && (i == leftEnd || values[j] <= values[i]);
      values[end++] = values[fromLeft ? i : j];
      values[end++] = (fromLeft ? values[i + 1] : 0) | (fromRight ? values[j + 1] : 0);
      i += fromLeft ? 2 : 0;
      j += fromRight ? 2 : 0;
    }
    return numberOfPending(end - start);
  }

  /** The number of a set in blocks. The members must ascend. */
  public int numberOfBlocks(int... members) {
    Ints blocks = new Ints();
    for (int member : members) {
      if (blocks.size() == 0 || blocks.get(blocks.size() - 2) != member / Integer.SIZE) {
        blocks.add(member / Integer.SIZE);
        blocks.add(0);
      }
      blocks.add(blocks.removeLast() | 1 << member);
    }
    return numberOf(blocks.toArray());
  }

  /** Whether some member of a set in blocks passes the test. */
  public boolean anyInBlocks(int set, IntPredicate test) {
    for (int at = ends.get(set); at < ends.get(set + 1); at += 2) {
      for (int rest = pool[at + 1]; rest != 0; rest &= rest - 1) {
        if (test.test(pool[at] * Integer.SIZE + Integer.numberOfTrailingZeros(rest))) {
          return true;
        }
      }
    }
    return false;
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
      hash = Integer.rotateLeft(hash * 0x9E3779B1, 13) + pool[i];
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
