package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strobe.formula.Term.X;
import static org.strobe.formula.Term.X_NEXT;
import static org.strobe.mso.Formulas.equal;
import static org.strobe.mso.Formulas.minus;
import static org.strobe.mso.Formulas.number;
import static org.strobe.mso.Formulas.plus;
import static org.strobe.mso.Formulas.remainder;
import static org.strobe.mso.Formulas.times;
import static org.strobe.mso.Formulas.variable;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;
import org.strobe.formula.Term.Operator;
import org.strobe.mso.linear.Constants;
import org.strobe.mso.linear.Expressibility;
import org.strobe.mso.linear.Flaw;
import org.strobe.mso.linear.InexpressibleException;

class ExpressibilityTest {
  private final Expressibility expressibility = new Expressibility();

  @Test
  void onlyDifferencesMayBeCompared() {
    assertFlaw(Flaw.SCALED, equal(X_NEXT, times(2, X)));
    assertFlaw(Flaw.NOT_A_DIFFERENCE, equal(variable("y"), plus(X, X_NEXT)));
    assertFlaw(Flaw.SCALED, equal(number(3), plus(X, X_NEXT)));
    assertFlaw(Flaw.NOT_A_POSITION, new Formula.InSet(minus(X_NEXT, X), "X"));
    assertFlaw(Flaw.VARIABLE_STEP, new Formula.InProgression(X_NEXT, number(0), X));
    assertFlaw(Flaw.NEGATIVE_STEP, new Formula.InProgression(X_NEXT, X, number(-1)));
  }

  @Test
  void termsCancelFirstAndRemaindersAreFree() {
    Formula cancels = equal(plus(X_NEXT, X), times(2, X));
    Formula remainders = equal(X_NEXT, times(3, remainder(plus(times(2, X), X_NEXT), 5)));
    assertEquals(
        Optional.empty(),
        expressibility.check(Formulas.and(cancels, remainders), 0).withinTheLogic().problem());
  }

  @Test
  void operatorsNeedTheirConstants() {
    assertTermFlaw(Flaw.PRODUCT, X, Operator.TIMES, X);
    assertTermFlaw(Flaw.QUOTIENT, number(2), Operator.DIVIDE, X);
    assertTermFlaw(Flaw.POWER, number(2), Operator.POWER, X);
    assertTermFlaw(Flaw.VARIABLE_MODULUS, number(7), Operator.REMAINDER, X);
    assertTermFlaw(Flaw.MODULUS_NOT_POSITIVE, X, Operator.REMAINDER, number(0));
    assertTermFlaw(Flaw.DIVISION_BY_ZERO, number(1), Operator.DIVIDE, number(0));
    assertTermFlaw(Flaw.NEGATIVE_EXPONENT, number(2), Operator.POWER, number(-1));
  }

  @Test
  void constantsNeverWrap() {
    assertEquals(1L << 62, constant(2, Operator.POWER, 62));
    assertEquals(-1, constant(-1, Operator.POWER, Long.MAX_VALUE));
    assertEquals(-4, constant(-7, Operator.DIVIDE, 2));
    assertEquals(1, constant(-7, Operator.REMAINDER, 2));
    assertTermFlaw(Flaw.OVERFLOW, number(2), Operator.POWER, number(63));
    assertTermFlaw(Flaw.OVERFLOW, number(9), Operator.POWER, number(387_420_489));
    assertTermFlaw(Flaw.OVERFLOW, number(1L << 32), Operator.TIMES, number(1L << 32));
    assertTermFlaw(Flaw.OVERFLOW, number(Long.MIN_VALUE), Operator.DIVIDE, number(-1));
    assertThrows(InexpressibleException.class, () -> Constants.valueOf(X).longValueExact());
  }

  @Test
  void aFaultInsidePredicatesNamesTheOutermostCall() {
    Term modulo = new Term.Binary(variable("n"), Operator.REMAINDER, variable("m"));
    Predicate divides = new Predicate("divides", List.of("m", "n"), equal(modulo, number(0)));
    Formula inner = new Formula.Call(divides, List.of(variable("k"), number(12)));
    Predicate factor = new Predicate("factor", List.of("k"), inner);
    assertEquals(Optional.empty(), expressibility.checkBody(divides));
    assertEquals(
        Optional.empty(),
        expressibility
            .check(new Formula.Call(factor, List.of(number(4))), 0)
            .withinTheLogic()
            .problem());
    Formula call = new Formula.Call(factor, List.of(X));
    Expressibility.Problem problem =
        expressibility.check(Formulas.not(call), 0).withinTheLogic().problem().orElseThrow();
    assertSame(modulo, problem.place().node());
    assertSame(call, problem.place().call().orElseThrow());
  }

  @Test
  void aBodyIsWrongWhereNoArgumentCouldMendIt() {
    Formula doubles =
        Formulas.exists("n", Formulas.exists("m", equal(times(2, variable("n")), variable("m"))));
    Formula byZero = equal(remainder(variable("n"), 0), number(0));
    assertTrue(expressibility.checkBody(new Predicate("p", List.of("n"), doubles)).isPresent());
    assertTrue(expressibility.checkBody(new Predicate("p", List.of("n"), byZero)).isPresent());
  }

  @Test
  void freeVariablesComeInTheOrderOfTheirUse() {
    Formula bound = Formulas.exists("x", new Formula.InSet(plus(X, variable("y")), "X"));
    Formula formula = Formulas.and(bound, equal(X, variable("y")));
    assertEquals(List.of("y", "X", "x"), List.copyOf(FreeVariables.of(formula)));
  }

  private static long constant(long left, Operator operator, long right) {
    return Constants.valueOf(new Term.Binary(number(left), operator, number(right)))
        .longValueExact();
  }

  private void assertFlaw(Flaw flaw, Formula atom) {
    Expressibility.Problem problem =
        expressibility.check(Formulas.not(atom), 0).withinTheLogic().problem().orElseThrow();
    assertEquals(flaw, problem.flaw());
    assertSame(atom, problem.place().node());
  }

  private void assertTermFlaw(Flaw flaw, Term left, Operator operator, Term right) {
    Term term = new Term.Binary(left, operator, right);
    Expressibility.Problem problem =
        expressibility.check(equal(X_NEXT, term), 0).withinTheLogic().problem().orElseThrow();
    assertEquals(flaw, problem.flaw());
    assertSame(term, problem.place().node());
  }
}
