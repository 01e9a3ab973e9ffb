package org.strobe.draw.svg;

import java.math.BigInteger;
import org.strobe.source.Digits;

/** Writes large numbers so that the eye can take them in. */
public final class NumberText {
  private static final long LEAST_POWER = 1_000_000;
  private static final long NEAR = 9;

  private NumberText() {}

  /** Such as {@code 2^32 - 1} near a large power of 2 or 10, and otherwise grouped digits. */
  public static String of(long value) {
    if (value < 0) {
      String size = of(-value);
      return "-" + (size.contains(" + ") ? size.replace(" + ", " - ") : size.replace(" - ", " + "));
    }
    for (int base : new int[] {2, 10}) {
      BigInteger power = BigInteger.ONE;
      for (int exponent = 0; power.bitLength() <= Long.SIZE; exponent++) {
        BigInteger rest = BigInteger.valueOf(value).subtract(power);
        if (power.compareTo(BigInteger.valueOf(LEAST_POWER)) >= 0
            && rest.abs().compareTo(BigInteger.valueOf(NEAR)) <= 0) {
          String sign = rest.signum() < 0 ? " - " : " + ";
          return base + "^" + exponent + (rest.signum() == 0 ? "" : sign + rest.abs());
        }
        power = power.multiply(BigInteger.valueOf(base));
      }
    }
    return Digits.grouped(value);
  }
}
