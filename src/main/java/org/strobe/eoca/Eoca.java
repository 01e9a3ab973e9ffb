package org.strobe.eoca;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.strategy.SizeLimits;

/**
 * An extended OCA whose counting is kept as jumps: each block of an edge's relation is a marker
 * automaton. A silent edge has one block, with a single shift.
 */
public record Eoca(List<String> states, ExplicitGraph graph) {

  public Eoca {
    states = List.copyOf(states);
  }

  /** Writes out the reachable part of a graph. Names that are wanted twice get a number. */
  public static Eoca of(CounterGraph graph, IntFunction<String> name, Budget budget) {
    List<Integer> origins = new ArrayList<>();
    ExplicitGraph whole = ExplicitGraph.of(graph, origins, SizeLimits.AUTOMATON, budget);
    FreshNames names = new FreshNames(Set.of());
    return new Eoca(
        origins.stream().map(origin -> names.fresh(name.apply(origin))).toList(), whole);
  }

  /** The part that edges lead to from the initial states. */
  public Eoca reachable(Budget budget) {
    return of(graph, states::get, budget);
  }

  public static LimitException tooLarge(String cause) {
    return Obstacle.tooLarge(
            cause
                + " takes more than "
                + SizeLimits.AUTOMATON
                + " states and transitions; the forms strong and eoca keep large constants symbolic")
        .raised();
  }

  public Domain domain() {
    return graph.domain();
  }

  /** Whether some edge has a scaled guard, or is searched. */
  public boolean hasNonPeriodicEdges() {
    for (List<Edge> edges : graph.outgoing()) {
      for (Edge edge : edges) {
        if (!(edge.pairs() instanceof PeriodicRelation)) {
          return true;
        }
      }
    }
    return false;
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
