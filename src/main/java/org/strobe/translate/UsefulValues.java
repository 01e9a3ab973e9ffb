package org.strobe.translate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.reach.Edge;
import org.strobe.reach.ValueAnalysis;

/**
 * For each state of an eOCA, the values that runs reach it with and those that it can accept from.
 * Where finding them takes too long, all values stand in.
 */
record UsefulValues(List<PeriodicSet> reached, List<PeriodicSet> live) {
  private static final long EFFORT = 200_000;

  static UsefulValues of(Eoca eoca, Budget budget) {
    return new UsefulValues(
        reachedIn(eoca, budget),
        orAll(() -> ValueAnalysis.live(eoca.graph(), EFFORT, budget), eoca));
  }

  static List<PeriodicSet> reachedIn(Eoca eoca, Budget budget) {
    return orAll(() -> ValueAnalysis.reachable(eoca.graph(), EFFORT, budget), eoca);
  }

  /** Whether some accepted word may take the edge. */
  boolean needs(int source, Edge edge) {
    try {
      return edge.relation().image(reached.get(source)).meets(live.get(edge.target()));
    } catch (TooComplexException undecided) {
      return true;
    }
  }

  /** The eOCA with parallel edges merged, and without what no accepted word passes. */
  static Eoca trim(Eoca eoca, Budget budget) {
    UsefulValues useful = of(eoca, budget);
    GraphBuilder kept = new GraphBuilder();
    for (int state = 0; state < eoca.size(); state++) {
      budget.tick();
      kept.addState(eoca.states().get(state), eoca.accepting(state));
      for (Edge edge : Edges.merged(eoca.edges(state))) {
        if (useful.needs(state, edge)) {
          kept.addEdge(state, edge.letter(), edge.relation(), edge.target());
        }
      }
    }
    List<Integer> initial =
        eoca.initial().stream().filter(state -> useful.live.get(state).contains(0)).toList();
    if (initial.isEmpty()) {
      String name = eoca.size() == 0 ? "q" : eoca.states().get(0);
      initial = List.of(kept.addState(name, PeriodicSet.NONE));
    }
    return kept.build(initial).reachable(budget);
  }

  private static List<PeriodicSet> orAll(
      Supplier<Optional<List<PeriodicSet>>> analysis, Eoca eoca) {
    List<PeriodicSet> all = Collections.nCopies(eoca.size(), PeriodicSet.ALL);
    try {
      return analysis.get().orElse(all);
    } catch (TooComplexException tooIrregular) {
      return all;
    }
  }
}
