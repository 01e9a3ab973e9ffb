package org.strobe.reach;

import java.util.Collections;
import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.ExplicitGraph;

/** The exact values that each state of a graph can have, or can accept from. */
public final class ValueAnalysis {
  private ValueAnalysis() {}

  /** For each state, the values from which some word is accepted. */
  public static Outcome<List<PeriodicSet>> live(ExplicitGraph graph, long steps, Budget budget) {
    return Outcome.flat(() -> reachable(Forgetting.of(graph, budget).reversed(), steps, budget))
        .map(sets -> sets.subList(0, graph.size()));
  }

  /** For each state, the values that runs reach it with. */
  public static Outcome<List<PeriodicSet>> reachable(
      ExplicitGraph graph, long steps, Budget budget) {
    return Outcome.flat(
        () -> {
          ExplicitGraph endless =
              Forgetting.of(graph, budget)
                  .acceptingInstead(Collections.nCopies(graph.size(), PeriodicSet.NONE));
          AcceleratedSearch accelerated = new AcceleratedSearch(endless, budget);
          SummarySearch summaries = new SummarySearch(endless, budget);
          return RoundRobin.run(List.of(accelerated, summaries), steps)
              .map(
                  winner ->
                      winner.search().equals(accelerated)
                          ? accelerated.values(graph.size())
                          : summaries.values(graph.size()));
        });
  }
}
