package org.strobe.learn.log;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.learn.guess.EventSample;
import org.strobe.strategy.LogLearningStrategy;

/**
 * A sample of a letter's events, with those of the greatest and least steps: a wrap-around or a
 * reset may be too rare to be drawn.
 */
final class SampleWithExtremes {
  private record Jump(long x, long value) {
    long step() {
      return value - x;
    }
  }

  private final int capacity;
  private final EventSample drawn;
  private final PriorityQueue<Jump> greatest =
      new PriorityQueue<>(Comparator.comparingLong(Jump::step));
  private final PriorityQueue<Jump> least =
      new PriorityQueue<>(Comparator.comparingLong(Jump::step).reversed());
  private long leastOfGreatest = Long.MIN_VALUE;
  private long greatestOfLeast = Long.MAX_VALUE;
  private long count;

  SampleWithExtremes(int capacity) {
    this.capacity = capacity;
    drawn = new EventSample(capacity);
  }

  void add(long x, long value) {
    count++;
    drawn.add(x, value, 0);
    if (value - x > leastOfGreatest) {
      leastOfGreatest = keep(greatest, new Jump(x, value), leastOfGreatest);
    }
    if (value - x < greatestOfLeast) {
      greatestOfLeast = keep(least, new Jump(x, value), greatestOfLeast);
    }
  }

  EventSample events() {
    if (count <= capacity) {
      return drawn;
    }
    EventSample all = new EventSample(capacity + 2 * LogLearningStrategy.EXTREME_STEPS);
    IntStream.range(0, drawn.size())
        .forEach(index -> all.add(drawn.x(index), drawn.value(index), 0));
    Stream.concat(greatest.stream(), least.stream())
        .forEach(jump -> all.add(jump.x(), jump.value(), 0));
    return all;
  }

  /** Returns the step that a further jump must pass. */
  private static long keep(PriorityQueue<Jump> kept, Jump jump, long bar) {
    kept.add(jump);
    if (kept.size() <= LogLearningStrategy.EXTREME_STEPS) {
      return bar;
    }
    kept.remove();
    return kept.element().step();
  }
}
