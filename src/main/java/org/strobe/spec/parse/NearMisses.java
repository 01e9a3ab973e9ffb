package org.strobe.spec.parse;

import java.util.List;
import java.util.regex.Pattern;
import org.strobe.source.Mistake;

/**
 * Knows how other languages spell things, and shows Strobe's spelling where a line with a syntax
 * error has one of those.
 */
public final class NearMisses {
  /** Longer lines were not typed, and matching could take their square. */
  private static final int LONGEST_LINE = 1000;

  private record Miss(String pattern, String help) {}

  private static final List<Miss> MISSES =
      List.of(
          new Miss(
              "\\bif\\b.*\\b(then|else)\\b|\\bif\\s*\\(",
              "a choice reads like x' = (x > 0 ? x - 1 : 0), always in brackets"),
          new Miss(
              "->\\s*\\S+\\s+(on\\s+\\S+\\s+)?(reset|clear)\\b",
              "an oca resets its counter with set, as in p -> q set 0 on a"),
          new Miss(
              ":=|->\\s*\\S+\\s+x\\s*=|\\bset\\s+x\\b",
              "an oca assigns with set, as in p -> q set 0 on a; a guard says x' = 0"),
          new Miss(
              "\\bx'?\\s*(\\+\\+|--|\\+=|-=)",
              "an oca moves with inc and dec, as in p -> q inc 2 on a; a guard says x' = x + 2"),
          new Miss(
              "\\b(always|steps)\\s+[^\\s\\[].*\\bx\\b|\\b(always|steps)\\s+x\\b",
              "the guard goes in square brackets, as in always[x' > 0] or steps[x' > x]"),
          new Miss(
              "^\\s*values\\b(?!\\s+from\\b)",
              "the lowest value is declared like values from -2^31"),
          new Miss(
              "\\d\\.\\d",
              "numbers are whole: a range has two dots, as in 1..5, and a share reads like x * 3 / 2"),
          new Miss("\\bx'?\\s*\\|\\s*\\w", "there is no bitwise or; x | 1 reads (x & ~1) + 1"),
          new Miss(
              "\\bset\\s+\\w+\\s*\\.\\.",
              "set takes one value; for a range, set its lowest and then inc 0..4 silently"),
          new Miss(
              "[*+?}]\\s*\\[",
              "a guard goes before the repetition, as in a[x' > x]* or (a | b)[x' > x]*"),
          new Miss(
              "\\?[^:\\]]*:",
              "a choice reads like x' = (x > 0 ? x - 1 : 0), always in brackets of its own"));

  private NearMisses() {}

  /** The mistake, with the right spelling as its help if its line shows what was meant. */
  public static Mistake explained(Mistake mistake) {
    return mistake
        .message()
        .flatMap(
            message -> {
              String line = message.span().wholeLine().oneLine();
              return MISSES.stream()
                  .filter(
                      miss ->
                          line.length() < LONGEST_LINE
                              && Pattern.compile(miss.pattern()).matcher(line).find())
                  .findFirst()
                  .map(miss -> new Mistake(message.span(), message.text(), miss.help()));
            })
        .orElse(mistake);
  }
}
