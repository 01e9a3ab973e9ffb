package org.strobe.machine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.SizeLimits;

/** A data word, with its repetitions folded. Every value, in every copy, fits in a long. */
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

  /** For a word past {@link SizeLimits#WORD_ITEMS}. */
  public static Obstacle tooLong() {
    return Obstacle.tooLarge(
        "the word that decides this takes more than "
            + SizeLimits.WORD_ITEMS
            + " items to write down");
  }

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

  /** The word with a number added to every value. The results must fit. */
  public DataWord raisedBy(long distance) {
    return distance == 0
        ? this
        : withEvents(event -> new Event(event.letter(), event.value() + distance));
  }

  /** The word with the first copy of each event changed. */
  public DataWord withEvents(UnaryOperator<Event> change) {
    return new DataWord(
        items.stream()
            .<Item>map(
                item ->
                    item instanceof Repeat repeat
                        ? new Repeat(
                            repeat.count(), repeat.step(), repeat.body().withEvents(change))
                        : change.apply((Event) item))
            .toList());
  }

  /**
   * Whether every event's letter passes a test, and its value in every copy lies from {@code least}
   * to {@code most}.
   */
  public boolean isOver(Predicate<String> letters, long least, long most) {
    for (Item item : items) {
      if (item instanceof Event event
          && (!letters.test(event.letter()) || event.value() < least || event.value() > most)) {
        return false;
      }
      if (item instanceof Repeat repeat && repeat.count() > 0) {
        long drift = (repeat.count() - 1) * repeat.step();
        if (!repeat.body().isOver(letters, least - Math.min(0, drift), most - Math.max(0, drift))) {
          return false;
        }
      }
    }
    return true;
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
