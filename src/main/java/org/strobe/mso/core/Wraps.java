package org.strobe.mso.core;

import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.strobe.mso.linear.Linear;
import org.strobe.strategy.FormulaStrategy;

/**
 * Takes one remainder out of a comparison that has several. Bit fields of one word lead to these.
 */
final class Wraps {
  private Wraps() {}

  /** The term compared with 0, if one of the two rules fits. */
  static Optional<Core> compare(
      Linear term, boolean exact, long leastModulus, Atoms atoms, Cores cores) {
    for (Linear.Remainder base : term.remainders().keySet()) {
      for (Linear.Remainder shifted : term.remainders().keySet()) {
        if (!base.equals(shifted)
            && base.modulus() == shifted.modulus()
            && gap(base, shifted).isConstant()) {
          return Optional.of(
              throughNeighbour(
                  term, base, shifted, exact ? atoms::zero : atoms::natural, atoms, cores));
        }
      }
    }
    Linear.Remainder largest =
        Collections.max(
            term.remainders().keySet(), Comparator.comparingLong(Linear.Remainder::modulus));
    long factor = term.coefficient(largest);
    if (!exact
        || Math.abs(factor) != 1
        || term.variables().isEmpty()
        || largest.modulus() / leastModulus <= FormulaStrategy.WINDOW_CELLS) {
      return Optional.empty();
    }
    // A remainder equals a term just if that is in its range, and congruent to its dividend.
    Linear other = term.without(largest).times(-factor);
    return Optional.of(
        cores.and(
            atoms.between(other, 0, largest.modulus() - 1),
            atoms.residue(largest.dividend().minus(other), largest.modulus(), 0, 0)));
  }

  /** (t + g) % m is t % m + g until that wraps, and m less from there on. */
  private static Core throughNeighbour(
      Linear term,
      Linear.Remainder base,
      Linear.Remainder shifted,
      Function<Linear, Core> comparison,
      Atoms atoms,
      Cores cores) {
    long modulus = base.modulus();
    long gap = gap(base, shifted).constant();
    LongFunction<Core> withOffset =
        offset ->
            comparison.apply(
                term.without(shifted)
                    .plus(Linear.of(base).plus(offset).times(term.coefficient(shifted))));
    Core wraps = atoms.residue(base.dividend(), modulus, modulus - gap, modulus - 1);
    return cores.or(
        cores.and(wraps.not(), withOffset.apply(gap)),
        cores.and(wraps, withOffset.apply(gap - modulus)));
  }

  private static Linear gap(Linear.Remainder base, Linear.Remainder shifted) {
    return shifted.dividend().minus(base.dividend()).reduced(1, base.modulus());
  }
}
