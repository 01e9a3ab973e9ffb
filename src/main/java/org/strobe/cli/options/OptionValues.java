package org.strobe.cli.options;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.cli.io.UsageException;
import org.strobe.source.Lexicon;
import picocli.CommandLine.ParseResult;

/** Reads the values of options, and says what was expected where one does not fit. */
public final class OptionValues {
  private OptionValues() {}

  /** A flag may be given a value, as in {@code --json=false}. */
  public static boolean flag(ParseResult arguments, String option) {
    return arguments.matchedOptionValue(option, false);
  }

  public static Optional<String> text(ParseResult arguments, String option) {
    return arguments.hasMatchedOption(option)
        ? Optional.of(arguments.matchedOption(option).<String>getValue())
        : Optional.empty();
  }

  /** Of an option that may be repeated. */
  public static String[] all(ParseResult arguments, String option) {
    return arguments.matchedOptionValue(option, new String[0]);
  }

  /** The name of an automaton. */
  public static Optional<String> name(ParseResult arguments, String option) {
    Optional<String> name = text(arguments, option);
    if (name.isPresent() && !Lexicon.isName(name.get())) {
      throw unfit(option, "a name such as Result", name.get());
    }
    return name;
  }

  /** At least 0 and less than 1, as a decimal or in per cent. */
  public static Optional<Double> share(ParseResult arguments, String option) {
    return text(arguments, option)
        .map(
            text -> {
              boolean isNumber = text.matches("[0-9]*\\.?[0-9]+([eE]-?[0-9]{1,2})?%?");
              double share =
                  !isNumber
                      ? 1
                      : Double.parseDouble(text.replace("%", "")) / (text.endsWith("%") ? 100 : 1);
              if (share >= 1) {
                throw unfit(option, "a share below 1, such as 0.01 or 1%", text);
              }
              return share;
            });
  }

  public static Optional<Long> number(ParseResult arguments, String option, long least, long most) {
    return text(arguments, option).map(text -> number(option, text, least, most));
  }

  private static long number(String option, String text, long least, long most) {
    String digits = text.replace("_", "");
    if (digits.matches("-?[0-9]+")) {
      BigInteger number = new BigInteger(digits);
      if (number.bitLength() < Long.SIZE
          && number.longValue() >= least
          && number.longValue() <= most) {
        return number.longValue();
      }
    }
    String from = least == Long.MIN_VALUE ? "" : " from " + least;
    throw unfit(
        option, "a whole number" + from + (most == Long.MAX_VALUE ? "" : " to " + most), text);
  }

  static Optional<Duration> seconds(ParseResult arguments, String option) {
    return text(arguments, option)
        .map(
            text -> {
              if (!text.matches("[0-9]*\\.?[0-9]+") || Double.parseDouble(text) == 0) {
                throw unfit(option, "a positive number of seconds", text);
              }
              return Duration.ofNanos(Math.max(1, Math.round(Double.parseDouble(text) * 1e9)));
            });
  }

  /** One of the constants, written in lower case. */
  public static <E extends Enum<E>> Optional<E> choice(
      ParseResult arguments, String option, E[] choices) {
    return text(arguments, option)
        .map(
            text ->
                Stream.of(choices)
                    .filter(choice -> choice.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> unfit(option, "one of " + listed(choices), text)));
  }

  private static String listed(Enum<?>[] choices) {
    return Stream.of(choices)
        .map(choice -> choice.name().toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(", "));
  }

  private static UsageException unfit(String option, String expected, String text) {
    return new UsageException(option + " takes " + expected + ", not '" + text + "'");
  }
}
