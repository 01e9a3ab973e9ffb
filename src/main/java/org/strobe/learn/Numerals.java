package org.strobe.learn;

import org.strobe.source.Digits;

/** Numbers as people choose and write them. */
public final class Numerals {
  /** From here on, a power of two is easier to know as one than by its digits. */
  private static final long LARGE_POWER = 1L << 20;

  private static final long MILLION = 1_000_000;

  private Numerals() {}

  /** In the syntax of specs, fit to stand after any operator. */
  public static String text(long number) {
    if (number < 0) {
      return "-" + text(-number);
    }
    if (number >= LARGE_POWER && Long.bitCount(number) == 1) {
      return "2^" + Long.numberOfTrailingZeros(number);
    }
    return number >= MILLION ? Digits.grouped(number).replace(',', '_') : Long.toString(number);
  }

  /** Such as {@code 1,024 events}. */
  public static String counted(long count, String noun) {
    return Digits.grouped(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** How unlikely a person is to choose the number: about its significant decimal digits. */
  public static double oddity(long number) {
    long size = Math.abs(number);
    if (size == 0) {
      return 0;
    }
    long decimal = size;
    while (decimal % 10 == 0) {
      decimal /= 10;
    }
    int twos = Long.numberOfTrailingZeros(size);
    double allOnes = Long.bitCount(size + 1) == 1 ? 1.5 : Double.MAX_VALUE;
    return Math.min(
            allOnes,
            Math.min(
                Math.log10((double) decimal) - 0.01 * Math.min(twos, 6),
                0.2 + 2 * Math.log10((double) (size >> twos))))
        + 0.1;
  }

  /** The least odd number of a range, and of equals the one nearest to 0. */
  public static long roundest(long least, long most) {
    if (most < 0) {
      return -roundest(-most, -least);
    }
    long best = Math.max(0, least);
    for (long base : new long[] {10, 2}) {
      for (long unit = base; unit <= most / base; unit *= base) {
        best = rounder(best, unit, least, most);
        best = rounder(best, unit * base, least, most);
      }
      best = rounder(best, base, least, most);
    }
    return best;
  }

  private static long rounder(long best, long unit, long least, long most) {
    long gap = Math.floorMod(-least, unit);
    return gap <= most - least && oddity(least + gap) < oddity(best) ? least + gap : best;
  }
}
