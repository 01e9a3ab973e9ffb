package org.strobe.scaled;

import java.math.BigInteger;
import org.strobe.arith.Congruences;
import org.strobe.arith.PeriodicSet;

/**
 * A condition on the sum a · x + b · y + c. With modulus 0 the sum is at least 0. Otherwise its
 * remainder is less than the width.
 */
public record Constraint(BigInteger a, BigInteger b, BigInteger c, long modulus, long width) {
  /** The sum is at least 0. Its coefficients are made coprime. */
  public static Constraint atLeastZero(BigInteger a, BigInteger b, BigInteger c) {
    BigInteger common = a.gcd(b).max(BigInteger.ONE);
    return new Constraint(a.divide(common), b.divide(common), floor(c, common), 0, 0);
  }

  public static Constraint atLeastZero(long a, long b, long c) {
    return atLeastZero(BigInteger.valueOf(a), BigInteger.valueOf(b), BigInteger.valueOf(c));
  }

  /** The sum's remainder is less than the width. Its coefficients are taken nearest to 0. */
  public static Constraint remainderBelow(
      BigInteger a, BigInteger b, BigInteger c, long modulus, long width) {
    BigInteger wide = BigInteger.valueOf(modulus);
    BigInteger half = BigInteger.valueOf((modulus - 1) / 2);
    return new Constraint(
        a.add(half).mod(wide).subtract(half),
        b.add(half).mod(wide).subtract(half),
        c.mod(wide),
        modulus,
        width);
  }

  public static Constraint remainderBelow(long a, long b, long c, long modulus, long width) {
    return remainderBelow(
        BigInteger.valueOf(a), BigInteger.valueOf(b), BigInteger.valueOf(c), modulus, width);
  }

  /** The quotient by a positive divisor, rounded down. */
  static BigInteger floor(BigInteger dividend, BigInteger divisor) {
    return dividend.subtract(dividend.mod(divisor)).divide(divisor);
  }

  boolean hasFactor() {
    BigInteger sum = a.add(b);
    return a.signum() * b.signum() != 0
        && (isInequality() ? sum : sum.mod(BigInteger.valueOf(modulus))).signum() != 0;
  }

  public boolean isInequality() {
    return modulus == 0;
  }

  boolean holds(long x, long y) {
    BigInteger sum = sumAt(BigInteger.valueOf(x), BigInteger.valueOf(y));
    return isInequality()
        ? sum.signum() >= 0
        : sum.mod(BigInteger.valueOf(modulus)).longValue() < width;
  }

  BigInteger sumAt(BigInteger x, BigInteger y) {
    return a.multiply(x).add(b.multiply(y)).add(c);
  }

  Constraint negated() {
    return isInequality()
        ? with(a.negate(), b.negate(), c.not())
        : remainderBelow(a, b, c.subtract(BigInteger.valueOf(width)), modulus, modulus - width);
  }

  /** With x and y exchanged. */
  Constraint swapped() {
    return with(b, a, c);
  }

  /** With first + step · x in the place of x. */
  Constraint along(BigInteger first, BigInteger step) {
    return with(a.multiply(step), b, c.add(a.multiply(first)));
  }

  /** With y - shift in the place of x, which leaves a condition on y alone. */
  Constraint atDistance(long shift) {
    return with(BigInteger.ZERO, a.add(b), c.subtract(a.multiply(BigInteger.valueOf(shift))));
  }

  /** With x + distance and y + distance in the places of x and y. */
  public Constraint moved(long distance) {
    return with(a, b, c.add(a.add(b).multiply(BigInteger.valueOf(distance))));
  }

  /** The naturals y that satisfy a condition on a remainder without x. */
  PeriodicSet residues() {
    return Congruences.solutions(b.longValueExact(), c.longValueExact(), modulus, width);
  }

  /** After how many steps of x a condition on a remainder repeats. */
  BigInteger periodInX() {
    return BigInteger.valueOf(modulus).divide(a.gcd(BigInteger.valueOf(modulus)));
  }

  private Constraint with(BigInteger newA, BigInteger newB, BigInteger newC) {
    return isInequality()
        ? atLeastZero(newA, newB, newC)
        : remainderBelow(newA, newB, newC, modulus, width);
  }
}
