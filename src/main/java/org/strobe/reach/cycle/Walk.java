package org.strobe.reach.cycle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.graph.Edge;
import org.strobe.machine.DataWord;
import org.strobe.strategy.SizeLimits;

/** A word given by the differences between its values. Its parts may be shared. */
public final class Walk {

  static final Walk EMPTY = sequence(List.of());

  /** The last value less the value before the first. */
  final long shift;

  private final @Nullable String letter;
  private final List<Walk> parts;
  private final long count;
  private final long items;

  private Walk(@Nullable String letter, List<Walk> parts, long count, long shift, long items) {
    this.letter = letter;
    this.parts = parts;
    this.count = count;
    this.shift = shift;
    this.items = items;
  }

  static Walk step(String letter, long shift) {
    return new Walk(letter, List.of(), 1, shift, 1);
  }

  static Walk sequence(List<Walk> parts) {
    long shift = 0;
    long items = 0;
    for (Walk part : parts) {
      shift = Checked.add(shift, part.shift);
      items = Checked.cappedSum(items, part.items);
    }
    return new Walk(null, List.copyOf(parts), 1, shift, items);
  }

  Walk repeated(long times) {
    long total = Checked.multiply(shift, times);
    return times == 1
        ? this
        : new Walk(null, List.of(this), times, total, Checked.cappedSum(items, 1));
  }

  /** The events from a value on, without the silent steps. */
  public DataWord toWord(long start) {
    return written(start, false);
  }

  /** The events of a walk that ends at a value, taken from its end to its start. */
  public DataWord toReversedWord(long end) {
    return written(end, true);
  }

  private DataWord written(long start, boolean reversed) {
    if (items > SizeLimits.WORD_ITEMS) {
      throw DataWord.tooLong().raised();
    }
    return written(start, 0, reversed);
  }

  /**
   * Recurses by the nesting of repeats alone, as sequences can nest as deep as they are long.
   *
   * @param lift the most that later copies of the enclosing repeats add to each value
   */
  private DataWord written(long start, long lift, boolean reversed) {
    List<DataWord.Item> word = new ArrayList<>();
    long value = start;
    Deque<Walk> pending = new ArrayDeque<>(List.of(this));
    while (!pending.isEmpty()) {
      Walk walk = pending.pop();
      if (walk.letter == null && walk.count == 1) {
        for (int index = 0; index < walk.parts.size(); index++) {
          pending.push(walk.parts.get(reversed ? index : walk.parts.size() - 1 - index));
        }
        continue;
      }
      long next = Checked.add(value, reversed ? -walk.shift : walk.shift);
      if (walk.letter == null) {
        Walk body = walk.parts.get(0);
        long step = reversed ? -body.shift : body.shift;
        long higher = Checked.add(lift, Math.max(0, (walk.count - 1) * step));
        word.add(new DataWord.Repeat(walk.count, step, body.written(value, higher, reversed)));
      } else if (!walk.letter.equals(Edge.SILENT)) {
        if (next > Long.MAX_VALUE - lift) {
          throw Checked.overflow();
        }
        word.add(new DataWord.Event(walk.letter, next));
      }
      value = next;
    }
    return new DataWord(word);
  }
}
