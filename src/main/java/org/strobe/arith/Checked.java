package org.strobe.arith;

import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;

/** Arithmetic that refuses to wrap. */
public final class Checked {
  /** A count, or the end of a range, that has no bound. */
  public static final long UNBOUNDED = Long.MAX_VALUE;

  /** The greatest value at which every operation on periodic sets can still put a border. */
  public static final long LAST_BORDER = UNBOUNDED - 3;

  private Checked() {}

  /** The sum, which is never taken for {@link #UNBOUNDED} and can always be negated. */
  public static long add(long left, long right) {
    long sum = left + right;
    if (((left ^ sum) & (right ^ sum)) < 0) {
      throw overflow();
    }
    return bounded(sum);
  }

  public static long multiply(long left, long right) {
    long product = left * right;
    if (Math.multiplyHigh(left, right) != product >> 63) {
      throw overflow();
    }
    return bounded(product);
  }

  /** The sum of two naturals, or {@link #UNBOUNDED} if it does not fit. */
  public static long cappedSum(long left, long right) {
    return left > UNBOUNDED - right ? UNBOUNDED : left + right;
  }

  /** The product of two naturals, or {@link #UNBOUNDED} if it does not fit. */
  public static long cappedProduct(long left, long right) {
    return right != 0 && left > UNBOUNDED / right ? UNBOUNDED : left * right;
  }

  /** The least common multiple of two positive numbers, or {@link #UNBOUNDED}. */
  public static long cappedLcm(long left, long right) {
    return cappedProduct(left / gcd(left, right), right);
  }

  /** The greatest common divisor of two naturals. */
  public static long gcd(long left, long right) {
    return right == 0 ? left : gcd(right, left % right);
  }

  public static LimitException overflow() {
    return Obstacle.overflow().raised();
  }

  private static long bounded(long value) {
    if (value == UNBOUNDED || value == Long.MIN_VALUE) {
      throw overflow();
    }
    return value;
  }
}
