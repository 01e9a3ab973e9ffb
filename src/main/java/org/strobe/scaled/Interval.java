package org.strobe.scaled;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;

/**
 * The naturals from {@code first} to {@code last}, which is null where there is no end. Both may
 * lie past 64 bits.
 */
record Interval(BigInteger first, @Nullable BigInteger last) {
  static final Interval ALL = new Interval(BigInteger.ZERO, null);

  private static final Interval NONE = new Interval(BigInteger.ONE, BigInteger.ZERO);
  private static final BigInteger LAST_BORDER = BigInteger.valueOf(Checked.LAST_BORDER);

  /** The part in which factor · v + constant is at least 0. */
  Interval where(BigInteger factor, BigInteger constant) {
    if (factor.signum() == 0) {
      return constant.signum() >= 0 ? this : NONE;
    }
    BigInteger bound = Constraint.floor(constant, factor.abs());
    return factor.signum() > 0
        ? new Interval(first.max(bound.negate()), last)
        : new Interval(first, last == null ? bound : last.min(bound));
  }

  boolean isEmpty() {
    return last != null && last.compareTo(first) < 0;
  }

  /** The number of its members, or {@link Checked#UNBOUNDED} if they are more. */
  long size() {
    return last == null
        ? Checked.UNBOUNDED
        : last.subtract(first)
            .add(BigInteger.ONE)
            .max(BigInteger.ZERO)
            .min(BigInteger.valueOf(Checked.UNBOUNDED))
            .longValueExact();
  }

  /** Whether a periodic set can hold it exactly. */
  boolean fits() {
    return isEmpty() || (last == null ? first : last).compareTo(LAST_BORDER) <= 0;
  }

  PeriodicSet toSet() {
    if (!fits()) {
      throw Checked.overflow();
    }
    return superset();
  }

  /** Exact if it {@link #fits}, and else without an end. */
  PeriodicSet superset() {
    if (isEmpty()) {
      return PeriodicSet.NONE;
    }
    long least = first.min(LAST_BORDER).longValueExact();
    return last == null || !fits()
        ? PeriodicSet.atLeast(least)
        : PeriodicSet.range(least, last.longValueExact());
  }

  /** Exact if it {@link #fits}, and else cut off. */
  PeriodicSet subset() {
    return fits() ? superset() : new Interval(first, LAST_BORDER).superset();
  }
}
