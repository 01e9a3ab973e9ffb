package org.strobe.event;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** An exact rational number, with a positive denominator. It is not reduced, as terms are short. */
record Fraction(BigInteger numerator, BigInteger denominator) implements Comparable<Fraction> {
  static Fraction of(long whole) {
    return of(BigInteger.valueOf(whole));
  }

  static Fraction of(BigInteger whole) {
    return new Fraction(whole, BigInteger.ONE);
  }

  static Fraction of(BigDecimal decimal) {
    return decimal.scale() <= 0
        ? of(decimal.toBigIntegerExact())
        : new Fraction(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  Fraction plus(Fraction other) {
    return denominator.equals(other.denominator)
        ? new Fraction(numerator.add(other.numerator), denominator)
        : new Fraction(
            numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
            denominator.multiply(other.denominator));
  }

  Fraction negated() {
    return new Fraction(numerator.negate(), denominator);
  }

  Fraction times(Fraction other) {
    return new Fraction(
        numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  Fraction over(Fraction other) {
    if (other.numerator.signum() == 0) {
      throw new ArithmeticException("divides by 0");
    }
    return times(
        new Fraction(
            other.numerator.signum() < 0 ? other.denominator.negate() : other.denominator,
            other.numerator.abs()));
  }

  Fraction rounded(RoundingMode mode) {
    return denominator.equals(BigInteger.ONE)
        ? this
        : of(
            new BigDecimal(numerator)
                .divide(new BigDecimal(denominator), 0, mode)
                .toBigIntegerExact());
  }

  boolean isWhole() {
    return denominator.equals(BigInteger.ONE) || numerator.mod(denominator).signum() == 0;
  }

  BigInteger whole() {
    if (!isWhole()) {
      throw new ArithmeticException("has a fraction where only a whole number can stand");
    }
    return rounded(RoundingMode.UNNECESSARY).numerator;
  }

  @Override
  public int compareTo(Fraction other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }
}
