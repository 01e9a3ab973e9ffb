package org.strobe.log;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the numbers in fields, and never guesses. */
public final class Numbers {
  /** What {@link #plain} gives for any other text. */
  public static final long UNUSUAL = Long.MIN_VALUE;

  private static final int SAFE_DIGITS = 18;
  private static final int MAX_LENGTH = 1000;
  private static final Pattern HEXADECIMAL = Pattern.compile("([-+]?)0[xX](\\p{XDigit}+)");
  private static final Pattern DECIMAL =
      Pattern.compile("([-+]?(?:\\d++[.,]?\\d*+|[.,]\\d++))(?:[eE]([-+]?\\d++))?");
  private static final Pattern GROUPED =
      Pattern.compile("[-+\u2212]?[1-9]\\d{0,2}(?:[.,'\\h]\\d{3})++(?:[.,]\\d+)?");

  /** Past this, an exponent makes any number of a permitted length too large or a fraction. */
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(2 * MAX_LENGTH);

  private Numbers() {}

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean startsOne(char c) {
    return isDigit(c) || c == '-' || c == '+' || c == '.';
  }

  /** Whether the text is a number of any kind, even one that is no value. */
  public static boolean resemblesOne(Field field) {
    return parse(field.text()).isPresent();
  }

  /** Reads a text like 42, -42 or 42.0 without making an object. */
  public static long plain(Field field) {
    char[] chars = field.chars();
    int end = field.start() + field.length();
    boolean negative = field.length() > 0 && chars[field.start()] == '-';
    int first = field.start() + (negative ? 1 : 0);
    int at = first;
    long value = 0;
    while (at < end && isDigit(chars[at])) {
      value = 10 * value + (chars[at++] - '0');
    }
    boolean whole = at == end || (at + 2 == end && chars[at] == '.' && chars[at + 1] == '0');
    return !whole || at == first || at - first > SAFE_DIGITS ? UNUSUAL : negative ? -value : value;
  }

  /**
   * Whether the digits may be grouped in thousands. Where decimals are expected, a lone point is a
   * decimal point.
   */
  public static boolean isAmbiguous(Field field, boolean decimalsExpected) {
    String text = field.text();
    return field.mark() != Field.Mark.NUMBER
        && GROUPED.matcher(text).matches()
        && !(decimalsExpected && text.matches(".?\\d+\\.\\d+"));
  }

  public static Optional<BigDecimal> parse(String written) {
    if (written.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String text = written.replace('\u2212', '-');
    Matcher hexadecimal = HEXADECIMAL.matcher(text);
    if (hexadecimal.matches()) {
      return Optional.of(
          new BigDecimal(new BigInteger(hexadecimal.group(1) + hexadecimal.group(2), 16)));
    }
    Matcher decimal = DECIMAL.matcher(text);
    if (!decimal.matches()) {
      return Optional.empty();
    }
    BigInteger exponent = new BigInteger(Objects.requireNonNullElse(decimal.group(2), "0"));
    int power = exponent.min(LARGEST_EXPONENT).max(LARGEST_EXPONENT.negate()).intValueExact();
    return Optional.of(new BigDecimal(decimal.group(1).replace(',', '.')).scaleByPowerOfTen(power));
  }

  /** Hexadecimal digits, with or without 0x. Bytes may be set apart by spaces or colons. */
  public static Optional<BigInteger> hexadecimal(String text) {
    if (text.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String digits =
        text.matches("\\p{XDigit}{2}(?:[ :]\\p{XDigit}{2})++")
            ? text.replaceAll("[ :]", "")
            : text.replaceFirst("^0[xX]", "");
    return digits.matches("\\p{XDigit}+")
        ? Optional.of(new BigInteger(digits, 16))
        : Optional.empty();
  }
}
