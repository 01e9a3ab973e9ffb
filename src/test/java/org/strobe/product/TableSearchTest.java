package org.strobe.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.decide.Decider;
import org.strobe.decide.Decision;
import org.strobe.machine.Question;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.spec.Specification;
import org.strobe.strategy.Engine;
import org.strobe.strategy.ProductStrategy;

class TableSearchTest {
  @Test
  void givesTheVerdictsAndLengthsOfTheSummarySearch() {
    Random random = new Random(1);
    Set<Boolean> verdicts = new HashSet<>();
    for (int round = 0; round < 40; round++) {
      List<String> moves = new ArrayList<>();
      while (moves.size() < 110) {
        int source = random.nextInt(45);
        moves.add(
            "q%d -> q%d on %s when x' in {%d, %d}"
                .formatted(
                    source,
                    Math.min(source + random.nextInt(6), 44),
                    random.nextBoolean() ? "a" : "b",
                    random.nextInt(3),
                    random.nextInt(4)));
      }
      moves.add("q0 -> q1 on a; q1 -> q2 on b; q2 -> q3 on a");
      String left = String.join("\n", moves);
      String right = String.join("\n", moves.subList(3, moves.size()));
      Specification spec =
          RandomSpecs.parse(
              "strong A { initial q0, q5; final q20, q44\n"
                  + left
                  + "}\nstrong B { initial q0, q5; final q20, q44\n"
                  + right
                  + "}");
      Question question = spec.query("test", "A <= B").question();
      Budget budget = Budget.unlimited();
      Decision byTable = Decider.decide(question, Engine.AUTO, new GuardCache(0), budget);
      Decision bySummaries =
          Decider.decide(question, Engine.SUMMARIES, new GuardCache(0), Budget.unlimited());
      assertEquals(
          bySummaries.witness().map(found -> found.word().length()),
          byTable.witness().map(found -> found.word().length()),
          left);
      if (budget.credited().contains(ProductStrategy.Shortcut.SEARCH_FIRST)) {
        verdicts.add(byTable.holds());
      }
    }
    assertEquals(Set.of(true, false), verdicts);
  }
}
