package org.strobe.bdd;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * A table of multi-terminal BDD nodes that only grows.
 *
 * <p>A reference from 0 on is a node, whose track, low child and high child lie side by side in one
 * array. A negative reference {@code ~value} is a leaf. Children come before their parents, so one
 * pass over the table works bottom up.
 */
public final class Bdd {
  /** The track of a leaf, which comes after all others. */
  public static final int NO_TRACK = Integer.MAX_VALUE;

  private static final int WIDTH = 3;

  private int[] cells;
  private int size;

  /** Open addressing over the nodes made by {@link #shared}; each entry is a node plus 1. */
  private int[] slots = {};

  public Bdd(int expected) {
    cells = new int[Ints.grown(Math.max(expected, 4), WIDTH)];
  }

  public int size() {
    return size;
  }

  public int track(int reference) {
    return reference < 0 ? NO_TRACK : cells[WIDTH * reference];
  }

  public int low(int node) {
    return cells[WIDTH * node + 1];
  }

  public int high(int node) {
    return cells[WIDTH * node + 2];
  }

  /** What is left of a BDD where a track, which is its first or comes earlier, is 0. */
  public int low(int reference, int track) {
    return track(reference) == track ? low(reference) : reference;
  }

  public int high(int reference, int track) {
    return track(reference) == track ? high(reference) : reference;
  }

  /** The value of the leaf for the letter that has 1s on just the given tracks. */
  public int leaf(int reference, int... ones) {
    int at = reference;
    while (at >= 0) {
      at = Arrays.binarySearch(ones, track(at)) >= 0 ? high(at) : low(at);
    }
    return ~at;
  }

  /** A test of the track, without a look for an equal one. Do not mix with {@link #shared}. */
  public int node(int track, int low, int high) {
    if (low == high) {
      return low;
    }
    int cell = WIDTH * size;
    if (cell == cells.length) {
      cells = Arrays.copyOf(cells, Ints.grown(cell, 2));
    }
    cells[cell] = track;
    cells[cell + 1] = low;
    cells[cell + 2] = high;
    return size++;
  }

  /** The one node with this test, so that equal functions have equal references. */
  public int shared(int track, int low, int high) {
    if (low == high) {
      return low;
    }
    if (2 * size >= slots.length) {
      rehash();
    }
    int slot = slotOf(track, low, high);
    if (slots[slot] == 0) {
      slots[slot] = node(track, low, high) + 1;
    }
    return slots[slot] - 1;
  }

  /** The tracks that some node tests, ascending. */
  public int[] tracks() {
    BitSet read = new BitSet();
    for (int node = 0; node < size; node++) {
      read.set(track(node));
    }
    return Ints.of(read).toArray();
  }

  /** This table, without what only further nodes would need. */
  public Bdd trimmed() {
    slots = new int[0];
    return this;
  }

  /** A copy without spare room, under a renaming of tracks that keeps their order. */
  public Bdd renamed(IntUnaryOperator renaming) {
    Bdd copy = new Bdd(size);
    for (int node = 0; node < size; node++) {
      copy.node(renaming.applyAsInt(track(node)), low(node), high(node));
    }
    return copy;
  }

  private int slotOf(int track, int low, int high) {
    int mask = slots.length - 1;
    for (int slot = PairTable.hash(low + track * 0x3779B1, high); ; slot++) {
      int cell = WIDTH * (slots[slot & mask] - 1);
      if (cell < 0 || (cells[cell + 1] == low && cells[cell + 2] == high && cells[cell] == track)) {
        return slot & mask;
      }
    }
  }

  private void rehash() {
    slots = new int[Ints.grown(Integer.highestOneBit(cells.length / WIDTH), 4)];
    for (int node = 0; node < size; node++) {
      slots[slotOf(track(node), low(node), high(node))] = node + 1;
    }
  }
}
