package org.strobe.mso.linear;

import org.strobe.arith.Checked;

/**
 * The value of a term: a linear form over a positive denominator that always divides it. So x / 4
 * is (x - x % 4) over 4. Operations throw {@link ArithmeticException} past 64 bits.
 */
public record Quotient(Linear numerator, long denominator) {
  public static Quotient of(Linear whole) {
    return new Quotient(whole, 1);
  }

  private static Quotient cancelled(Linear numerator, long denominator) {
    long common =
        denominator == 1
            ? 1
            : Checked.gcd(
                Checked.gcd(numerator.content(), denominator), Math.absExact(numerator.constant()));
    return new Quotient(numerator.over(common), denominator / common);
  }

  boolean isConstant() {
    return numerator.isConstant();
  }

  /** The value, if it {@link #isConstant}. */
  long constant() {
    return numerator.constant();
  }

  Quotient plus(Quotient other) {
    if (denominator == other.denominator) {
      return cancelled(numerator.plus(other.numerator), denominator);
    }
    long joint =
        Math.multiplyExact(
            denominator / Checked.gcd(denominator, other.denominator), other.denominator);
    return cancelled(
        numerator.times(joint / denominator).plus(other.numerator.times(joint / other.denominator)),
        joint);
  }

  Quotient minus(Quotient other) {
    return denominator == 1 && other.denominator == 1
        ? of(numerator.minus(other.numerator))
        : plus(other.times(-1));
  }

  Quotient times(long factor) {
    long common = denominator == 1 ? 1 : Checked.gcd(denominator, Math.absExact(factor));
    return cancelled(numerator.times(factor / common), denominator / common);
  }

  /** Rounds down. The divisor is not 0. */
  Quotient dividedBy(long divisor) {
    if (divisor < 0) {
      return times(-1).dividedBy(Math.negateExact(divisor));
    }
    long joint = Math.multiplyExact(denominator, divisor);
    Linear whole = beforeRounding();
    return cancelled(whole.minus(whole.remainder(joint)), joint);
  }

  /** The modulus is positive. */
  Quotient remainder(long modulus) {
    if (denominator == 1) {
      return of(numerator.remainder(modulus));
    }
    Linear whole = beforeRounding();
    return cancelled(
        whole.remainder(Math.multiplyExact(denominator, modulus)).plus(numerator).minus(whole),
        denominator);
  }

  /**
   * Each run of 1s, from bit i up to bit j, keeps t % 2^j - t % 2^i. A negative mask takes away
   * what its complement keeps.
   */
  Quotient masked(long mask) {
    if (mask < 0) {
      return minus(masked(~mask));
    }
    Quotient kept = of(Linear.of(0));
    for (long rest = mask; rest != 0; ) {
      long low = Long.lowestOneBit(rest);
      long high = Long.lowestOneBit(Math.addExact(rest, low));
      kept = kept.plus(remainder(high)).minus(remainder(low));
      rest -= high - low;
    }
    return kept;
  }

  /**
   * The t for which the numerator is t - t % denominator, or else the numerator. Using it keeps
   * remainders from nesting.
   */
  private Linear beforeRounding() {
    for (Linear.Remainder remainder : numerator.remainders().keySet()) {
      if (remainder.modulus() == denominator
          && numerator.coefficient(remainder) == -1
          && numerator.without(remainder).reduced(1, denominator).equals(remainder.dividend())) {
        return numerator.without(remainder);
      }
    }
    return numerator;
  }
}
