package org.strobe.reach;

import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.DataWord;
import org.strobe.strategy.SearchStrategy;

/**
 * The accelerating search, run from the accepting configurations back to the start. It often ends
 * at once where the reachable values are irregular but the dangerous ones are not.
 */
final class BackwardSearch implements Search {

  private final CounterGraph graph;
  private final Budget budget;
  private @Nullable AcceleratedSearch backward;

  BackwardSearch(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  @Override
  public Outcome<Status> advance(long steps) {
    if (backward == null) {
      Outcome<AcceleratedSearch> started =
          Outcome.of(
              () ->
                  new AcceleratedSearch(
                      ExplicitGraph.of(graph, new ArrayList<>(), steps, budget).reversed(),
                      budget));
      if (!started.isDone()) {
        return steps > SearchStrategy.BACKWARD_GRAPH
            ? Outcome.blocked(started.obstacle().orElseThrow())
            : Outcome.done(Status.PAUSED);
      }
      backward = started.orRaise();
    }
    return backward.advance(steps);
  }

  @Override
  public DataWord word() {
    return Objects.requireNonNull(backward).walk().toReversedWord(graph.domain().start());
  }
}
