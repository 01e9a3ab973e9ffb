package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strobe.mso.Formulas.parse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.formula.Assignment;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.mso.automata.UnaryAutomata;
import org.strobe.mso.automata.UnaryAutomaton;
import org.strobe.mso.automata.UnaryAutomaton.Edge;
import org.strobe.mso.automata.UnaryAutomaton.Symbol;

class FormulaCompilerTest {

  private final Budget budget = Budget.unlimited();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exists X: forall y: y in X",
        "not exists finite X: forall y: y in X",
        "not forall X: exists y: y not in X",
        "unbounded(X) <=> not exists finite Y: X = Y",
        "unbounded(X) => exists Y, Z: unbounded(Y) and unbounded(Z) and Y subset X and Z subset X"
            + " and forall y: not (y in Y and y in Z)",
        "(forall y: y in X or y in Y) => unbounded(X) or unbounded(Y)",
        "(forall X: unbounded(X) => X subset Y) <=> forall y: y in Y",
        "0 in X and (forall y: y in X => y + 1 in X) => z in X",
        "x' in x + 3N <=> forall X: x in X and (forall y: y in X => y + 3 in X) => x' in X",
        "forall finite X: x in X and (forall y: y in X => y + 3 in X) => false"
      })
  void setsMayBeInfinite(String law) {
    assertValid(law);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exceeded(y) <=> y >= 3",
        "outgrown(Y) <=> exists y: y not in Y",
        "exists x: x = 3 and (exists x: x = 4) and x = 3",
        "(exists y, X: x = 2) <=> x = 2",
        "not forall y, X: false",
        "same(y, y) and not same(y + 1, y) and within(X, X)",
        "within(Y, X) <=> forall y: y in Y => y in X",
        "small(x - 1) <=> x <= 5",
        "small(-7) and not has(X, -1) and (has(X, x - 1) => x > 0)",
        "wraps(x, y, 4) and x < 4 <=> x < 3 and y = x + 1 or x = 3 and y = 0"
      })
  void argumentsAreSubstitutedAsIntegersWithoutCapture(String law) {
    assertValid(law);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x + 10^12 <= y and y + 10^12 <= z => x + 2 * 10^12 <= z",
        "(exists y: x < y <= 2^62 and y + 10^15 < x') <=> x < 2^62 and x' > x + 10^15 + 1",
        "y = (x + 1460) % 2^32 and z = (y + 1460) % 2^32 => z = (x + 2920) % 2^32",
        "x' % 2^16 = (x + 1) % 2^16 <=> (x' - x) % 2^16 = 1",
        "(x + 1) % 2^32 > x % 2^32 <=> x % 2^32 != 2^32 - 1",
        "x % 2^32 % 2^8 = x % 256",
        "ahead(x, y) => not ahead(y, x)",
        "not forall x, y, z: ahead(x, y) and ahead(y, z) => ahead(x, z)",
        "(exists y: y < 2^32 and ahead(x, y) and ahead(y, z)) <=> 2 <= (z - x) % 2^32 <= 2^32 - 2",
        "exists y: x < y <= x + 2^32 and y % 2^32 = 7",
        "not forall x: exists y: x < y < x + 2^32 and y % 2^32 = 7",
        "x > 10^15 and even(x) => x % 2 = 0",
        "even(10^12) and (even(x + 10^12 + 1) <=> not even(x))"
      })
  void largeConstantsStaySymbolic(String law) {
    assertValid(law);
  }

  @Test
  void aRangeOfResiduesIsOneBlock() {
    PeriodicRelation ahead = FormulaCompiler.relation(parse("ahead(x, x')"), 0, budget);
    assertEquals(1, ahead.blocks().size());
    assertTrue(ahead.contains((1L << 32) - 1, 5));
    assertFalse(ahead.contains(5, 5 + (1L << 31)));
  }

  @Test
  void largeCoprimePeriodsMeet() {
    Formula formula = parse("x % 1_000_000_007 = 5 and x % 998_244_353 = 7");
    PeriodicSet values = FormulaCompiler.set(formula, 0, budget);
    assertEquals(1_000_000_007L * 998_244_353L, values.period());
    assertEquals(
        Optional.of(true), DirectEvaluation.holds(formula, values.min(), 0, Budget.unlimited()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exists X: x in X and forall y: y in X and y + 1 in X => y + 4294967296 in X",
        "x' % 4294967296 + x % 4294967296 < 5000000000"
      })
  void aRefusalNamesTheConstant(String text) {
    LimitException refusal =
        assertThrows(LimitException.class, () -> FormulaCompiler.relation(parse(text), 0, budget));
    assertTrue(refusal.getMessage().contains("4294967296"), refusal.getMessage());
  }

  @Test
  void substitutionNeverWraps() {
    Formula formula = parse("exists y, z: y = x + 2^62 and z = y + 2^62 and x' = z + 2^62");
    assertThrows(LimitException.class, () -> FormulaCompiler.relation(formula, 0, budget));
  }

  @Test
  void aCancelledJobStops() {
    budget.cancel();
    Formula formula = parse("0 in X and forall y: y in X => y + 30 in X");
    assertThrows(LimitException.class, () -> FormulaCompiler.satisfy(formula, 0, budget));
  }

  @Test
  void assignmentsAreSmallAndComplete() {
    Formula formula = parse("x > 2 and y > x and y % 5 = 1 and y in X and z = z and Y subset X");
    Assignment found = FormulaCompiler.satisfy(formula, 0, budget).orElseThrow();
    assertEquals(Map.of("x", 3L, "y", 6L, "z", 0L), found.numbers());
    assertEquals(Map.of("X", PeriodicSet.of(6), "Y", PeriodicSet.NONE), found.sets());
  }

  @Test
  void anAssignmentMayHoldAnInfiniteSet() {
    Formula formula = parse("unbounded(X) and forall y: y in X => y % 3 = 1");
    PeriodicSet found = FormulaCompiler.satisfy(formula, 0, budget).orElseThrow().sets().get("X");
    assertFalse(found.isFinite());
    assertTrue(PeriodicSet.progression(1, 3).containsAll(found));
  }

  @Test
  void b1AndB2AreMinimalAndNumberedBreadthFirst() {
    UnaryAutomata automata = FormulaCompiler.automata(parse("x' = x - 1"), 0, budget);
    assertEquals(new UnaryAutomaton(1, List.of(), List.of()), automata.rising());
    List<Edge> edges =
        List.of(
            new Edge(0, Symbol.BOX, 0),
            new Edge(0, Symbol.SECOND, 1),
            new Edge(1, Symbol.BOX, 2),
            new Edge(2, Symbol.FIRST, 3));
    assertEquals(new UnaryAutomaton(4, edges, List.of(3)), automata.falling());
  }

  @Test
  void b1AndB2AreRefusedWhenTooLarge() {
    LimitException refusal =
        assertThrows(
            LimitException.class, () -> FormulaCompiler.automata(parse("x' = 50000"), 0, budget));
    assertTrue(refusal.getMessage().contains("50000"), refusal.getMessage());
  }

  private void assertValid(String text) {
    assertEquals(Optional.empty(), FormulaCompiler.satisfy(Formulas.not(parse(text)), 0, budget));
  }
}
