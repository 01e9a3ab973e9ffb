package org.strobe.log;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a counter's value, and never guesses. */
final class ValueParser {
  private static final int SAFE_DIGITS = 18;
  private static final int MAX_LENGTH = 1000;
  private static final Pattern HEXADECIMAL = Pattern.compile("([-+]?)0[xX](\\p{XDigit}+)");
  private static final Pattern DECIMAL =
      Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+))(?:[eE]([-+]?\\d+))?");
  private static final Pattern GROUPED =
      Pattern.compile("[-\u2212]?[1-9]\\d{0,2}(?:[.,'\\h]\\d{3})++(?:[.,]\\d+)?");

  /** Past this, an exponent makes any number of a permitted length too large or a fraction. */
  private static final BigInteger LARGEST_EXPONENT = BigInteger.valueOf(2 * MAX_LENGTH);

  private ValueParser() {}

  static boolean startsLikeNumber(char c) {
    return (c >= '0' && c <= '9') || c == '-' || c == '+' || c == '.';
  }

  /** Whether the text is a number of any kind, even one that is no value. */
  static boolean resemblesNumber(String text) {
    return number(text).isPresent();
  }

  /** The value of a field that is not empty. */
  static long parse(Field field, long lowest, Records records) {

    int length = field.length();
    long value = 0;
    int at = 0;
    while (at < length && field.charAt(at) >= '0' && field.charAt(at) <= '9') {
      value = 10 * value + (field.charAt(at++) - '0');
    }
    boolean whole =
        at == length
            || (at + 2 == length && field.charAt(at) == '.' && field.charAt(at + 1) == '0');
    return whole && at <= SAFE_DIGITS ? value : parseUnusual(field, lowest, records);
  }

  private static long parseUnusual(Field field, long lowest, Records records) {
    String text = field.text();
    if (!field.isJsonNumber() && GROUPED.matcher(text).matches()) {
      throw records.error(
          field,
          "the value "
              + LogException.quote(text)
              + " is ambiguous: its digits may be grouped in thousands",
          "write it with digits alone");
    }
    BigDecimal number = number(text).orElseThrow(() -> refuse(field, records, "is not a number"));
    if (number.compareTo(BigDecimal.valueOf(lowest)) < 0) {
      throw records.error(
          field,
          "the value "
              + LogException.quote(field.text())
              + (lowest == 0 ? " is negative" : " is below " + lowest),
          "to let values go that low, the spec declares values from "
              + (lowest == 0 ? "-2^31, say" : "a lower number"));
    }
    if (number.compareTo(BigDecimal.valueOf(Long.MAX_VALUE + lowest)) > 0) {
      throw refuse(field, records, "is too large");
    }
    if (number.stripTrailingZeros().scale() > 0) {
      throw refuse(field, records, "is fractional");
    }
    return number.longValueExact();
  }

  private static Optional<BigDecimal> number(String written) {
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

  private static LogException refuse(Field field, Records records, String cause) {
    return records.error(
        field,
        "the value " + LogException.quote(field.text()) + " " + cause,
        "a value is a whole number below 2^63, such as 42, 42.0 or 0x2A");
  }
}
