package org.strobe.translate;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.arith.Effort;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.reach.ValueAnalysis;
import org.strobe.strategy.AdviceStrategy;

/**
 * For each state of an eOCA, the values that runs reach it with and those that it can accept from.
 * Where finding them takes too long, or they are irregular, a superset stands in.
 */
record UsefulValues(List<PeriodicSet> reached, List<PeriodicSet> live, Domain domain) {

  static UsefulValues of(Eoca eoca, Budget budget) {
    return new UsefulValues(reachedIn(eoca, budget), liveIn(eoca, budget), eoca.domain());
  }

  /** No edge leads out of these sets. */
  static List<PeriodicSet> reachedIn(Eoca eoca, Budget budget) {
    return ifPlain(
            eoca,
            () -> ValueAnalysis.reachable(eoca.graph(), AdviceStrategy.STEPS_FOR_TRIMMING, budget))
        .orElseGet(
            () ->
                eoca.size() > AdviceStrategy.STATES_TO_TRIM
                    ? all(eoca)
                    : ValueAnalysis.bounds(eoca.graph(), budget));
  }

  static List<PeriodicSet> liveIn(Eoca eoca, Budget budget) {
    return ifPlain(
            eoca, () -> ValueAnalysis.live(eoca.graph(), AdviceStrategy.STEPS_FOR_TRIMMING, budget))
        .orElse(all(eoca));
  }

  private static Optional<List<PeriodicSet>> ifPlain(
      Eoca eoca, Supplier<Outcome<List<PeriodicSet>>> analysis) {
    return eoca.size() > AdviceStrategy.STATES_TO_TRIM
        ? Optional.empty()
        : Effort.within(AdviceStrategy.PIECES_FOR_TRIMMING, () -> analysis.get().orRaise())
            .value()
            .filter(
                sets ->
                    sets.stream()
                        .allMatch(set -> set.size() <= AdviceStrategy.PIECES_OF_USEFUL_VALUES));
  }

  /** Whether some accepted word may take the edge. */
  boolean needs(int source, Edge edge) {
    return Outcome.of(() -> after(source, edge).meets(live.get(edge.target()))).orElse(true);
  }

  private PeriodicSet after(int source, Edge edge) {
    return domain.isTransient(edge.letter())
        ? reached.get(source).intersect(edge.pairs().preimage(PeriodicSet.ALL))
        : edge.pairs().image(reached.get(source));
  }

  /** The eOCA with parallel edges merged, and without what no accepted word passes. */
  static Eoca trim(Eoca eoca, Budget budget) {
    UsefulValues useful = of(eoca, budget);
    EocaBuilder kept = new EocaBuilder(eoca.domain());
    for (int state = 0; state < eoca.size(); state++) {
      budget.tick();
      kept.addState(eoca.states().get(state), eoca.accepting(state));
      for (Edge edge : Edges.merged(eoca.edges(state))) {
        budget.tick();
        if (useful.needs(state, edge)) {
          kept.addEdge(state, edge.letter(), edge.pairs(), edge.target());
        }
      }
    }
    List<Integer> initial =
        eoca.initial().stream()
            .filter(state -> useful.live.get(state).contains(eoca.domain().start()))
            .toList();
    if (initial.isEmpty()) {
      String name = eoca.size() == 0 ? "q" : eoca.states().get(0);
      initial = List.of(kept.addState(name, PeriodicSet.NONE));
    }
    return kept.build(initial).reachable(budget);
  }

  private static List<PeriodicSet> all(Eoca eoca) {
    return Collections.nCopies(eoca.size(), PeriodicSet.ALL);
  }
}
