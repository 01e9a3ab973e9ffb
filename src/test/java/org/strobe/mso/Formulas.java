package org.strobe.mso;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.formula.Formula;
import org.strobe.formula.Formula.Comparison;
import org.strobe.formula.Formula.Quantifier;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;
import org.strobe.spec.Specification;

/** Short ways to build formulas. */
final class Formulas {
  /** With some predicates for tests to call. */
  private static final Specification SPEC =
      Specification.parse(
          "predicates",
          """
          pred unbounded(X) = forall y: exists z: z > y and z in X
          pred even(n) = exists X: n in X and 0 in X and forall y: y in X <=> y + 1 not in X
          pred exceeded(n) = exists y: y = n + 1 and y > 3
          pred outgrown(X) = exists Y: X subset Y and X != Y
          pred same(a, b) = a = b
          pred within(X, Y) = X subset Y
          pred small(n) = n < 5
          pred has(X, n) = n in X
          pred wraps(a, b, m) = b = (a + 1) % m
          pred ahead(a, b) = 0 < (b - a) % 2^32 < 2^31
          """);

  private Formulas() {}

  static Term number(long value) {
    return new Term.Literal(value);
  }

  static Term variable(String name) {
    return new Term.Variable(name);
  }

  static Term plus(Term term, long addend) {
    return addend == 0 ? term : plus(term, number(addend));
  }

  static Term plus(Term left, Term right) {
    return new Term.Sum(List.of(left, right));
  }

  static Term minus(Term left, Term right) {
    return plus(left, new Term.Negation(right));
  }

  static Term times(long factor, Term term) {
    return new Term.Binary(number(factor), Term.Operator.TIMES, term);
  }

  static Term remainder(Term term, long modulus) {
    return new Term.Binary(term, Term.Operator.REMAINDER, number(modulus));
  }

  static Formula equal(Term left, Term right) {
    return new Formula.Compare(left, Comparison.EQUAL, right);
  }

  static Formula atMost(Term left, Term right) {
    return new Formula.Compare(left, Comparison.AT_MOST, right);
  }

  static Formula not(Formula operand) {
    return new Formula.Not(operand);
  }

  static Formula and(Formula... operands) {
    return new Formula.And(List.of(operands));
  }

  static Formula or(Formula... operands) {
    return new Formula.Or(List.of(operands));
  }

  static Formula exists(String name, Formula body) {
    return new Formula.Quantified(Quantifier.EXISTS, false, List.of(name), body);
  }

  static Formula forall(String name, Formula body) {
    return new Formula.Quantified(Quantifier.FORALL, false, List.of(name), body);
  }

  static boolean isSatisfiable(Formula formula) {
    return FormulaCompiler.satisfy(formula, 0, Budget.unlimited()).isPresent();
  }

  /** Says that the term lies in the set, by listing one lasso of it. */
  static Formula in(Term term, PeriodicSet set) {
    List<Formula> cases = new ArrayList<>();
    for (long value = 0; value < set.threshold() + set.period(); value++) {
      if (set.contains(value)) {
        long step = value < set.threshold() ? 0 : set.period();
        cases.add(new Formula.InProgression(term, number(value), number(step)));
      }
    }
    return new Formula.Or(cases);
  }

  /** The formula with a given set in place of a variable that it does not bind again. */
  static Formula with(Formula formula, String name, PeriodicSet set) {
    Term each = variable("each");
    UnaryOperator<Formula> inner = operand -> with(operand, name, set);
    if (formula instanceof Formula.InSet in && in.set().equals(name)) {
      return in(in.element(), set);
    } else if (formula instanceof Formula.Subset subset) {
      Formula left = new Formula.InSet(each, subset.left());
      Formula right = new Formula.InSet(each, subset.right());
      return inner.apply(forall("each", new Formula.Implies(left, right)));
    } else if (formula instanceof Formula.SameSet same) {
      Formula left = new Formula.InSet(each, same.left());
      Formula right = new Formula.InSet(each, same.right());
      return inner.apply(forall("each", new Formula.Iff(left, right)));
    }
    return withOperands(formula, Parts.operands(formula).stream().map(inner).toList());
  }

  private static Formula withOperands(Formula formula, List<Formula> operands) {
    if (formula instanceof Formula.Not) {
      return not(operands.get(0));
    } else if (formula instanceof Formula.And) {
      return new Formula.And(operands);
    } else if (formula instanceof Formula.Or) {
      return new Formula.Or(operands);
    } else if (formula instanceof Formula.Implies) {
      return new Formula.Implies(operands.get(0), operands.get(1));
    } else if (formula instanceof Formula.Iff) {
      return new Formula.Iff(operands.get(0), operands.get(1));
    } else if (formula instanceof Formula.Quantified old) {
      return new Formula.Quantified(
          old.quantifier(), old.finite(), old.variables(), operands.get(0));
    }
    return formula;
  }

  static Formula parse(String text) {
    return SPEC.formula("formula", text);
  }
}
