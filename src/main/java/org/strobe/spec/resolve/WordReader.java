package org.strobe.spec.resolve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.machine.DataWord;
import org.strobe.machine.Semantics;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.spec.grammar.StrobeLexer;
import org.strobe.spec.grammar.StrobeParser.ItemContext;
import org.strobe.spec.grammar.StrobeParser.WordContext;
import org.strobe.spec.parse.Labels;
import org.strobe.spec.parse.Places;
import org.strobe.spec.parse.Precedence;
import org.strobe.spec.parse.Syntax;

/** Reads a word as its semantics shows it. Repetitions stay folded. */
public final class WordReader {

  private final Semantics semantics;
  private final Scope scope;
  private final List<DataWord.Item> items = new ArrayList<>();

  /** The least and greatest value among all copies; null while the word has no event. */
  private @Nullable BigInteger least;

  private BigInteger greatest = BigInteger.valueOf(Long.MIN_VALUE);

  private WordReader(WordContext word, Semantics semantics, Scope scope) {
    this.semantics = semantics;
    this.scope = scope;
    for (ItemContext item : word.items) {
      if (item.body != null) {
        repeat(item);
      } else {
        event(item);
      }
    }
  }

  public static DataWord read(WordContext word, Semantics semantics, Scope scope) {
    return new DataWord(new WordReader(word, semantics, scope).items);
  }

  private void event(ItemContext item) {
    Span span = Places.of(item);
    Optional<Syntax> value = value(item);
    if (item.symbol == null) {
      if (semantics != Semantics.VISIBLY) {
        throw new Mistake(
            span, "only a word under visibly shows the moves + and -", "add under visibly");
      }
      add(item.start.getType() == StrobeLexer.PLUS ? DataWord.UP : DataWord.DOWN, 0);
    } else if (semantics != Semantics.OBSERVABILITY) {
      if (value.isPresent()) {
        throw noValues(span);
      }
      add(Labels.of(item.start), 0);
    } else if (value.isEmpty()) {
      throw new Mistake(
          span,
          "the letter " + span.brief() + " has no value",
          item.start.getType() == StrobeLexer.REPEAT
              ? "a repetition reads like repeat 3 step 1 [a(0)]"
              : "write " + span.brief() + "(0), or add under visibly or under classical");
    } else {
      add(Labels.of(item.start), valueOf(value.get()));
    }
  }

  private long valueOf(Syntax written) {
    long value = TermReader.constant(written, scope);
    if (value < 0 && scope.domain().lowest() == 0) {
      throw new Mistake(
          written.span(),
          "a value cannot be negative, but this is " + value,
          "to let values go below 0, declare values from -2^40, say");
    }
    if (value < scope.domain().lowest() || value > scope.domain().highest()) {
      throw new Mistake(written.span(), "the value " + value + " is out of range", range());
    }
    return value;
  }

  private String range() {
    long lowest = scope.domain().lowest();
    return "values lie between "
        + lowest
        + " and "
        + (lowest == 0 ? "2^63 - 1" : scope.domain().highest());
  }

  private static Optional<Syntax> value(ItemContext item) {
    return item.plain != null
        ? Optional.of(new Syntax.Numeral(Places.of(item.plain), Labels.number(item.plain)))
        : Optional.ofNullable(item.value).map(Precedence::of);
  }

  private void add(String letter, long value) {
    items.add(new DataWord.Event(letter, value));
    cover(BigInteger.valueOf(value), BigInteger.valueOf(value));
  }

  private void repeat(ItemContext item) {
    long count = TermReader.natural(Precedence.of(item.count), scope, "a number of copies");
    long step = item.shift == null ? 0 : TermReader.constant(Precedence.of(item.shift), scope);
    if (step != 0 && semantics != Semantics.OBSERVABILITY) {
      throw noValues(Places.of(item.shift));
    }
    WordReader body = new WordReader(item.body, semantics, scope);
    if (count == 0 || body.least == null) {
      return;
    }
    BigInteger drift = BigInteger.valueOf(count - 1).multiply(BigInteger.valueOf(step));
    BigInteger low = body.least.add(drift.min(BigInteger.ZERO));
    BigInteger high = body.greatest.add(drift.max(BigInteger.ZERO));
    boolean tooLow = low.compareTo(BigInteger.valueOf(scope.domain().lowest())) < 0;
    if (tooLow || high.compareTo(BigInteger.valueOf(scope.domain().highest())) > 0) {
      throw new Mistake(
          Places.of(item), "the last copy would hold the value " + (tooLow ? low : high), range());
    }
    items.add(new DataWord.Repeat(count, step, new DataWord(body.items)));
    cover(low, high);
  }

  private void cover(BigInteger low, BigInteger high) {
    least = least == null ? low : least.min(low);
    greatest = greatest.max(high);
  }

  private Mistake noValues(Span span) {
    String name = semantics.name().toLowerCase(Locale.ROOT);
    return new Mistake(
        span, "a word under " + name + " shows no values", "write the letters alone");
  }
}
