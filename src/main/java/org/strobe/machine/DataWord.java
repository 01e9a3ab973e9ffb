package org.strobe.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A data word, with its repetitions folded. Every value, in every copy, lies in 0 .. 2^63 - 1. */
public record DataWord(List<Item> items) {
  public static final DataWord EMPTY = new DataWord(List.of());

  /** The {@code +} of the visibly semantics. No user's letter holds a NUL, so none equals it. */
  public static final String UP = "\0+";

  /** The {@code -} of the visibly semantics. */
  public static final String DOWN = "\0-";

  public DataWord {
    items = List.copyOf(items);
  }

  /** An event or a repetition. */
  public sealed interface Item {}

  /** A letter with its value. */
  public record Event(String letter, long value) implements Item {}

  /** {@code count} copies of the body, copy i with i · step added to every value. */
  public record Repeat(long count, long step, DataWord body) implements Item {}

  /** How many events the word stands for. */
  public BigInteger length() {
    BigInteger length = BigInteger.ZERO;
    for (Item item : items) {
      length =
          length.add(
              item instanceof Repeat repeat
                  ? repeat.body().length().multiply(BigInteger.valueOf(repeat.count()))
                  : BigInteger.ONE);
    }
    return length;
  }

  /** The events one by one. Costs the word's {@link #length}, so look at that first. */
  public List<Event> unrolled() {
    List<Event> events = new ArrayList<>();
    for (Item item : items) {
      if (item instanceof Event event) {
        events.add(event);
      } else if (item instanceof Repeat repeat && repeat.count() > 0) {
        List<Event> body = repeat.body().unrolled();
        for (long copy = 0; copy < repeat.count() && !body.isEmpty(); copy++) {
          for (Event event : body) {
            events.add(new Event(event.letter(), event.value() + copy * repeat.step()));
          }
        }
      }
    }
    return events;
  }
}
