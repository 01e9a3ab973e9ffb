package org.strobe.learn.log;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.strobe.learn.guess.EventSample;
import org.strobe.strategy.LogLearningStrategy;

/**
 * A sample of a letter's events, with those of the longest steps either way, and the shortest: a
 * wrap-around, a reset or a repeat may be too rare to be drawn.
 */
final class SampleWithExtremes {
  private record Jump(long number, long x, long value, long rank) {}

  /** The jumps of the highest rank. */
  private static final class Leaders {
    private final PriorityQueue<Jump> kept =
        new PriorityQueue<>(Comparator.comparingLong(Jump::rank));
    private long bar = Long.MIN_VALUE;

    void offer(long number, long x, long value, long rank) {
      if (rank > bar) {
        kept.add(new Jump(number, x, value, rank));
        if (kept.size() > LogLearningStrategy.EXTREME_STEPS) {
          kept.remove();
          bar = kept.element().rank();
        }
      }
    }
  }

  private final int capacity;
  private final EventSample drawn;
  private final Leaders greatest = new Leaders();
  private final Leaders least = new Leaders();
  private final Leaders shortest = new Leaders();
  private long count;

  SampleWithExtremes(int capacity) {
    this.capacity = capacity;
    drawn = new EventSample(capacity);
  }

  void add(long x, long value) {
    count++;
    drawn.add(x, value, 0);
    greatest.offer(count, x, value, value - x);
    least.offer(count, x, value, x - value);
    shortest.offer(count, x, value, -Math.abs(value - x));
  }

  EventSample events() {
    if (count <= capacity) {
      return drawn;
    }
    EventSample all = new EventSample(capacity + 3 * LogLearningStrategy.EXTREME_STEPS);
    IntStream.range(0, drawn.size())
        .forEach(index -> all.add(drawn.x(index), drawn.value(index), 0));
    Set<Long> taken = new HashSet<>();
    for (Leaders leaders : List.of(greatest, least, shortest)) {
      for (Jump jump : leaders.kept) {
        if (taken.add(jump.number())) {
          all.add(jump.x(), jump.value(), 0);
        }
      }
    }
    return all;
  }
}
