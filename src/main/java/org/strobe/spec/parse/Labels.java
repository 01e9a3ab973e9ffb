package org.strobe.spec.parse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.strobe.source.Lexicon;
import org.strobe.source.Mistake;
import org.strobe.source.Span;
import org.strobe.source.Unicode;
import org.strobe.spec.grammar.StrobeLexer;

/** The names, letters and numbers that tokens stand for. */
public final class Labels {
  private static final int MOST_DIGITS = 400;

  private Labels() {}

  /** A name with plain primes, a number as it is written, or a string without its quotes. */
  public static String of(Token token) {
    String text = token.getText();
    if (token.getType() == StrobeLexer.STRING) {
      return unquoted(text, Places.of(token));
    }
    if (token.getType() == StrobeLexer.RAW) {
      return text.substring(1, text.length() - 1);
    }
    return text.charAt(text.length() - 1) < 0x80 && !text.endsWith("'") ? text : plainPrimes(text);
  }

  public static Syntax.Name name(ParserRuleContext rule) {
    return new Syntax.Name(Places.of(rule.start), of(rule.start));
  }

  /** The value of a number, or of the digits before the N of {@code 4N}. */
  public static BigInteger number(Token token) {
    String text = token.getText();
    int end = text.length() - (token.getType() == StrobeLexer.MULTIPLES ? 1 : 0);
    if (end > MOST_DIGITS) {
      throw ReadingLimits.tooLarge(Places.of(token));
    }
    String digits = text.substring(0, end).replace("_", "");
    return digits.startsWith("0x") || digits.startsWith("0X")
        ? new BigInteger(digits.substring(2), 16)
        : new BigInteger(digits);
  }

  static Syntax.Decimal decimal(Span span) {
    String digits = span.text().replace("_", "");
    if (digits.length() > MOST_DIGITS || !digits.matches("\\d+\\.\\d+")) {
      throw new Mistake(span, span.brief() + " is not a number");
    }
    return new Syntax.Decimal(span, new BigDecimal(digits));
  }

  /** A field's parts are joined by dots, without their quotes. */
  public static Syntax.LogField field(Token token) {
    Span span = Places.of(token);
    String written = token.getText().substring(1);
    String name =
        Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|“[^”]*”")
            .matcher(written)
            .replaceAll(
                quoted ->
                    Matcher.quoteReplacement(
                        unquoted(
                            quoted.group(),
                            new Span(
                                span.source(), span.start() + 1 + quoted.start(), span.end()))));
    return new Syntax.LogField(span, name, written.matches("[0-9]+"));
  }

  private static String plainPrimes(String name) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (Lexicon.standIn(c) == '\'') {
        plain.append(c == '‴' ? "'''" : c == '″' ? "''" : "'");
      } else {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static String unquoted(String quoted, Span span) {
    StringBuilder text = new StringBuilder();
    int end = quoted.length() - 1;
    int i = 1;
    while (i < end) {
      char c = quoted.charAt(i++);
      if (c != '\\') {
        text.append(c);
      } else if (i < end && "\"\\nrt".indexOf(quoted.charAt(i)) >= 0) {
        text.append("\"\\\n\r\t".charAt("\"\\nrt".indexOf(quoted.charAt(i++))));
      } else if (i + 5 <= end && quoted.substring(i, i + 5).matches("u\\p{XDigit}{4}")) {
        text.append((char) Integer.parseInt(quoted.substring(i + 1, i + 5), 16));
        i += 5;
      } else {
        throw new Mistake(
            new Span(span.source(), span.start() + i - 1, span.start() + i),
            "this backslash starts no escape",
            "the escapes are \\\\, \\\", \\n, \\r, \\t and \\u with four hex digits");
      }
    }
    if (text.indexOf("\0") >= 0) {
      throw new Mistake(span, "a string cannot hold the character NUL");
    }
    return Unicode.composed(text);
  }
}
