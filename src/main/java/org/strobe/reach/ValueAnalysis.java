package org.strobe.reach;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;

/** The exact values that each state of a graph can have, or can accept from. */
public final class ValueAnalysis {
  private ValueAnalysis() {}

  /** For each state, the values from which some word is accepted. */
  public static List<PeriodicSet> live(ExplicitGraph graph, Budget budget) {
    return live(graph, Checked.UNBOUNDED, budget).orElseThrow();
  }

  /** Like {@link #live(ExplicitGraph, Budget)}, but nothing if that takes more effort. */
  public static Optional<List<PeriodicSet>> live(ExplicitGraph graph, long effort, Budget budget) {
    return reachable(graph.reversed(), effort, budget).map(sets -> sets.subList(0, graph.size()));
  }

  /** For each state, the values that runs reach it with, or nothing if that takes more effort. */
  public static Optional<List<PeriodicSet>> reachable(
      ExplicitGraph graph, long effort, Budget budget) {
    ExplicitGraph endless =
        new ExplicitGraph(
            graph.initial(), graph.outgoing(), Collections.nCopies(graph.size(), PeriodicSet.NONE));
    AcceleratedSearch accelerated = new AcceleratedSearch(endless, budget);
    SummarySearch summaries = new SummarySearch(endless, budget);
    return Turns.take(List.of(accelerated, summaries), effort)
        .map(
            winner ->
                winner.search().equals(accelerated)
                    ? accelerated.values(graph.size())
                    : summaries.values(graph.size()));
  }
}
