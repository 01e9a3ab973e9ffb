package org.strobe.omega;

import java.util.Arrays;
import org.strobe.bdd.Ints;
import org.strobe.bdd.PairTable;
import org.strobe.bdd.Rewrite;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

/** Makes an automaton small, as far as that is cheap. Nondeterministic ones have no least form. */
final class Reduction {
  private Reduction() {}

  /** The result is marked as {@link Marking} does it. */
  static Buchi of(Buchi automaton, Meter meter) {
    Buchi marked = new Marking(automaton, meter).marked(meter);
    Buchi merged =
        meter
            .within(
                FormulaStrategy.STEPS_FOR_A_SIMULATION
                    + FormulaStrategy.MERGING_ROUNDS * marked.size(),
                () -> merged(marked, meter))
            .orElse(marked);
    Buchi reduced =
        DirectSimulation.of(merged, meter).map(DirectSimulation::reduced).orElse(merged);
    return new Marking(reduced, meter).marked(meter);
  }

  /** See {@link DirectSimulation#saturated}. */
  static Buchi saturated(Buchi automaton, Meter meter) {
    return DirectSimulation.of(automaton, meter).map(DirectSimulation::saturated).orElse(automaton);
  }

  /** Merges the states whose diagrams are equal with classes for targets. */
  private static Buchi merged(Buchi automaton, Meter meter) {
    int[] leader = new int[automaton.states()];
    while (true) {
      Draft draft = new Draft(0, meter);
      Rewrite copier =
          draft.copier(
              automaton,
              (edges, edge) -> edges.add(draft.edge(leader[Buchi.target(edge)], Buchi.mark(edge))));
      PairTable leaders = new PairTable(16);
      int[] next = new int[leader.length];
      for (int state = 0; state < leader.length; state++) {
        int signature = copier.of(automaton.root(state));
        if (leaders.get(leader[state], signature) == Ints.ABSENT) {
          leaders.put(leader[state], signature, state);
        }
        next[state] = leaders.get(leader[state], signature);
      }
      if (Arrays.equals(leader, next)) {
        return draft.build(state -> copier.of(automaton.root(state)));
      }
      System.arraycopy(next, 0, leader, 0, next.length);
    }
  }
}
