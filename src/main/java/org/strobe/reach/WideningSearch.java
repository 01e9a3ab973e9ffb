package org.strobe.reach;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Widening;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Edge;
import org.strobe.machine.DataWord;
import org.strobe.strategy.SearchStrategy;

/**
 * Tries to prove emptiness with an invariant that may be too large: one progression for each
 * control state. It settles cases where the reachable values are irregular in a way that does not
 * matter, and gives up if the invariant accepts, so it never finds a word.
 */
final class WideningSearch implements Search {

  private final CounterGraph graph;
  private final IntFunction<PeriodicSet> possible;
  private final Meter meter;
  private final Map<Integer, PeriodicSet> invariant = new HashMap<>();
  private final Map<Integer, Integer> changes = new HashMap<>();
  private final Set<Integer> pending = new LinkedHashSet<>();

  WideningSearch(CounterGraph graph, Budget budget) {
    this(graph, control -> PeriodicSet.ALL, budget);
  }

  /**
   * A bound that moves jumps to the end of what an edge can bring from the values that are {@code
   * possible} at its source.
   */
  WideningSearch(CounterGraph graph, IntFunction<PeriodicSet> possible, Budget budget) {
    this.possible = possible;
    this.graph = graph;
    this.meter = Meter.of(budget);
    for (int control : graph.initial()) {
      invariant.put(control, PeriodicSet.of(graph.domain().start()));
      pending.add(control);
    }
  }

  @Override
  public Outcome<Status> advance(long steps) {
    while (!pending.isEmpty()) {
      if (meter.spent() > steps) {
        return Outcome.done(Status.PAUSED);
      }
      int control = pending.iterator().next();
      pending.remove(control);
      PeriodicSet values = invariant.getOrDefault(control, PeriodicSet.NONE);
      if (values.meets(graph.accepting(control))) {
        return Outcome.blocked(Obstacle.gaveUp("no single progression proves it"));
      }
      for (Edge edge : graph.edges(control)) {
        meter.count(1);
        edge.pairs()
            .partImages()
            .forEach(part -> include(edge.target(), part, values, possible.apply(control)));
      }
    }
    return Outcome.done(Status.EXHAUSTED);
  }

  /** The first few changes only take the hull, since most bounds come to rest by themselves. */
  private void include(
      int control, UnaryOperator<PeriodicSet> part, PeriodicSet sources, PeriodicSet allSources) {
    PeriodicSet before = invariant.getOrDefault(control, PeriodicSet.NONE);
    PeriodicSet image = part.apply(sources);
    if (!before.containsAll(image)) {
      boolean early =
          changes.merge(control, 1, Integer::sum) <= SearchStrategy.CHANGES_BEFORE_WIDENING;
      invariant.put(
          control,
          Widening.of(before, image, early ? image : part.apply(allSources.union(sources))));
      pending.add(control);
    }
  }

  /** Once exhausted, a superset of a control state's values. */
  @Override
  public List<PeriodicSet> invariant(int controls) {
    return IntStream.range(0, controls)
        .mapToObj(control -> invariant.getOrDefault(control, PeriodicSet.NONE))
        .toList();
  }

  @Override
  public DataWord word() {
    throw new IllegalStateException("an invariant has no word");
  }
}
