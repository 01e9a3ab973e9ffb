package org.strobe.learn.log;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.learn.guess.Spread;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Some traces of a log, one after another, as kinds of events. States are learnt from it.
 *
 * <p>That a kind never occurs somewhere may be due to x, and is then no sign of a state. So each
 * event has a menu: the kinds that the log shows at such an x.
 */
final class Excerpt {
  /** A long trace is cut off, but not before this many events. */
  private static final int SHORTEST_CUT = 2000;

  private static final int MOST_MENUS = 64;

  /**
   * By position. The end of a trace, where it tells anything, is an event of the kind {@link #end}.
   */
  final int[] kinds;

  final long[] values;
  final int[] menus;
  final BitSet starts = new BitSet();

  /** By menu. */
  final List<int[]> offers = new ArrayList<>();

  /** The kinds that occur only at the start of a trace, in the whole log. */
  final BitSet onlyFirst = new BitSet();

  /** By kind. */
  final int[] letters;

  final int end;

  /** Reads the events twice. {@code open} says that traces may be cut off. */
  Excerpt(Spool spool, Kinds all, boolean open, Budget budget) {
    end = all.count();
    letters = IntStream.range(0, end).map(kind -> all.get(kind).letter()).toArray();
    List<Spread> befores = Stream.generate(Spread::new).limit(end).toList();
    int[] lengths = new int[spool.traces()];
    onlyFirst.set(0, end);
    for (Spool.Cursor event = spool.read(budget); event.next(); ) {
      int kind = all.of(event);
      befores.get(kind).add(event.x);
      lengths[event.trace] = Math.min(lengths[event.trace] + 1, Integer.MAX_VALUE - 1);
      if (!event.isFirst && onlyFirst.get(kind)) {
        onlyFirst.clear(kind);
      }
    }
    int[] from = new int[lengths.length];
    int[] to = new int[lengths.length];
    int size = layOut(lengths, from, to, open);
    kinds = new int[size];
    values = new long[size];
    menus = new int[size];
    Arrays.fill(kinds, end);
    for (Spool.Cursor event = spool.read(budget); event.next(); ) {
      if (from[event.trace] < to[event.trace]) {
        kinds[from[event.trace]] = all.of(event);
        values[from[event.trace]++] = event.value;
      }
    }
    Map<BitSet, Integer> known = new HashMap<>();
    BitSet everything = new BitSet();
    everything.set(0, end + 1);
    menuOf(everything, known);
    for (int position = 0; position < size; position++) {
      BitSet offered = offeredAt(starts.get(position) ? 0 : values[position - 1], befores);
      menus[position] =
          known.size() < MOST_MENUS ? menuOf(offered, known) : known.getOrDefault(offered, 0);
    }
  }

  int size() {
    return kinds.length;
  }

  /**
   * Whether positions in rising order all lie in one trace, or where traces are few, close
   * together.
   */
  boolean isOnePart(int[] positions) {
    int first = positions[0];
    int last = positions[positions.length - 1];
    boolean areFew = starts.cardinality() < LogLearningStrategy.SLICES / 4;
    return starts.previousSetBit(last) <= first
        && (!areFew || last - first <= size() / LogLearningStrategy.SLICES);
  }

  /**
   * Chooses traces from all over the log, gives each its positions, and returns how many there are.
   */
  private int layOut(int[] lengths, int[] from, int[] to, boolean open) {
    int longest = Math.max(SHORTEST_CUT, LogLearningStrategy.EXCERPT / lengths.length);
    double share =
        (double) LogLearningStrategy.EXCERPT
            / IntStream.of(lengths).mapToLong(length -> Math.min(length, longest)).sum();
    SplittableRandom random = new SplittableRandom(0);
    int size = 0;
    for (int trace = 0; trace < lengths.length; trace++) {
      if (size == 0 || random.nextDouble() < share) {
        starts.set(size);
        from[trace] = size;
        to[trace] = size + Math.min(lengths[trace], longest);
        size = to[trace] + (open || lengths[trace] > longest ? 0 : 1);
      }
    }
    return size;
  }

  private BitSet offeredAt(long x, List<Spread> befores) {
    BitSet offered = new BitSet();
    offered.set(end);
    for (int kind = 0; kind < end; kind++) {
      Spread seen = befores.get(kind);
      offered.set(
          kind,
          seen.least() <= x
              && x <= seen.most()
              && (seen.stride() <= 1 || (x - seen.least()) % seen.stride() == 0));
    }
    return offered;
  }

  private int menuOf(BitSet offered, Map<BitSet, Integer> known) {
    return known.computeIfAbsent(
        offered,
        fresh -> {
          offers.add(fresh.stream().toArray());
          return offers.size() - 1;
        });
  }
}
