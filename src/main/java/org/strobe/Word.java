package org.strobe;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.machine.DataWord;
import org.strobe.machine.Semantics;
import org.strobe.source.Lexicon;
import org.strobe.spec.print.SpecText;

/**
 * A data word: a sequence of letters with values, with its repetitions folded. Two words are equal
 * if they are written alike.
 */
public final class Word {
  /** A part of a word. */
  public sealed interface Item {}

  /**
   * A letter with its value.
   *
   * @param letter what happened
   * @param value a natural number unless the spec has {@code values from}; in a witness whose
   *     semantics hides it, the counter's value
   */
  public record Event(String letter, long value) implements Item {}

  /**
   * A unit move of the counter, which only a witness under the visibly semantics shows.
   *
   * @param up true for {@code +}, false for {@code -}
   * @param value the counter after the move
   */
  public record Move(boolean up, long value) implements Item {}

  /**
   * Copies of a word, copy i (from 0) with i times the step added to every value.
   *
   * @param count how many copies
   * @param step how far each copy lies above the one before; may be negative
   * @param body the first copy
   */
  public record Repeat(long count, long step, Word body) implements Item {}

  private final DataWord word;
  private final Semantics semantics;

  Word(DataWord word, Semantics semantics) {
    this.word = word;
    this.semantics = semantics;
  }

  /**
   * A word of natural numbers without repetitions. {@link Spec#word(String)} reads one that has
   * them, and {@link Spec#word(List)} makes one with negative values.
   *
   * @param events the events in order
   * @return the word
   * @throws IllegalArgumentException if a value is negative, or a letter holds the character NUL
   */
  public static Word of(List<Event> events) {
    return of(events, 0);
  }

  DataWord data() {
    return word;
  }

  static Word of(List<Event> events, long lowest) {
    List<DataWord.Item> items = new ArrayList<>();
    for (Event event : events) {
      if (event.value() < lowest || event.letter().indexOf('\0') >= 0) {
        throw new IllegalArgumentException(
            "not an event: " + Lexicon.label(event.letter()) + "(" + event.value() + ")");
      }
      items.add(new DataWord.Event(event.letter(), event.value()));
    }
    return new Word(new DataWord(items), Semantics.OBSERVABILITY);
  }

  /** {@return the events and repetitions, in order} */
  public List<Item> items() {
    return word.items().stream().map(this::published).toList();
  }

  /** {@return how many events the word stands for} */
  public BigInteger length() {
    return word.length();
  }

  /** {@return the word in the syntax of specs, such as <code>[req(2) prod(1)]</code>} */
  @Override
  public String toString() {
    return SpecText.word(word, semantics);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word that && word.equals(that.word);
  }

  @Override
  public int hashCode() {
    return word.hashCode();
  }

  DataWord observed() {
    if (semantics == Semantics.VISIBLY) {
      throw new IllegalArgumentException("a word with moves needs Spec.check and under visibly");
    }
    return word;
  }

  private Item published(DataWord.Item item) {
    if (item instanceof DataWord.Repeat repeat) {
      return new Repeat(repeat.count(), repeat.step(), new Word(repeat.body(), semantics));
    }
    var event = (DataWord.Event) item;
    return switch (event.letter()) {
      case DataWord.UP -> new Move(true, event.value());
      case DataWord.DOWN -> new Move(false, event.value());
      default -> new Event(event.letter(), event.value());
    };
  }
}
