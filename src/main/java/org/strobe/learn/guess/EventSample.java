package org.strobe.learn.guess;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A uniform sample of a stream of events, which is all of them up to its capacity. It is the same
 * on every run.
 */
public final class EventSample {
  private final int capacity;
  private final SplittableRandom random = new SplittableRandom(0);
  private long[] before = new long[4];
  private long[] values = new long[before.length];
  private byte[] slices = new byte[before.length];
  private int size;
  private long offered;

  public EventSample(int capacity) {
    this.capacity = capacity;
  }

  /** {@code slice} says in which part of the log the event stands. */
  public void add(long x, long next, int slice) {
    long slot = offered < capacity ? offered : (long) (random.nextDouble() * (offered + 1));
    offered++;
    if (slot >= capacity) {
      return;
    }
    if (slot == before.length) {
      before = Arrays.copyOf(before, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
      slices = Arrays.copyOf(slices, 2 * size);
    }
    before[(int) slot] = x;
    values[(int) slot] = next;
    slices[(int) slot] = (byte) slice;
    size = Math.max(size, (int) slot + 1);
  }

  public int size() {
    return size;
  }

  /** How many events each of the sample stands for. */
  double weight() {
    return size == 0 ? 1 : (double) offered / size;
  }

  public long x(int index) {
    return before[index];
  }

  public long value(int index) {
    return values[index];
  }

  int slice(int index) {
    return slices[index];
  }

  long[] sorted(View view, Wheel wheel) {
    long[] numbers = new long[size];
    Arrays.setAll(numbers, index -> view.of(before[index], values[index], wheel));
    Arrays.sort(numbers);
    return numbers;
  }

  /** Those that pass, or those that fail. */
  public EventSample where(Criterion criterion, boolean passing) {
    EventSample part = new EventSample(capacity);
    for (int index = 0; index < size; index++) {
      if (criterion.holds(before[index], values[index]) == passing) {
        part.add(before[index], values[index], slices[index]);
      }
    }
    return part;
  }

  public long count(Criterion criterion) {
    return IntStream.range(0, size)
        .filter(index -> criterion.holds(before[index], values[index]))
        .count();
  }
}
