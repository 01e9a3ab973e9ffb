package org.strobe.learn.guess;

import org.strobe.arith.Checked;

/** The range and the stride of some numbers, exactly, in constant memory. */
public final class Spread {
  private long least = Long.MAX_VALUE;
  private long most = Long.MIN_VALUE;
  private long stride;

  public void add(long number) {
    if (stride != 1
        && least <= most
        && number != least
        && (stride == 0 || (number - least) % stride != 0)) {
      stride = Checked.gcd(stride, Math.abs(number - least));
    }
    least = Math.min(least, number);
    most = Math.max(most, number);
  }

  public long least() {
    return least;
  }

  public long most() {
    return most;
  }

  /** The greatest common divisor of their differences, which is 0 if they are all equal. */
  public long stride() {
    return stride;
  }

  /** The logarithm of how many numbers the range holds at the stride. */
  public double breadth() {
    return stride == 0 ? 0 : Math.log1p(((double) most - least) / stride);
  }
}
