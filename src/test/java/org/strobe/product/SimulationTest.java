package org.strobe.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.eoca.EocaAssembly;
import org.strobe.graph.StateSet;
import org.strobe.machine.Expression;
import org.strobe.machine.NaiveEvaluator;
import org.strobe.machine.Oca;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.silent.Purpose;
import org.strobe.spec.Specification;

class SimulationTest {

  @Property(seed = "1", tries = 300)
  void aSimulatedStateAcceptsNoMore(@ForAll Random random) {
    Oca oca =
        (Oca) RandomSpecs.declared(RandomSpecs.parse(new RandomSpecs(random, 1).oca("A", 3)), "A");
    Budget budget = Budget.unlimited();
    Simulation simulation =
        new Simulation(EocaAssembly.apply(oca, new GuardCache(0), budget), budget);
    List<Expression> from =
        IntStream.range(0, oca.states().size())
            .<Expression>mapToObj(
                state ->
                    new Expression.Leaf(
                        new Oca(
                            "A",
                            oca.states(),
                            List.of(state),
                            oca.accepting(),
                            oca.transitions(),
                            oca.domain())))
            .toList();
    NaiveEvaluator naive = new NaiveEvaluator();
    for (int pair = 0; pair < from.size() * from.size(); pair++) {
      int lower = pair / from.size();
      int upper = pair % from.size();
      boolean below = simulation.someBelow(StateSet.EMPTY.with(lower), StateSet.EMPTY.with(upper));
      assertTrue(below || lower != upper);
      Expression surplus = new Expression.Difference(from.get(lower), from.get(upper));
      assertFalse(
          below
              && lower != upper
              && NaiveEvaluator.words(2, 3).stream()
                  .anyMatch(word -> naive.accepts(surplus, word)));
    }
  }

  @Test
  void aNarrowedCopyNeedsNoSubsets() {
    String body = "initial p; final r; p -> p on *; p -> q on a when x' > x; q -> r on * when ";
    Specification spec =
        RandomSpecs.parse("strong A { " + body + "x' = 3 } strong B { " + body + "x' < 9 }");
    Expression narrowed = spec.expression("test", "A - B");
    Expression widened = spec.expression("test", "B - A");
    Operands operands =
        Operands.of(
            List.of(narrowed, widened), Purpose.SEARCHING, new GuardCache(0), Budget.unlimited());
    assertEquals(List.of(), operands.product(narrowed).initial());
    assertEquals(1, operands.product(widened).initial().size());
  }
}
