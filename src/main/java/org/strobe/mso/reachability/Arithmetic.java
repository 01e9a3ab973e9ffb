package org.strobe.mso.reachability;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.strobe.arith.PeriodicRelation;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Miniscoping;
import org.strobe.mso.core.Shape;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;
import org.strobe.mso.periodic.Elimination;

/** What the formula compiler lends to {@link Reachability}, to work with formulas about numbers. */
public record Arithmetic(
    Cores cores,
    Atoms atoms,
    Miniscoping miniscoping,
    Elimination elimination,
    Function<Core, PeriodicRelation> relationOf,
    UnaryOperator<Core> withoutQuantifiers) {

  /** The pairs that satisfy a formula with no other tracks than the two, which must ascend. */
  PeriodicRelation relation(Core formula, int first, int second) {
    return relationOf.apply(formula.within(new int[] {first, second}));
  }

  Core exists(List<Integer> numbers, Core... conjuncts) {
    return miniscoping.exists(Tracks.of(numbers), cores.and(conjuncts));
  }

  Core equal(int number, Linear value) {
    return atoms.zero(Linear.variable(number).minus(value));
  }

  /**
   * That arbitrarily large values of a number satisfy the formula. It must be the last track, and
   * {@code below} one that the formula does not have.
   */
  Core isUnbounded(Core formula, int number, int below) {
    Core reduced = withoutQuantifiers.apply(formula);
    if (reduced.node().isPlain()) {
      return exists(List.of(number), farOut(reduced, number));
    }
    Core beyond = atoms.natural(Linear.variable(number).minus(Linear.variable(below)));
    return exists(List.of(below), exists(List.of(number), formula, beyond).not()).not();
  }

  /** Far out, only the remainders of the number still matter. */
  private Core farOut(Core plain, int number) {
    if (!plain.mentions(number) || plain.shape() instanceof Shape.Residue) {
      return plain;
    }
    if (plain.shape() instanceof Shape.Bound bound) {
      return cores.truth(bound.exact() == plain.negated());
    }
    List<Core> parts = plain.parts().stream().map(part -> farOut(part, number)).toList();
    return (plain.shape() instanceof Shape.Conjunction
            ? cores.and(parts)
            : cores.iff(parts.get(0), parts.get(1)))
        .notIf(plain.negated());
  }

  /** The formula with a term in the place of a number. */
  Core put(Core formula, int number, Linear value) {
    return miniscoping.substitution().put(formula, number, value);
  }
}
