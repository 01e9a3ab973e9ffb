package org.strobe.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.spec.Specification;

class DirectEvaluationTest {
  private static final Specification SPEC =
      Specification.parse("test", "pred has(S, n) = n + 1 in S");
  private static final Assignment VALUES =
      new Assignment(
          new TreeMap<>(Map.of("y", 3L)),
          new TreeMap<>(
              Map.of("X", PeriodicSet.progression(0, 2), "Y", PeriodicSet.progression(0, 4))),
          0);

  private static Optional<Boolean> holds(String formula) {
    return DirectEvaluation.holds(SPEC.formula("test", formula), VALUES, Budget.unlimited());
  }

  @Test
  void evaluatesNumbersAndSets() {
    for (String formula :
        List.of(
            "y = 3",
            "y not in X",
            "has(Y, y)",
            "Y subset X",
            "X != Y",
            "y - 5 not in X",
            "y = 3 or exists z: z < 0")) {
      assertEquals(Optional.of(true), holds(formula), formula);
      assertEquals(Optional.of(false), holds("not (" + formula + ")"), formula);
    }
  }

  @Test
  void leavesQuantifiersOpen() {
    assertEquals(Optional.empty(), holds("y = 3 and exists z: z in X"));
  }
}
