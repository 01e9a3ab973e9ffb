package org.strobe.reach;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.machine.DataWord;

/**
 * The accelerating search, with each searched edge widened to its upper bound. It serves where
 * silent moves are irregular at infinitely many values. A word may be false, so it finds none.
 */
final class SupersetSearch implements Search {
  private static final Obstacle NO_PROOF =
      Obstacle.gaveUp("the bounds of the silent moves do not prove it");

  private record Widened(CounterGraph graph) implements CounterGraph {
    @Override
    public List<Integer> initial() {
      return graph.initial();
    }

    @Override
    public List<Edge> edges(int control) {
      return graph.edges(control).stream()
          .map(edge -> new Edge(edge.letter(), edge.pairs().upperBound(), edge.target()))
          .toList();
    }

    @Override
    public PeriodicSet accepting(int control) {
      return graph.accepting(control);
    }

    @Override
    public Domain domain() {
      return graph.domain();
    }
  }

  private final CounterGraph graph;
  private final Budget budget;
  private @Nullable Search widened;

  SupersetSearch(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  @Override
  public Outcome<Status> advance(long steps) {
    if (!graph.hasSearchedEdges()) {
      return Outcome.blocked(NO_PROOF);
    }
    if (widened == null) {
      widened = new AcceleratedSearch(new Widened(graph), budget);
    }
    Outcome<Status> status = widened.advance(steps);
    return status.orElse(Status.PAUSED) == Status.FOUND ? Outcome.blocked(NO_PROOF) : status;
  }

  @Override
  public DataWord word() {
    throw new IllegalStateException("a superset has no word");
  }
}
