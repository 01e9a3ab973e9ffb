package org.strobe.omega;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.omega.JointMoves.Move;

/** Keeps the least of the sets that it is offered, each with the word that gave it. */
final class Antichain {
  /**
   * A set at a state of the left automaton. Its word is the move's letter, beside that of the rest.
   */
  static final class Entry {
    final int state;
    final long[] bits;
    final @Nullable Move move;
    final @Nullable Entry rest;
    boolean superseded;

    Entry(int state, long[] bits, @Nullable Move move, @Nullable Entry rest) {
      this.state = state;
      this.bits = bits;
      this.move = move;
      this.rest = rest;
    }
  }

  private final Map<Integer, List<Entry>> byState = new HashMap<>();
  private final Deque<Entry> open = new ArrayDeque<>();
  private final Meter meter;
  private int taken;

  Antichain(Meter meter) {
    this.meter = meter;
  }

  List<Entry> at(int state) {
    return byState.getOrDefault(state, List.of());
  }

  /** Takes the entry unless its state has a subset of it, and says whether it did. */
  boolean offer(Entry entry) {
    List<Entry> known = byState.computeIfAbsent(entry.state, unused -> new ArrayList<>());
    meter.spend(1 + known.size() / 8);
    for (Entry other : known) {
      if (isSubset(other.bits, entry.bits)) {
        return false;
      }
    }
    for (Entry other : known) {
      other.superseded = isSubset(entry.bits, other.bits);
    }
    known.removeIf(other -> other.superseded);
    known.add(entry);
    open.add(entry);
    meter.addState(++taken);
    return true;
  }

  boolean hasNext() {
    while (!open.isEmpty() && open.element().superseded) {
      open.remove();
    }
    return !open.isEmpty();
  }

  /** The oldest entry that is still among the least, and has not been handed out. */
  @Nullable Entry next() {
    return hasNext() ? open.remove() : null;
  }

  private static boolean isSubset(long[] part, long[] whole) {
    for (int i = 0; i < part.length; i++) {
      if ((part[i] & ~whole[i]) != 0) {
        return false;
      }
    }
    return true;
  }
}
