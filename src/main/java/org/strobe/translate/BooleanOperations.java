package org.strobe.translate;

import java.util.List;
import org.strobe.budget.Budget;
import org.strobe.machine.Expression;

/** Writes out an automaton for a Boolean combination. Exponential in the negated operands. */
public final class BooleanOperations {
  private BooleanOperations() {}

  /** An eOCA with no silent edges. A single automaton keeps the names of its states. */
  public static Eoca apply(Expression expression, Compilation compilation, Budget budget) {
    if (expression.unnamed() instanceof Expression.Leaf leaf) {
      StraightEoca straight =
          new StraightEoca(MarkerAssembly.apply(leaf.automaton(), compilation, budget), budget);
      return Eoca.of(straight, straight::name, budget);
    }
    BooleanProduct product =
        Operands.exact(List.of(expression), compilation, budget).product(expression);
    return Bisimulation.reduce(Eoca.of(product, product::name, budget), budget);
  }
}
