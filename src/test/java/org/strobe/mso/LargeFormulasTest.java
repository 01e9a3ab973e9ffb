package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strobe.mso.Formulas.parse;

import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.formula.Assignment;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.spec.Specification;

/** Formulas that are long, deep or wide, and would never finish if their cost were exponential. */
class LargeFormulasTest {
  private final Budget budget = Budget.unlimited();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b = a + 1     | exists c: @(a, c) and @(c, b) | y = x + 2^60
          a < b         | exists c: @(a, c) and @(c, b) | y >= x + 2^60
          (b - a) % 3 = 0 | @(a + 1, b + 1) and @(b, a) | (x - y) % 3 = 0
          """)
  void predicatesCallTheOneBeforeTwice(String first, String step, String meaning) {
    String predicates =
        "pred p0(a, b) = "
            + first
            + join(60, "", i -> "\npred p" + (i + 1) + "(a, b) = " + step.replace("@", "p" + i));
    Formula law = Specification.parse("s", predicates).formula("f", "p60(x, y) <=> " + meaning);
    assertFalse(Formulas.isSatisfiable(Formulas.not(law)));
  }

  @Test
  void directEvaluationRemembersCalls() {
    String predicates =
        "pred p0(n) = n > 0"
            + join(60, "", i -> "\npred p%d(n) = p%d(n) <=> p%d(n + 1)".formatted(i + 1, i, i));
    Formula formula = Specification.parse("s", predicates).relation("f", "p60(x)");
    assertEquals(
        Optional.of(true), DirectEvaluation.holds(formula, Long.MAX_VALUE, 0, Budget.unlimited()));
    assertEquals(Optional.of(false), DirectEvaluation.holds(formula, 0, 0, Budget.unlimited()));
  }

  @Test
  void twentyThousandConjuncts() {
    Formula formula = parse(join(20_000, " and ", i -> "x' != x + " + 2 * i));
    PeriodicRelation relation = FormulaCompiler.relation(formula, 0, budget);
    assertFalse(relation.contains(7, 7 + 39_998));
    assertTrue(relation.contains(7, 7 + 39_997) && relation.contains(7, 7 + 40_000));
  }

  @ParameterizedTest
  @CsvSource({"x, x'", "x', x"})
  void aTableWithThousandsOfRows(String key, String value) {
    int rows = 3000;
    IntFunction<String> row = i -> "(%s = %d => %s = %d)".formatted(key, i, value, 7 * i % rows);
    PeriodicRelation compiled =
        FormulaCompiler.relation(parse(join(rows, " and ", row)), 0, budget);
    PeriodicRelation table = key.equals("x") ? compiled : compiled.inverse();
    for (int i = 0; i <= rows; i += 50) {
      PeriodicSet expected = i < rows ? PeriodicSet.of(7 * i % rows) : PeriodicSet.ALL;
      assertEquals(expected, table.image(PeriodicSet.of(i)));
    }
  }

  @Test
  void nestingAThousandDeep() throws Exception {
    Formula formula = Formulas.atMost(Formulas.variable("y1000"), Term.X_NEXT);
    for (int depth = 1000; depth > 0; depth--) {
      Term outer = depth == 1 ? Term.X : Formulas.variable("y" + (depth - 1));
      Formula above = Formulas.atMost(Formulas.plus(outer, 1), Formulas.variable("y" + depth));
      formula = Formulas.exists("y" + depth, Formulas.and(above, formula));
    }
    Formula deep = formula;
    FutureTask<PeriodicRelation> task =
        new FutureTask<>(() -> FormulaCompiler.relation(deep, 0, budget));
    new Thread(null, task, "deep", 64 << 20).start();
    assertEquals(PeriodicSet.atLeast(1005), task.get().image(PeriodicSet.of(5)));
  }

  @Test
  void fortySetVariables() {
    String chain = join(39, " and ", i -> "X" + i + " subset X" + (i + 1));
    assertFalse(Formulas.isSatisfiable(parse(chain + " and y in X0 and y not in X39")));
    Assignment found =
        FormulaCompiler.satisfy(parse(chain + " and 3 in X0"), 0, budget).orElseThrow();
    assertEquals(PeriodicSet.of(3), found.sets().get("X39"));
  }

  /** A cycle of eight states that goes up five times and down three times. */
  @Test
  void reachabilityThroughEightInfiniteSets() {
    IntFunction<String> move =
        i -> "(y in X%d => y %s 1 in X%d)".formatted(i, i < 5 ? "+" : "-", (i + 1) % 8);
    String closed = "(forall y: " + join(5, " and ", move) + ") and (forall y: y >= 1 => ";
    closed += join(3, " and ", i -> move.apply(5 + i)) + ")";
    String sets = join(8, ", ", i -> "X" + i);
    Formula formula = parse("forall " + sets + ": x in X0 and " + closed + " => x' in X5");
    PeriodicRelation reach = FormulaCompiler.relation(formula, 0, budget);
    PeriodicRelation expected = FormulaCompiler.relation(parse("x' in x + 5 + 2N"), 0, budget);
    assertTrue(reach.containsAll(expected, budget) && expected.containsAll(reach, budget));
  }

  private static String join(int count, String separator, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
  }
}
