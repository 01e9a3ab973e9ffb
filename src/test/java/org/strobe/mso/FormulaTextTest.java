package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.formula.Term;
import org.strobe.spec.Specification;

class FormulaTextTest {
  private static final Specification EMPTY = Specification.parse("test", "");

  private final Random random = new Random(11);

  @Test
  void randomFormulasReadBackWithTheirMeaning() {
    for (int round = 0; round < 500; round++) {
      Formula formula = formula(3);
      String text = FormulaText.of(formula);
      Formula again = EMPTY.relation("test", text);
      for (int pair = 0; pair < 49; pair++) {
        assertEquals(
            DirectEvaluation.holds(formula, pair / 7, pair % 7, Budget.unlimited()),
            DirectEvaluation.holds(again, pair / 7, pair % 7, Budget.unlimited()),
            text);
      }
    }
  }

  @Test
  void constantsKeepTheirNamesUnlessAsked() {
    Formula formula =
        Specification.parse("test", "const K = -3").relation("test", "0 < x <= 1 - K^2");
    assertEquals("0 < x <= 1 - K^2", FormulaText.of(formula));
    assertEquals("0 < x <= 1 - (-3)^2", FormulaText.withValues(formula, Map.of()));
  }

  private Formula formula(int depth) {
    Formula.Comparison comparison = Formula.Comparison.values()[random.nextInt(6)];
    return switch (depth == 0 ? random.nextInt(4) : 4 + random.nextInt(5)) {
      case 0 -> new Formula.Compare(shifted(Term.X), comparison, shifted(Term.X_NEXT));
      case 1 ->
          new Formula.And(
              List.of(
                  new Formula.Compare(constant(1), comparison, Term.X),
                  new Formula.Compare(Term.X, Formula.Comparison.LESS, constant(1))));
      case 2 ->
          new Formula.InProgression(
              Term.X_NEXT, shifted(Term.X), new Term.Literal(random.nextInt(4)));
      case 3 -> new Formula.InRanges(Term.X, List.of(new Formula.Range(constant(1), constant(2))));
      case 4 -> new Formula.Not(formula(depth - 1));
      case 5 -> new Formula.And(operands(depth));
      case 6 -> new Formula.Or(operands(depth));
      case 7 -> new Formula.Implies(formula(depth - 1), formula(depth - 1));
      default -> new Formula.Iff(formula(depth - 1), formula(depth - 1));
    };
  }

  private List<Formula> operands(int depth) {
    return Stream.generate(() -> formula(depth - 1)).limit(random.nextInt(4)).toList();
  }

  private Term shifted(Term variable) {
    return new Term.Sum(List.of(variable, constant(2)));
  }

  private Term constant(int depth) {
    if (depth == 0) {
      return new Term.Literal(random.nextInt(7) - 2);
    }
    Term operand = constant(depth - 1);
    return switch (random.nextInt(4)) {
      case 0 -> new Term.Negation(operand);
      case 1 -> new Term.Sum(List.of(operand, constant(depth - 1)));
      case 2 -> new Term.Binary(operand, Term.Operator.TIMES, constant(depth - 1));
      default ->
          new Term.Binary(operand, Term.Operator.values()[random.nextInt(4)], new Term.Literal(2));
    };
  }
}
