package org.strobe.mso.core;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strobe.arith.Checked;
import org.strobe.mso.linear.Linear;
import org.strobe.strategy.FormulaStrategy;

/**
 * Compares a sum of large remainders with 0, at a cost that does not depend on their modulus.
 *
 * <p>A remainder is congruent to its dividend, so the sum is congruent to a simpler term. Once the
 * sum is known to lie in a window narrower than the modulus, that congruence tells its value. So
 * the summands' ranges are halved until each cell has one sign or is that narrow. For {@code x' % M
 * < x % M} a few halves do, with a test of {@code (x' - x) % M}.
 */
final class Windows {
  /** The values from first to last, as wide integers since their sums may pass 64 bits. */
  private record Range(BigInteger first, BigInteger last) {
    static Range of(long first, long last) {
      return new Range(BigInteger.valueOf(first), BigInteger.valueOf(last));
    }

    Range times(long factor) {
      BigInteger one = first.multiply(BigInteger.valueOf(factor));
      BigInteger other = last.multiply(BigInteger.valueOf(factor));
      return new Range(one.min(other), one.max(other));
    }

    Range plus(Range other) {
      return new Range(first.add(other.first), last.add(other.last));
    }

    BigInteger width() {
      return last.subtract(first);
    }
  }

  /**
   * A multiple of a remainder, or of the term's own variables, with the range that it is known to
   * lie in.
   */
  private record Summand(Linear base, long factor, Range range) {}

  private final Linear term;
  private final boolean exact;
  private final long modulus;
  private final Linear congruent;
  private final Atoms atoms;
  private final Cores cores;

  private Windows(Linear term, boolean exact, long modulus, Atoms atoms, Cores cores) {
    this.term = term;
    this.exact = exact;
    this.modulus = modulus;
    this.congruent = term.reduced(1, modulus);
    this.atoms = atoms;
    this.cores = cores;
  }

  /**
   * The term compared with 0, unless that takes too many cells. It tries the modulus that frees the
   * term of all its remainders, and then one that at least two share.
   *
   * @param onlyPlain whether to refuse a congruence that is costly to compile, as there is another
   *     way
   */
  static Optional<Core> compare(
      Linear term, boolean exact, boolean onlyPlain, Atoms atoms, Cores cores) {
    List<Long> periods = new ArrayList<>();
    term.remainders()
        .forEach(
            (remainder, factor) ->
                periods.add(Checked.cappedProduct(Math.abs(factor), remainder.modulus())));
    long longest = Collections.max(periods);
    List<Long> moduli = new ArrayList<>(List.of(periods.stream().reduce(0L, Checked::gcd)));
    if (Collections.frequency(periods, longest) > 1
        && longest != moduli.get(0)
        && term.variables().isEmpty()) {
      moduli.add(longest);
    }
    for (long modulus : longest == Checked.UNBOUNDED ? List.<Long>of() : moduli) {
      Windows windows = new Windows(term, exact, modulus, atoms, cores);
      boolean plain =
          windows.congruent.isDifference() && windows.congruent.variablePart().content() <= 1;
      List<Summand> summands = windows.summands();
      if (modulus > 1
          && (plain || !onlyPlain)
          && windows.cells(summands, FormulaStrategy.WINDOW_CELLS)
              <= FormulaStrategy.WINDOW_CELLS) {
        return Optional.of(windows.whole(summands));
      }
    }
    return Optional.empty();
  }

  /** The variables come last, with the range outside of which they alone decide the sign. */
  private List<Summand> summands() {
    List<Summand> summands = new ArrayList<>();
    term.remainders()
        .forEach(
            (remainder, factor) ->
                summands.add(
                    new Summand(
                        Linear.of(remainder), factor, Range.of(0, remainder.modulus() - 1))));
    if (!term.variables().isEmpty()) {
      summands.add(new Summand(term.variablePart(), 1, sum(summands).times(-1)));
    }
    return summands;
  }

  private Core whole(List<Summand> summands) {
    if (term.variables().isEmpty()) {
      return formula(summands);
    }
    Summand variables = summands.get(summands.size() - 1);
    Core above = atLeast(variables, variables.range.last.add(BigInteger.ONE));
    Core between =
        cores.and(atLeast(variables, variables.range.first), above.not(), formula(summands));
    return exact ? between : cores.or(above, between);
  }

  /** How many cells a cell is cut into; some number above {@code most} if they are more. */
  private int cells(List<Summand> cell, int most) {
    if (most < 0 || isSettled(sum(cell))) {
      return 1;
    }
    int lower = cells(half(cell, false), most - 1);
    return lower + cells(half(cell, true), most - lower);
  }

  private Core formula(List<Summand> cell) {
    Range window = sum(cell);
    if (!isSettled(window)) {
      List<Summand> upper = half(cell, true);
      Summand cut = upper.get(widest(cell));
      Core high = atLeast(cut, cut.range.first);
      return cores.or(
          cores.and(high.not(), formula(half(cell, false))), cores.and(high, formula(upper)));
    }
    if (hasOneSign(window)) {
      return cores.truth(!exact && window.first.signum() >= 0);
    }
    return atoms.residue(congruent, modulus, 0, exact ? 0 : window.last.longValueExact());
  }

  private boolean isSettled(Range window) {
    return hasOneSign(window) || window.width().compareTo(BigInteger.valueOf(modulus)) < 0;
  }

  private boolean hasOneSign(Range window) {
    return window.last.signum() < 0 || window.first.signum() >= (exact ? 1 : 0);
  }

  private Core atLeast(Summand summand, BigInteger least) {
    return atoms.natural(summand.base.plus(least.negate().longValueExact()));
  }

  private Range sum(List<Summand> cell) {
    Range sum = Range.of(term.constant(), term.constant());
    for (Summand summand : cell) {
      sum = sum.plus(summand.range.times(summand.factor));
    }
    return sum;
  }

  private static int widest(List<Summand> cell) {
    return IntStream.range(0, cell.size())
        .boxed()
        .max(
            Comparator.comparing(
                index -> cell.get(index).range.times(cell.get(index).factor).width()))
        .orElseThrow();
  }

  private static List<Summand> half(List<Summand> cell, boolean upper) {
    int index = widest(cell);
    Summand whole = cell.get(index);
    BigInteger middle = whole.range.first.add(whole.range.last).shiftRight(1);
    List<Summand> half = new ArrayList<>(cell);
    half.set(
        index,
        new Summand(
            whole.base,
            whole.factor,
            upper
                ? new Range(middle.add(BigInteger.ONE), whole.range.last)
                : new Range(whole.range.first, middle)));
    return half;
  }
}
