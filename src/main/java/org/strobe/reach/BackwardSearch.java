package org.strobe.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicSet;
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
  private final List<Integer> origins = new ArrayList<>();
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
                      ExplicitGraph.of(graph, origins, steps, budget).reversed(), budget));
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
  public List<PeriodicSet> invariant(int controls) {
    List<PeriodicSet> safe = new ArrayList<>(Collections.nCopies(controls, PeriodicSet.NONE));
    List<PeriodicSet> live = Objects.requireNonNull(backward).values(origins.size());
    for (int state = 0; state < origins.size(); state++) {
      safe.set(origins.get(state), live.get(state).complement());
    }
    return safe;
  }

  @Override
  public DataWord word() {
    return Objects.requireNonNull(backward).walk().toReversedWord(graph.domain().start());
  }
}
