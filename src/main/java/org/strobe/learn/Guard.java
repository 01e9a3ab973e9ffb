package org.strobe.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;

/** The text of a conjunction, built one condition at a time. */
public final class Guard {
  /** By so much a number is clearly rounder than its neighbour, as 4,032 is. */
  private static final double CLEARLY = 0.045;

  private final List<String> conditions = new ArrayList<>();

  /** {@code term + offset}, without a needless sign or zero. */
  public static String plus(String term, long offset) {
    return offset == 0
        ? term
        : term + (offset > 0 ? " + " : " - ") + Numerals.text(Math.abs(offset));
  }

  public static String remainder(String term, long modulus) {
    return (term.contains(" ") ? "(" + term + ")" : term) + " % " + Numerals.text(modulus);
  }

  public Guard and(String condition) {
    conditions.add(condition);
    return this;
  }

  /** Bounds a term by numbers. Each bound is strict or not, whichever shows the rounder number. */
  public Guard within(String term, OptionalLong least, OptionalLong most) {
    return between(term, least, most, Numerals::text);
  }

  /** Bounds {@code x' - x}, as bounds on x'. */
  public Guard stepWithin(OptionalLong least, OptionalLong most) {
    return between("x'", least, most, step -> plus("x", step));
  }

  /** Empty if there is no condition. */
  public String text() {
    return String.join(" and ", conditions);
  }

  private Guard between(
      String term, OptionalLong least, OptionalLong most, LongFunction<String> bound) {
    if (least.isPresent() && least.equals(most)) {
      return and(term + " = " + bound.apply(least.getAsLong()));
    }
    String upper = "";
    if (most.isPresent()) {
      long limit = most.getAsLong();
      upper =
          isRounder(limit + 1, limit)
              ? " < " + bound.apply(limit + 1)
              : " <= " + bound.apply(limit);
    }
    if (least.isEmpty()) {
      return most.isEmpty() ? this : and(term + upper);
    }
    long limit = least.getAsLong();
    boolean strict = isRounder(limit - 1, limit);
    String lower = bound.apply(strict ? limit - 1 : limit);
    return and(
        most.isEmpty()
            ? term + (strict ? " > " : " >= ") + lower
            : lower + (strict ? " < " : " <= ") + term + upper);
  }

  /** The smallest numbers are all equally plain. */
  private static boolean isRounder(long number, long other) {
    return number == 0
        || (Math.abs(other) >= 7 && Numerals.oddity(number) < Numerals.oddity(other) - CLEARLY);
  }
}
