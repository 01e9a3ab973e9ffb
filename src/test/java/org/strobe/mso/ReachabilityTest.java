package org.strobe.mso;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.formula.Assignment;
import org.strobe.formula.Formula;
import org.strobe.mso.automata.Decomposition;
import org.strobe.strategy.FormulaStrategy;

/**
 * Holds the reading of quantifiers as silent moves to finite automata, on rules with small steps.
 */
class ReachabilityTest {
  private static final int FORMULAS = Integer.getInteger("reachability.formulas", 400);

  private final SplittableRandom random = new SplittableRandom(5);

  @Test
  void randomRulesMeanWhatTheirAutomataDo() {
    int read = 0;
    int varying = 0;
    for (int round = 0; round < FORMULAS; round++) {
      String text = formula();
      Formula formula = Formulas.parse(text);
      Budget budget = Budget.unlimited();
      PeriodicRelation actual = FormulaCompiler.relation(formula, 0, budget);
      boolean wasRead = budget.credited().contains(FormulaStrategy.Shortcut.REACHABILITY);
      PeriodicRelation expected =
          Decomposition.relation(FormulaCompiler.automata(formula, 0, budget), budget);
      assertTrue(
          expected.containsAll(actual, budget) && actual.containsAll(expected, budget), text);
      read += wasRead ? 1 : 0;
      varying += wasRead && !actual.isEmpty() && !actual.complement(budget).isEmpty() ? 1 : 0;
    }
    assertTrue(
        read > FORMULAS / 2 && varying > FORMULAS / 4, read + " read, " + varying + " varying");
  }

  @Test
  void aCounterexampleHasTheLeastClosedSet() {
    Formula claim =
        Formulas.parse("x in X and (forall y: y in X => y + 1460 in X) => x + 2921 in X");
    Assignment values =
        FormulaCompiler.satisfy(new Formula.Not(claim), 0, Budget.unlimited()).orElseThrow();
    assertEquals(Map.of("X", PeriodicSet.progression(0, 1460)), values.sets());
  }

  private String formula() {
    List<String> sets = random.nextBoolean() ? List.of("X") : List.of("X", "Y");
    boolean parameters = random.nextInt(3) == 0;
    String shared = pick("y < x'", "y != x", "y >= x", "y + 2 <= x'", "y != x' and y > 1");
    List<String> conjuncts = new ArrayList<>(List.of(fact(sets, true), fact(sets, false)));
    for (int count = 1 + random.nextInt(parameters ? 2 : 3); count > 0; count--) {
      conjuncts.add(
          rule(
              sets,
              parameters ? shared : pick("true", "y < 7", "y % 2 = 0", "y > 2", "y % 3 != 1")));
    }
    if (random.nextInt(4) == 0) {
      conjuncts.add(
          "("
              + fact(sets, random.nextBoolean())
              + pick(" or ", " <=> ")
              + fact(sets, random.nextBoolean())
              + ")");
    }
    return "exists "
        + pick("", "", "finite ")
        + String.join(", ", sets)
        + ": "
        + String.join(" and ", conjuncts);
  }

  private String fact(List<String> sets, boolean member) {
    String test = (member ? " in " : " not in ") + pick(sets);
    String parameter = member ? "x" : "x'";
    return pick(
        parameter + test,
        parameter + test,
        parameter + " - 1" + test,
        "3" + test,
        "(forall y: y > " + parameter + " and y % 2 = 1 => y" + test + ")",
        "(exists y: y <= " + parameter + " and y" + test + ")");
  }

  private String rule(List<String> sets, String guard) {
    String from = "y" + pick(" in ", " in ", " in ", " in ", " in ", " not in ") + pick(sets);
    String to = pick(" in ", " in ", " in ", " in ", " in ", " not in ") + pick(sets);
    String step = pick(" + 1", " + 2", " + 3", " - 1", " - 2", "");
    return pick(
        "(forall y: " + from + " and " + guard + " => y" + step + to + ")",
        "(forall y: " + from + " and " + guard + " => y" + step + to + ")",
        "(forall y: " + guard + " => (" + from + " <=> y" + step + to + "))",
        "(forall y, z: " + from + " and " + guard + " and y < z <= y + 2 => z" + to + ")",
        "(forall y: " + from + " => (" + guard + " ? y" + step + " : y + 1)" + to + ")",
        "(forall y: " + from + " and " + guard + " => exists z: z = y" + step + " and z" + to + ")",
        pick(sets) + " subset " + pick(sets));
  }

  private String pick(String... choices) {
    return pick(List.of(choices));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
