package org.strobe.eoca;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.graph.Domain;

class BisimulationTest {
  /** Two chains of the same length, and a state that leads nowhere. */
  private static Eoca chains(int length) {
    EocaBuilder graph = new EocaBuilder(Domain.PLAIN);
    for (int state = 0; state <= 2 * length; state++) {
      graph.addState(
          "q" + state, state % length == length - 1 ? PeriodicSet.ALL : PeriodicSet.NONE);
    }
    for (int state = 0; state < 2 * length; state++) {
      graph.addEdge(
          state, "a", PeriodicRelation.ALL, state % length == length - 1 ? 2 * length : state + 1);
    }
    return graph.build(List.of(0, length));
  }

  @Test
  void mergesLongChainsWithinAFewPasses() {
    Bisimulation.Quotient merged = Bisimulation.quotient(chains(5_000), 4, Budget.unlimited());
    assertEquals(5_000, merged.eoca().size());
    assertEquals(1, merged.eoca().initial().size());
    assertEquals(Bisimulation.DEAD, merged.stateOf().applyAsInt(10_000));
  }

  @Test
  void mergesNothingWhenItGivesUp() {
    assertEquals(100, Bisimulation.quotient(chains(50), 1, Budget.unlimited()).eoca().size());
  }
}
