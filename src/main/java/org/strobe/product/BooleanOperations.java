package org.strobe.product;

import java.util.List;
import org.strobe.budget.Budget;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaAssembly;
import org.strobe.eoca.StraightEoca;
import org.strobe.machine.Expression;
import org.strobe.mso.GuardCache;
import org.strobe.silent.Purpose;

/** Writes out an automaton for a Boolean combination. Exponential in the negated operands. */
public final class BooleanOperations {
  private BooleanOperations() {}

  /** An eOCA with no silent edges. A single automaton keeps the names of its states. */
  public static Eoca apply(
      Expression expression, Purpose purpose, GuardCache guardCache, Budget budget) {
    if (expression.unnamed() instanceof Expression.Leaf leaf) {
      StraightEoca straight =
          new StraightEoca(
              EocaAssembly.apply(leaf.automaton(), guardCache, budget), purpose, budget);
      return Eoca.of(straight, straight::name, budget);
    }
    BooleanProduct product =
        Operands.of(List.of(expression), purpose, guardCache, budget).product(expression);
    return Bisimulation.reduce(Eoca.of(product, product::name, budget), budget);
  }
}
