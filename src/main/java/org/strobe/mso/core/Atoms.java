package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.SizeLimits;

/**
 * Says comparisons and memberships of linear terms in the core language, whose atoms have no
 * remainder inside a sum or inside another remainder.
 *
 * <p>The cost follows the term's length where a remainder is compared with a constant, or is equal
 * to something. Otherwise its values are tried one by one, which takes a small modulus.
 */
public final class Atoms {

  private final Cores cores;
  private long openCases = 1;

  public Atoms(Cores cores) {
    this.cores = cores;
  }

  public static LimitException tooManyCases(long modulus) {
    return Obstacle.tooLarge(
            "the remainders by "
                + modulus
                + " would have to be tried one by one; use a smaller modulus, or compare the remainder"
                + " of one variable or one difference with constants")
        .raised();
  }

  /** term ≥ 0, where the term's own variables form a difference. */
  public Core natural(Linear term) {
    return compare(term, false);
  }

  /** term = 0, where the term's own variables form a difference. */
  Core zero(Linear term) {
    return compare(term, true);
  }

  public Core between(Linear term, long first, long last) {
    return first == last
        ? zero(term.minus(Linear.of(first)))
        : cores.and(natural(term.minus(Linear.of(first))), natural(Linear.of(last).minus(term)));
  }

  Core member(Linear element, int set) {
    if (!element.remainders().isEmpty()) {
      return byCases(element, simpler -> member(simpler, set));
    }
    Shape shape = new Shape.Member(element.constant());
    if (element.isConstant()) {
      return element.constant() < 0 ? cores.truth(false) : cores.of(shape, set);
    }
    int number = element.variables().firstKey();
    return cores.of(shape, Math.min(number, set), Math.max(number, set));
  }

  Core subset(int left, int right) {
    return left == right
        ? cores.truth(true)
        : cores.of(new Shape.Inclusion(left > right), Math.min(left, right), Math.max(left, right));
  }

  /** first ≤ dividend % modulus ≤ last. */
  Core residue(Linear dividend, long modulus, long first, long last) {
    long low = Math.max(first, 0);
    long high = Math.min(last, modulus - 1);
    if (low > high || high - low == modulus - 1) {
      return cores.truth(low <= high);
    }
    Linear term = dividend.reduced(1, modulus);
    if (term.isConstant()) {
      return cores.truth(low <= term.constant() && term.constant() <= high);
    }
    if (!term.remainders().isEmpty()) {
      return nestedResidue(term, modulus, low, high);
    }
    long constant = Math.floorMod(term.constant() - low, modulus);
    List<Long> coefficients = List.copyOf(term.variables().values());
    Shape shape = new Shape.Residue(coefficients, constant, modulus, high - low + 1);
    return cores.of(shape, Tracks.of(term.variables().keySet()));
  }

  private Core nestedResidue(Linear term, long modulus, long low, long high) {
    Linear.Remainder inner = smallest(term);
    if (term.without(inner).isConstant() && Math.abs(term.coefficient(inner)) == 1) {
      long firstLap = Math.floorDiv(extreme(term, -1), modulus);
      long lastLap = Math.floorDiv(extreme(term, 1), modulus);
      if (lastLap - firstLap < SizeLimits.REMAINDER_CASES) {
        List<Core> laps = new ArrayList<>();
        for (long lap = firstLap; lap <= lastLap; lap++) {
          laps.add(between(term.minus(Linear.of(modulus).times(lap)), low, high));
        }
        return cores.or(laps);
      }
    }
    return byCases(term, simpler -> residue(simpler, modulus, low, high));
  }

  private Core compare(Linear term, boolean exact) {
    if (term.remainders().isEmpty()) {
      return bound(term, exact);
    }
    Linear.Remainder remainder = smallest(term);
    long factor = term.coefficient(remainder);
    long modulus = remainder.modulus();
    Linear rest = term.without(remainder);
    if (rest.isConstant()) {
      return compareWithConstant(remainder, factor, rest.constant(), exact);
    }
    if (extreme(term, 1) < 0 || extreme(term, -1) >= (exact ? 1 : 0)) {
      return cores.truth(!exact && extreme(term, 1) >= 0);
    }
    if (Math.abs(factor) == 1) {
      Linear other = rest.times(-factor);
      Linear gap = remainder.dividend().minus(other).reduced(1, modulus);
      if (exact && gap.remainders().isEmpty()) {
        return cores.and(between(other, 0, modulus - 1), residue(gap, modulus, 0, 0));
      } else if (gap.isConstant()) {
        return compareAtGap(other, gap.constant(), modulus, factor > 0);
      }
    }
    return byCases(term, simpler -> compare(simpler, exact));
  }

  /** factor · remainder + constant against 0. */
  private Core compareWithConstant(
      Linear.Remainder remainder, long factor, long constant, boolean exact) {
    long quotient = Math.floorDiv(constant, Math.absExact(factor));
    long limit = factor > 0 ? Math.negateExact(quotient) : quotient;
    if (exact && constant % factor != 0) {
      return cores.truth(false);
    }
    long first = exact || factor > 0 ? limit : 0;
    long last = exact || factor < 0 ? limit : Long.MAX_VALUE;
    return residue(remainder.dividend(), remainder.modulus(), first, last);
  }

  /** (other + gap) % modulus is at least, or else at most, the other term. */
  private Core compareAtGap(Linear other, long gap, long modulus, boolean atLeast) {
    // The remainder lies above the other term until adding the gap wraps.
    return atLeast
        ? natural(Linear.of(modulus - gap - 1).minus(other))
        : natural(other.minus(Linear.of(gap == 0 ? 0 : modulus - gap)));
  }

  private Core bound(Linear term, boolean exact) {
    long constant = term.constant();
    if (term.isConstant()) {
      return cores.truth(exact ? constant == 0 : constant >= 0);
    }
    int[] tracks = Tracks.of(term.variables().keySet());
    boolean rising = term.variables().getOrDefault(tracks[tracks.length - 1], 0L) > 0;
    long limit = rising ? Math.negateExact(constant) : Math.addExact(constant, exact ? 0 : 1);
    if (tracks.length == 1 && limit <= 0) {
      return exact && limit == 0
          ? cores.of(new Shape.Bound(1, false), tracks).not()
          : cores.truth(!exact && rising);
    }
    return cores.of(new Shape.Bound(limit, exact), tracks).notIf(!exact && !rising);
  }

  /** Tries each value of the term's remainder with the smallest modulus. */
  private Core byCases(Linear term, Function<Linear, Core> atom) {
    Linear.Remainder remainder = smallest(term);
    long modulus = remainder.modulus();
    if (modulus > SizeLimits.REMAINDER_CASES
        || openCases * modulus > SizeLimits.JOINT_REMAINDER_CASES) {
      throw tooManyCases(modulus);
    }
    Linear rest = term.without(remainder);
    long factor = term.coefficient(remainder);
    List<Core> cases = new ArrayList<>();
    openCases *= modulus;
    try {
      for (long value = 0; value < modulus; value++) {
        Core consequence = atom.apply(rest.plus(Math.multiplyExact(factor, value)));
        if (!consequence.is(false)) {
          cases.add(cores.and(residue(remainder.dividend(), modulus, value, value), consequence));
        }
      }
    } finally {
      openCases /= modulus;
    }
    return cores.or(cases);
  }

  private static Linear.Remainder smallest(Linear term) {
    return Collections.min(
        term.remainders().keySet(), Comparator.comparingLong(Linear.Remainder::modulus));
  }

  /** A bound on the term from above (sign 1) or below (sign -1); ±MAX_VALUE if none fits. */
  private static long extreme(Linear term, int sign) {
    for (long coefficient : term.variables().values()) {
      if (Long.signum(coefficient) == sign) {
        return sign * Long.MAX_VALUE;
      }
    }
    try {
      long extreme = term.constant();
      for (Map.Entry<Linear.Remainder, Long> entry : term.remainders().entrySet()) {
        if (Long.signum(entry.getValue()) == sign) {
          long most = Math.multiplyExact(entry.getValue(), entry.getKey().modulus() - 1);
          extreme = Math.addExact(extreme, most);
        }
      }
      return extreme;
    } catch (ArithmeticException beyond64Bits) {
      return sign * Long.MAX_VALUE;
    }
  }
}
