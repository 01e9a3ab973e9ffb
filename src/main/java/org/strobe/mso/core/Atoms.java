package org.strobe.mso.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.strobe.arith.Checked;
import org.strobe.arith.Congruences;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;
import org.strobe.strategy.FormulaStrategy;
import org.strobe.strategy.SizeLimits;

/**
 * Says comparisons and memberships of linear terms in the core language, whose atoms have no
 * remainder inside a sum or inside another remainder.
 *
 * <p>The cost follows the term's length where a remainder is compared with a constant or with
 * another by the same modulus, or is equal to something. Otherwise its values are tried one by one,
 * which takes a small modulus.
 */
public final class Atoms {

  private final Cores cores;

  /** Whether a bound next to 2^63 becomes an inequality, and not an overflow. */
  private final boolean farConstants;

  private long openCases = 1;

  public Atoms(Cores cores, boolean farConstants) {
    this.farConstants = farConstants;
    this.cores = cores;
  }

  /** term ≥ 0. */
  public Core natural(Linear term) {
    return compare(term, false);
  }

  /** term = 0. */
  public Core zero(Linear term) {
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
    boolean alone = term.without(inner).isConstant() && Math.abs(term.coefficient(inner)) == 1;
    // With its own variables taken modulo too, the term is bounded, and goes round only so often.
    Linear bounded = term.minus(term.variablePart()).plus(term.variablePart().remainder(modulus));
    long firstLap = Math.floorDiv(bounded.extreme(-1), modulus);
    long lastLap = Math.floorDiv(bounded.extreme(1), modulus);
    boolean fits = bounded.extreme(-1) != -Long.MAX_VALUE && bounded.extreme(1) != Long.MAX_VALUE;
    if (fits
        && lastLap - firstLap < (alone ? SizeLimits.REMAINDER_CASES : FormulaStrategy.FEW_CASES)
        && (alone || inner.modulus() > FormulaStrategy.FEW_CASES)) {
      List<Core> laps = new ArrayList<>();
      for (long lap = firstLap; lap <= lastLap; lap++) {
        laps.add(between(bounded.minus(Linear.of(modulus).times(lap)), low, high));
      }
      return cores.or(laps);
    }
    return byCases(term, simpler -> residue(simpler, modulus, low, high));
  }

  private Core compare(Linear given, boolean exact) {
    long common = Math.max(1, given.content());
    if (exact && given.constant() % common != 0) {
      return cores.truth(false);
    }
    Linear term = given.over(common);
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
    if (term.extreme(1) < 0 || term.extreme(-1) >= (exact ? 1 : 0)) {
      return cores.truth(!exact && term.extreme(1) >= 0);
    }
    Optional<Core> simpler =
        modulus > FormulaStrategy.FEW_CASES && !rest.remainders().isEmpty()
            ? Wraps.compare(term, exact, modulus, this, cores)
            : Optional.empty();
    if (simpler.isPresent()) {
      return simpler.get();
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
    return byParts(term, exact);
  }

  /**
   * Tries the values of a field if they are few, and else reads the comparison off a congruence.
   */
  private Core byParts(Linear term, boolean exact) {
    BitField field = BitField.cheapest(term);
    long cases = field.undecided();
    boolean affordable =
        cases <= SizeLimits.REMAINDER_CASES
            && openCases * cases <= SizeLimits.JOINT_REMAINDER_CASES;
    Optional<Core> windows =
        cases <= FormulaStrategy.FEW_CASES && affordable
            ? Optional.empty()
            : Windows.compare(term, exact, affordable, this, cores);
    if (windows.isPresent()) {
      return windows.get();
    }
    if (!affordable) {
      throw Congruences.tooManyCases(field.remainder().modulus());
    }
    List<Core> ways = new ArrayList<>();
    if (!exact) {
      ways.add(
          field.factor() > 0
              ? within(field, field.last() + 1, field.count() - 1)
              : within(field, 0, field.first() - 1));
    }
    openCases *= Math.max(1, cases);
    try {
      for (long value = field.first(); value <= field.last(); value++) {
        Core consequence =
            compare(field.rest().plus(Math.multiplyExact(field.factor(), value)), exact);
        if (!consequence.is(false)) {
          ways.add(cores.and(within(field, value, value), consequence));
        }
      }
    } finally {
      openCases /= Math.max(1, cases);
    }
    return cores.or(ways);
  }

  private Core within(BitField field, long first, long last) {
    return first > last
        ? cores.truth(false)
        : residue(
            field.remainder().dividend(),
            field.remainder().modulus(),
            first * field.unit(),
            (last + 1) * field.unit() - 1);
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
    if (!term.isDifference() || (farConstants && isFar(BigInteger.valueOf(constant)))) {
      return exact ? cores.and(inequality(term), inequality(term.times(-1))) : inequality(term);
    }
    boolean rising = term.variables().getOrDefault(tracks[tracks.length - 1], 0L) > 0;
    long limit = rising ? Math.negateExact(constant) : Math.addExact(constant, exact ? 0 : 1);
    if (tracks.length == 1 && limit <= 0) {
      return exact && limit == 0
          ? cores.of(new Shape.Bound(1, false), tracks).not()
          : cores.truth(!exact && rising);
    }
    return cores.of(new Shape.Bound(limit, exact), tracks).notIf(!exact && !rising);
  }

  private Core inequality(Linear term) {
    return cores.of(
        new Shape.Inequality(
            List.copyOf(term.variables().values()), BigInteger.valueOf(term.constant())),
        Tracks.of(term.variables().keySet()));
  }

  /** left ≥ right, where the difference of their constants may not fit in 64 bits. */
  Core farApart(Linear left, Linear right) {
    Linear variables = left.variablePart().minus(right.variablePart());
    BigInteger constant =
        BigInteger.valueOf(left.constant()).subtract(BigInteger.valueOf(right.constant()));
    if (!farConstants || !left.remainders().isEmpty() || !right.remainders().isEmpty()) {
      throw Checked.overflow();
    }
    if (!isFar(constant)) {
      return natural(variables.plus(constant.longValueExact()));
    }
    return variables.isConstant()
        ? cores.truth(constant.signum() >= 0)
        : cores.of(
            new Shape.Inequality(List.copyOf(variables.variables().values()), constant),
            Tracks.of(variables.variables().keySet()));
  }

  static boolean isFar(BigInteger constant) {
    return constant.abs().compareTo(BigInteger.valueOf(Checked.LAST_BORDER)) > 0;
  }

  /** Tries each value of the term's remainder with the smallest modulus. */
  private Core byCases(Linear term, Function<Linear, Core> atom) {
    Linear.Remainder remainder = smallest(term);
    long modulus = remainder.modulus();
    if (modulus > SizeLimits.REMAINDER_CASES
        || openCases * modulus > SizeLimits.JOINT_REMAINDER_CASES) {
      throw Congruences.tooManyCases(modulus);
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
}
