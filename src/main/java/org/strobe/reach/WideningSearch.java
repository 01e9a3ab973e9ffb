package org.strobe.reach;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Widening;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;
import org.strobe.machine.Word;

/**
 * Tries to prove emptiness with an invariant that may be too large: one progression for each
 * control state. It settles cases where the reachable values are irregular in a way that does not
 * matter, and gives up if the invariant accepts, so it never finds a word.
 */
final class WideningSearch implements Search {
  private static final int CHANGES_BEFORE_WIDENING = 3;

  private final CounterGraph graph;
  private final Budget budget;
  private final Map<Integer, PeriodicSet> invariant = new HashMap<>();
  private final Map<Integer, Integer> changes = new HashMap<>();
  private final Set<Integer> pending = new LinkedHashSet<>();
  private long spent;

  WideningSearch(CounterGraph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    for (int control : graph.initial()) {
      invariant.put(control, PeriodicSet.of(0));
      pending.add(control);
    }
  }

  @Override
  public Status advance(long effort) {
    while (!pending.isEmpty()) {
      if (spent > effort) {
        return Status.PAUSED;
      }
      int control = pending.iterator().next();
      pending.remove(control);
      PeriodicSet values = invariant.getOrDefault(control, PeriodicSet.NONE);
      if (values.meets(graph.accepting(control))) {
        throw new TooComplexException("no single progression proves it");
      }
      for (Edge edge : graph.edges(control)) {
        budget.tick();
        spent++;
        edge.relation().blocks().forEach(block -> include(edge.target(), block, values));
      }
    }
    return Status.EXHAUSTED;
  }

  /** The first few changes only take the hull, since most bounds come to rest by themselves. */
  private void include(int control, Block block, PeriodicSet sources) {
    PeriodicSet before = invariant.getOrDefault(control, PeriodicSet.NONE);
    PeriodicSet image = block.image(sources);
    if (!before.containsAll(image)) {
      boolean early = changes.merge(control, 1, Integer::sum) <= CHANGES_BEFORE_WIDENING;
      invariant.put(
          control, Widening.of(before, image, early ? image : block.image(PeriodicSet.ALL)));
      pending.add(control);
    }
  }

  @Override
  public Word word() {
    throw new IllegalStateException("an invariant has no word");
  }
}
