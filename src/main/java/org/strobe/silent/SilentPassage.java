package org.strobe.silent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.passage.Passage;
import org.strobe.reach.Emptiness;
import org.strobe.reach.ValueAnalysis;
import org.strobe.strategy.ClosureStrategy;
import org.strobe.strategy.Engine;
import org.strobe.strategy.SearchStrategy;

/**
 * Silent moves and then a letter, searched from the values that are asked about. It keeps no state
 * between searches.
 */
final class SilentPassage implements Passage {
  private final ExplicitGraph graph;
  private final PeriodicRelation lowerBound;
  private final PeriodicRelation upperBound;
  private final boolean fewValues;
  private final Supplier<Budget> budgets;

  /** The graph's entry is state 0. Each search asks for the budget that it runs under. */
  SilentPassage(
      ExplicitGraph graph,
      PeriodicRelation lowerBound,
      PeriodicRelation upperBound,
      boolean fewValues,
      Supplier<Budget> budgets) {
    this.fewValues = fewValues;
    this.graph = graph;
    this.lowerBound = lowerBound;
    this.upperBound = upperBound;
    this.budgets = budgets;
  }

  /** A graph whose first state is the entry, and whose last the exit. */
  static ExplicitGraph graphOf(List<List<Edge>> edges) {
    List<PeriodicSet> accepting =
        new ArrayList<>(Collections.nCopies(edges.size(), PeriodicSet.NONE));
    accepting.set(edges.size() - 1, PeriodicSet.ALL);
    return new ExplicitGraph(List.of(0), edges, accepting);
  }

  /** A superset of the values at the exit of such a graph. */
  static PeriodicSet range(ExplicitGraph graph, Budget budget) {
    return ValueAnalysis.bounds(between(graph, PeriodicSet.ALL, PeriodicSet.NONE), budget)
        .get(graph.size() - 1);
  }

  @Override
  public ExplicitGraph graph() {
    return graph;
  }

  @Override
  public PeriodicRelation lowerBound() {
    return lowerBound;
  }

  @Override
  public PeriodicRelation upperBound() {
    return upperBound;
  }

  @Override
  public Passage inverse() {
    int exit = graph.size() - 1;
    List<List<Edge>> edges =
        Stream.<List<Edge>>generate(ArrayList::new).limit(graph.size()).toList();
    for (int state = 0; state < exit; state++) {
      for (Edge edge : graph.edges(state)) {
        edges
            .get(exit - edge.target())
            .add(new Edge(Edge.SILENT, edge.pairs().inverse(), exit - state));
      }
    }
    return new SilentPassage(
        graphOf(edges), lowerBound.inverse(), upperBound.inverse(), fewValues, budgets);
  }

  @Override
  public boolean contains(long value, long next, Meter meter) {
    if (lowerBound.contains(value, next) || !upperBound.contains(value, next)) {
      return lowerBound.contains(value, next);
    }
    return leads(PeriodicSet.of(value), PeriodicSet.of(next), meter);
  }

  /** Whether it leads from one of some values to one of some others. */
  boolean leads(PeriodicSet from, PeriodicSet to, Meter meter) {
    return counted(
        meter,
        own ->
            Emptiness.hasAWord(
                between(graph, from, to),
                fewValues ? SearchStrategy.FOR_FEW_VALUES : Engine.AUTO.searches(),
                ClosureStrategy.STEPS_FOR_A_SEARCH,
                own));
  }

  @Override
  public PeriodicSet image(PeriodicSet values, Meter meter) {
    return values.isEmpty()
        ? values
        : counted(
                meter,
                own ->
                    ValueAnalysis.reachable(
                        between(graph, values, PeriodicSet.NONE),
                        fewValues ? SearchStrategy.FOR_FEW_VALUES : SearchStrategy.FOR_VALUES,
                        ClosureStrategy.STEPS_FOR_A_SEARCH,
                        own))
            .get(graph.size() - 1);
  }

  private <T> T counted(Meter meter, Function<Meter, Outcome<T>> search) {
    Meter own = Meter.of(budgets.get());
    Outcome<T> outcome = search.apply(own);
    meter.count(
        Math.min(
            ClosureStrategy.LEAST_COST_OF_A_SEARCH + own.spent(),
            ClosureStrategy.MOST_COST_OF_A_SEARCH));
    return outcome.orElseThrow(irregular -> Passage.IRREGULAR.raised());
  }

  /**
   * The values at which the entry can be left. They may be finite where those asked about are not.
   */
  private static PeriodicSet usable(ExplicitGraph graph) {
    return PeriodicSet.unionOf(
        graph.edges(0).stream().map(edge -> edge.pairs().preimage(PeriodicSet.ALL)).toList());
  }

  /** The graph with one more state, from which it is entered at the given values. */
  private static ExplicitGraph between(
      ExplicitGraph graph, PeriodicSet atTheEntry, PeriodicSet atTheExit) {
    List<List<Edge>> edges = new ArrayList<>(graph.outgoing());
    PeriodicSet entering = atTheEntry.isFinite() ? atTheEntry : atTheEntry.intersect(usable(graph));
    edges.add(List.of(new Edge(Edge.SILENT, PeriodicRelation.to(entering), 0)));
    List<PeriodicSet> accepting =
        new ArrayList<>(Collections.nCopies(edges.size(), PeriodicSet.NONE));
    accepting.set(graph.size() - 1, atTheExit);
    return new ExplicitGraph(List.of(graph.size()), edges, accepting);
  }
}
