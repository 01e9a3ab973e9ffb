package org.strobe.arith;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.SizeLimits;

/** Arithmetic modulo a number. */
public final class Congruences {
  private Congruences() {}

  /**
   * The naturals v for which (factor · v + constant) % modulus is less than the positive {@code
   * width}.
   */
  public static PeriodicSet solutions(long factor, long constant, long modulus, long width) {
    long turn = Math.floorMod(factor, modulus);
    long start = Math.floorMod(constant, modulus);
    long common = Checked.gcd(turn, modulus);
    long period = modulus / common;
    long count = -Math.floorDiv(start % common - width, common);
    long offset = start / common;
    if (count <= 0 || count >= period) {
      return count <= 0 ? PeriodicSet.NONE : PeriodicSet.ALL;
    }
    long unit = turn / common;
    if (unit == 1 || unit == period - 1) {
      long first = Math.floorMod(unit == 1 ? -offset : offset - count + 1, period);
      long room = period - first;
      PeriodicSet upToWrap = PeriodicSet.range(first, first + Math.min(count, room) - 1);
      return PeriodicSet.residues(period, upToWrap.union(PeriodicSet.range(0, count - room - 1)));
    }
    boolean listsMembers = count <= period / 2;
    long first = listsMembers ? 0 : count;
    long end = listsMembers ? count : period;
    if (end - first > SizeLimits.LISTED_RESIDUES) {
      throw tooManyCases(modulus);
    }
    long inverse = inverse(unit, period);
    List<PeriodicSet> values = new ArrayList<>();
    for (long remainder = first; remainder < end; remainder++) {
      values.add(PeriodicSet.of(product(inverse, remainder - offset, period)));
    }
    PeriodicSet listed = PeriodicSet.residues(period, PeriodicSet.unionOf(values));
    return listsMembers ? listed : listed.complement();
  }

  /** The product's remainder, without overflow. */
  public static long product(long left, long right, long modulus) {
    if (left == (int) left && right == (int) right) {
      return Math.floorMod(left * right, modulus);
    }
    BigInteger product = BigInteger.valueOf(left).multiply(BigInteger.valueOf(right));
    return product.mod(BigInteger.valueOf(modulus)).longValueExact();
  }

  /** The inverse of a number that is coprime to the modulus. */
  public static long inverse(long unit, long modulus) {
    return BigInteger.valueOf(unit).modInverse(BigInteger.valueOf(modulus)).longValueExact();
  }

  public static LimitException tooManyCases(long modulus) {
    return Obstacle.tooLarge(
            "the remainders by "
                + modulus
                + " would have to be tried one by one; use a smaller modulus, or compare the remainder"
                + " of one variable or one difference with constants")
        .raised();
  }
}
