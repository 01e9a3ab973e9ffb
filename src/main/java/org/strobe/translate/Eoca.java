package org.strobe.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.reach.CounterGraph;
import org.strobe.reach.Edge;
import org.strobe.reach.ExplicitGraph;

/**
 * An extended OCA whose counting is kept as jumps: each block of an edge's relation is a marker
 * automaton. A silent edge has one block, with a single shift.
 */
public record Eoca(List<String> states, ExplicitGraph graph) {
  /** The most states and transitions, taken together, that a constructed automaton may have. */
  public static final int MAX_SIZE = 500_000;

  public Eoca {
    states = List.copyOf(states);
  }

  /** Writes out the reachable part of a graph. Names that are wanted twice get a number. */
  static Eoca of(CounterGraph graph, IntFunction<String> name, Budget budget) {
    List<Integer> origins = new ArrayList<>();
    ExplicitGraph whole = ExplicitGraph.of(graph, origins, MAX_SIZE, budget);
    Names names = new Names(Set.of());
    return new Eoca(
        origins.stream().map(origin -> names.fresh(name.apply(origin))).toList(), whole);
  }

  /** The part that edges lead to from the initial states. */
  Eoca reachable(Budget budget) {
    return of(graph, states::get, budget);
  }

  static TooComplexException tooLarge(String cause) {
    return new TooComplexException(
        cause
            + " takes more than "
            + MAX_SIZE
            + " states and transitions; the forms strong and eoca keep large constants symbolic");
  }

  public int size() {
    return states.size();
  }

  public List<Integer> initial() {
    return graph.initial();
  }

  public List<Edge> edges(int state) {
    return graph.edges(state);
  }

  /** The values at which the state accepts. */
  public PeriodicSet accepting(int state) {
    return graph.accepting(state);
  }
}
