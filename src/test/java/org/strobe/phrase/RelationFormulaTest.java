package org.strobe.phrase;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.RandomSets;
import org.strobe.budget.Budget;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.FormulaCompiler;

class RelationFormulaTest {
  private final Budget budget = Budget.unlimited();

  @Property(seed = "1", tries = 400)
  void saysTheRelationForTheGivenValues(@ForAll Random random) {
    PeriodicRelation relation = RandomSets.relation(random, 5);
    PeriodicSet given = random.nextBoolean() ? PeriodicSet.ALL : RandomSets.set(random, 5, 1).set();
    Formula formula = RelationFormula.given(given, relation, 0, budget);
    Formula read = RandomSpecs.parse("").relation("text", FormulaText.of(formula));
    PeriodicRelation asked = PeriodicRelation.from(given);
    PeriodicRelation meant = FormulaCompiler.relation(read, 0, budget).intersect(asked, budget);
    assertTrue(relation.containsAll(meant, budget), FormulaText.of(formula));
    assertTrue(
        meant.containsAll(relation.intersect(asked, budget), budget), FormulaText.of(formula));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "true",
        "false",
        "x' >= 1",
        "x' != 4",
        "x' = x - 1",
        "x' != x",
        "x' > x",
        "x' < x",
        "x' <= x + 3",
        "x' in x + 3N",
        "x in x' + 2 + 6N",
        "x % 2 = 0",
        "x' in 7 + 4N",
        "x' in {1, 2, 5..9}",
        "x not in {3, 17}",
        "3 <= x <= 9",
        "x - 16384 <= x' <= x",
        "x < x' <= x + 5",
        "x' = (x + 1460) % 4294967296",
        "x' = (x - 1) % 256",
        "1 <= (x' - x) % 4294967296 <= 2147483647",
        "x' > x and x' <= 2147483647",
        "x' % 510510 != 0",
        "x = 0 or x' = x + 1"
      })
  void writesWhatAPersonWould(String text) {
    PeriodicRelation relation =
        FormulaCompiler.relation(RandomSpecs.parse("").relation("text", text), 0, budget);
    assertEquals(text, FormulaText.of(RelationFormula.of(relation, 0, budget)));
  }
}
