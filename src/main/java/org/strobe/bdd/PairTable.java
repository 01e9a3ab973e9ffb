package org.strobe.bdd;

/** A hash map from pairs of ints to ints, in one array: left, right and value side by side. */
public final class PairTable {
  private static final int WIDTH = 3;

  private int[] cells;
  private int mask;
  private int size;

  public PairTable(int expected) {
    mask = Integer.highestOneBit(Math.max(expected, 4)) * 4 - 1;
    cells = new int[Ints.grown(mask + 1, WIDTH)];
  }

  public static int hash(int left, int right) {
    return (int) ((left * 0x9E3779B97F4A7C15L + right * 0xC2B2AE3D27D4EB4FL) >>> 33);
  }

  /** The value, or {@link Ints#ABSENT}. */
  public int get(int left, int right) {
    return cells[cellOf(left, right) + 2] ^ Ints.ABSENT;
  }

  /** Adds a pair that is not there yet. */
  public void put(int left, int right, int value) {
    if (++size > mask - mask / 3) {
      grow();
    }
    store(left, right, value ^ Ints.ABSENT);
  }

  private void store(int left, int right, int stored) {
    int cell = cellOf(left, right);
    cells[cell] = left;
    cells[cell + 1] = right;
    cells[cell + 2] = stored;
  }

  private int cellOf(int left, int right) {
    for (int slot = hash(left, right); ; slot++) {
      int cell = (slot & mask) * WIDTH;
      if (cells[cell + 2] == 0 || (cells[cell] == left && cells[cell + 1] == right)) {
        return cell;
      }
    }
  }

  private void grow() {
    int[] old = cells;
    cells = new int[Ints.grown(old.length, 2)];
    mask = 2 * mask + 1;
    for (int cell = 0; cell < old.length; cell += WIDTH) {
      if (old[cell + 2] != 0) {
        store(old[cell], old[cell + 1], old[cell + 2]);
      }
    }
  }
}
