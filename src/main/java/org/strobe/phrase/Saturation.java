package org.strobe.phrase;

import java.util.List;
import java.util.Optional;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;

/**
 * Recognises a step that stops at a bound, as {@code x' = min(x + 1500, CAP)} or with {@code max}.
 */
final class Saturation {
  private Saturation() {}

  /** Such a formula, if it agrees with the two blocks wherever x is one of the given values. */
  static Optional<Formula> of(List<Block> blocks, PeriodicSet values, long lowest, Budget budget) {
    return blocks.size() != 2
        ? Optional.empty()
        : Outcome.of(() -> find(blocks, values, lowest, budget)).orElse(Optional.empty());
  }

  private static Optional<Formula> find(
      List<Block> blocks, PeriodicSet values, long lowest, Budget budget) {
    PeriodicRelation asked = PeriodicRelation.from(values);
    PeriodicRelation actual = PeriodicRelation.of(blocks).intersect(asked, budget);
    for (int stepping = 0; stepping < 2; stepping++) {
      Shifts shifts = blocks.get(stepping).shifts();
      PeriodicSet bound = blocks.get(1 - stepping).image(values);
      if (shifts.isSingle() && bound.isSingle()) {
        boolean greatest =
            !blocks.get(stepping).image(values).meets(PeriodicSet.range(0, bound.min() - 1));
        PeriodicSet above = PeriodicSet.atLeast(Checked.add(bound.min(), -shifts.min()));
        PeriodicSet free = greatest ? above : above.complement();
        PeriodicRelation meant =
            PeriodicRelation.of(
                    List.of(
                        Block.move(free, shifts.min()),
                        new Block(free.complement(), bound, Shifts.ALL)))
                .intersect(asked, budget);
        if (meant.containsAll(actual, budget) && actual.containsAll(meant, budget)) {
          Term limited =
              new Term.Extremum(
                  greatest,
                  List.of(
                      Phrases.plus(Term.X, shifts.min()), new Term.Literal(bound.min() + lowest)));
          return Optional.of(new Formula.Compare(Term.X_NEXT, Formula.Comparison.EQUAL, limited));
        }
      }
    }
    return Optional.empty();
  }
}
