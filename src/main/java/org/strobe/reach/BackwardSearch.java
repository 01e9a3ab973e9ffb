package org.strobe.reach;

import java.util.ArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.machine.Word;

/**
 * The accelerating search, run from the accepting configurations back to the start. It often ends
 * at once where the reachable values are irregular but the dangerous ones are not.
 */
final class BackwardSearch implements Search {
  private static final long MAX_GRAPH = 200_000;

  private final CounterGraph graph;
  private final Budget budget;
  private @Nullable AcceleratedSearch backward;

  BackwardSearch(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
  }

  @Override
  public Status advance(long effort) {
    if (backward == null) {
      try {
        ExplicitGraph whole = ExplicitGraph.of(graph, new ArrayList<>(), effort, budget);
        backward = new AcceleratedSearch(whole.reversed(), budget);
      } catch (TooComplexException tooLarge) {
        if (effort > MAX_GRAPH) {
          throw tooLarge;
        }
        return Status.PAUSED;
      }
    }
    return backward.advance(effort);
  }

  @Override
  public Word word() {
    return Objects.requireNonNull(backward).walk().toReversedWord();
  }
}
