package org.strobe.mso;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.Checked;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Budget;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Node;
import org.strobe.mso.core.Shape;
import org.strobe.scaled.Constraint;
import org.strobe.scaled.PairSets;
import org.strobe.scaled.ScaledRelation;
import org.strobe.strategy.FormulaStrategy;

/**
 * Compiles a guard with scaled comparisons. Its parts that lie within the logic go to the {@link
 * Solver}.
 */
final class ScaledFormulas {
  private final Solver solver;
  private final Budget budget;
  private final Map<Node, Boolean> scaled = new HashMap<>();
  private final Map<Core, PairSet> compiled = new HashMap<>();

  ScaledFormulas(Solver solver, Budget budget) {
    this.solver = solver;
    this.budget = budget;
  }

  /** The formula's free tracks are x and x', with the indices 0 and 1, or some of those. */
  PairSet pairs(Core formula) {
    if (!isScaled(formula.node())) {
      return solver.relation(formula);
    }
    PairSet pairs = compiled.get(formula);
    if (pairs == null) {
      pairs = compile(formula);
      compiled.put(formula, pairs);
    }
    return pairs;
  }

  private PairSet compile(Core formula) {
    Shape shape = formula.shape();
    if (shape instanceof Shape.Conjunction) {
      List<PairSet> operands =
          formula.parts().stream().map(part -> pairs(part.notIf(formula.negated()))).toList();
      return formula.negated()
          ? PairSets.unionOf(operands)
          : operands.stream()
              .reduce((one, other) -> PairSets.intersect(one, other, budget))
              .orElseThrow();
    } else if (shape instanceof Shape.Equivalence) {
      Core left = formula.parts().get(0);
      Core right = formula.parts().get(1).notIf(formula.negated());
      return PairSets.unionOf(
          List.of(
              PairSets.intersect(pairs(left), pairs(right), budget),
              PairSets.intersect(pairs(left.not()), pairs(right.not()), budget)));
    }
    PairSet atom = ScaledRelation.of(constraint(formula));
    return formula.negated() ? PairSets.minus(PeriodicRelation.ALL, atom, budget) : atom;
  }

  private static Constraint constraint(Core atom) {
    if (atom.shape() instanceof Shape.Residue residue) {
      return Constraint.remainderBelow(
          residue.coefficients().get(0),
          residue.coefficients().get(1),
          residue.constant(),
          residue.modulus(),
          residue.width());
    }
    Shape.Inequality inequality = (Shape.Inequality) atom.shape();
    long[] factors = new long[2];
    for (int place = 0; place < atom.tracks().length; place++) {
      factors[Track.index(atom.tracks()[place])] = inequality.coefficients().get(place);
    }
    return Constraint.atLeastZero(
        BigInteger.valueOf(factors[0]), BigInteger.valueOf(factors[1]), inequality.constant());
  }

  /** A quantified formula is left to the solver, whatever it holds. */
  private boolean isScaled(Node node) {
    Boolean known = scaled.get(node);
    if (known == null) {
      Shape shape = node.shape();
      known =
          shape instanceof Shape.Inequality
              || (shape instanceof Shape.Residue residue && takesManyBlocks(residue));
      for (Core part : shape instanceof Shape.Exists ? List.<Core>of() : shape.parts()) {
        known |= isScaled(part.node());
      }
      scaled.put(node, known);
    }
    return known;
  }

  /** As in {@code x' = (2 * x) % 2^32}, which lies within the logic only in theory. */
  private static boolean takesManyBlocks(Shape.Residue residue) {
    List<Long> factors = residue.coefficients();
    return factors.size() == 2
        && (factors.get(0) + factors.get(1)) % residue.modulus() != 0
        && residue.modulus() / Checked.gcd(Math.abs(factors.get(0)), residue.modulus())
            > FormulaStrategy.CONGRUENCE_BLOCKS;
  }
}
