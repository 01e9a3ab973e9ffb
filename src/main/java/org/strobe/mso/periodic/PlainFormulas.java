package org.strobe.mso.periodic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.Congruences;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.dfa.Track;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Shape;
import org.strobe.strategy.SizeLimits;

/**
 * The short cut: a plain formula about at most two numbers is a periodic set or a relation as it
 * stands. The cost follows its length and not its constants.
 */
public final class PlainFormulas {

  private final Budget budget;
  private final Map<Core, PeriodicSet> sets = new HashMap<>();
  private final Map<Core, PeriodicRelation> relations = new HashMap<>();

  public PlainFormulas(Budget budget) {
    this.budget = budget;
  }

  /** The values that satisfy a plain formula with at most one track. */
  public PeriodicSet set(Core formula) {
    Core key = formula.within(formula.tracks());
    PeriodicSet set = sets.get(key);
    if (set == null) {
      budget.tick();
      set = key.negated() ? set(key.not()).complement() : setOf(key.shape());
      sets.put(key, set);
    }
    return set;
  }

  /** The pairs that satisfy a plain formula, whose tracks are {@code from} and at most one more. */
  public PeriodicRelation relation(Core formula, int from) {
    int[] tracks = formula.tracks();
    if (tracks.length < 2) {
      return formula.mentions(from)
          ? PeriodicRelation.from(set(formula))
          : PeriodicRelation.to(set(formula));
    }
    Core key = formula.within(tracks);
    PeriodicRelation relation = relations.get(key);
    if (relation == null) {
      budget.tick();
      relation = relationOf(key);
      relations.put(key, relation);
    }
    return tracks[0] == from ? relation : relation.inverse();
  }

  private PeriodicSet setOf(Shape shape) {
    if (shape instanceof Shape.Bound bound) {
      long constant = bound.constant();
      return bound.exact() ? PeriodicSet.of(constant) : PeriodicSet.atLeast(constant);
    } else if (shape instanceof Shape.Residue residue) {
      return solutions(residue.coefficients().get(0), residue.constant(), residue);
    } else if (shape instanceof Shape.Equivalence equivalence) {
      PeriodicSet left = set(equivalence.left());
      PeriodicSet right = set(equivalence.right());
      return left.minus(right).union(right.minus(left)).complement();
    }
    return intersection(shape.parts());
  }

  private PeriodicSet intersection(List<Core> formulas) {
    List<PeriodicSet> operands = new ArrayList<>();
    for (Core formula : formulas) {
      operands.add(set(formula));
    }
    return PeriodicSet.intersectionOf(operands);
  }

  private PeriodicRelation relationOf(Core formula) {
    Shape shape = formula.shape();
    int from = Track.NUMBER.at(0);
    if (shape instanceof Shape.Bound bound) {
      Shifts shifts =
          bound.exact() ? Shifts.of(bound.constant()) : Shifts.atLeast(bound.constant());
      return PeriodicRelation.shifting(formula.negated() ? shifts.complement() : shifts);
    } else if (shape instanceof Shape.Residue residue) {
      return congruence(residue, formula.negated());
    } else if (shape instanceof Shape.Equivalence equivalence) {
      Core left = equivalence.left();
      Core right = equivalence.right().notIf(formula.negated());
      PeriodicRelation both = relation(left, from).intersect(relation(right, from), budget);
      return both.union(relation(left.not(), from).intersect(relation(right.not(), from), budget));
    }
    List<PeriodicRelation> operands = new ArrayList<>();
    for (Core operand : shape.parts()) {
      operands.add(relation(operand.notIf(formula.negated()), from));
    }
    return formula.negated()
        ? PeriodicRelation.unionOf(operands)
        : Sweep.intersection(operands, budget);
  }

  private PeriodicRelation congruence(Shape.Residue residue, boolean negated) {
    long modulus = residue.modulus();
    long first = residue.coefficients().get(0);
    long second = residue.coefficients().get(1);
    if ((first + second) % modulus == 0) {
      Shifts shifts = Shifts.residues(modulus, solutions(second, residue.constant(), residue));
      return PeriodicRelation.shifting(negated ? shifts.complement() : shifts);
    }
    long period = modulus / Checked.gcd(Math.abs(first), modulus);
    if (period > SizeLimits.REMAINDER_CASES) {
      throw Congruences.tooManyCases(modulus);
    }
    List<Block> blocks = new ArrayList<>();
    for (long value = 0; value < period; value++) {
      budget.tick();
      long constant = Congruences.product(first, value, modulus) - modulus + residue.constant();
      PeriodicSet to = solutions(second, Math.floorMod(constant, modulus), residue);
      PeriodicSet from = PeriodicSet.progression(value, period);
      blocks.add(new Block(from, negated ? to.complement() : to, Shifts.ALL));
    }
    return PeriodicRelation.of(blocks);
  }

  /** The v for which (factor · v + constant) % modulus is less than the residue's width. */
  private static PeriodicSet solutions(long factor, long constant, Shape.Residue residue) {
    return Congruences.solutions(factor, constant, residue.modulus(), residue.width());
  }
}
