package org.strobe.reach;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.Effort;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.strategy.ClosureStrategy;
import org.strobe.strategy.SearchStrategy;

/** The values that each state of a graph can have, or can accept from. */
public final class ValueAnalysis {

  private ValueAnalysis() {}

  /** For each state, exactly the values from which some word is accepted. */
  public static Outcome<List<PeriodicSet>> live(ExplicitGraph graph, long steps, Budget budget) {
    return Outcome.flat(() -> reachable(Forgetting.of(graph, budget).reversed(), steps, budget))
        .map(sets -> sets.subList(0, graph.size()));
  }

  /** For each state, exactly the values that runs reach it with. */
  public static Outcome<List<PeriodicSet>> reachable(
      ExplicitGraph graph, long steps, Budget budget) {
    Meter meter = Meter.of(budget);
    Outcome<List<PeriodicSet>> regular =
        reachable(
            graph,
            List.of(SearchStrategy.Method.ACCELERATION),
            Math.min(steps, SearchStrategy.STEPS_FOR_REGULAR_VALUES),
            meter);
    if (regular.isDone()) {
      return regular;
    }
    boolean few =
        bounds(graph, budget).stream().allMatch(bound -> bound.max() <= ClosureStrategy.FEW_VALUES);
    return reachable(
        graph, few ? SearchStrategy.FOR_FEW_VALUES : SearchStrategy.FOR_VALUES, steps, meter);
  }

  /** The same, by searches that know exact values, with their steps counted. */
  public static Outcome<List<PeriodicSet>> reachable(
      ExplicitGraph graph, List<SearchStrategy.Method> methods, long steps, Meter meter) {
    return Outcome.flat(
        () -> {
          RoundRobin turns =
              new RoundRobin(endless(graph, meter.budget()), methods, steps, meter.budget());
          Outcome<RoundRobin.Winner> winner = turns.run();
          meter.count(turns.steps());
          return winner.map(ended -> ended.search().values(graph.size()));
        });
  }

  /**
   * If a short search finds no pattern in the values: the letter that most often brought new ones,
   * or could not be followed.
   */
  public static Optional<String> mostIrregularLetter(
      ExplicitGraph graph, long steps, Budget budget) {
    Map<String, Integer> troubles = new LinkedHashMap<>();
    AcceleratedSearch search = new AcceleratedSearch(endless(graph, budget), budget);
    search.watch(edge -> troubles.merge(edge.letter(), 1, Integer::sum));
    return Outcome.flat(() -> search.advance(steps)).orElse(Search.Status.PAUSED)
            == Search.Status.EXHAUSTED
        ? Optional.empty()
        : troubles.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
  }

  /**
   * For each state, one arithmetic progression that holds all values that runs reach it with. About
   * linear. Where the guards' periods clash, only their ends count.
   */
  public static List<PeriodicSet> bounds(ExplicitGraph graph, Budget budget) {
    return Effort.within(
            ClosureStrategy.PIECES_FOR_FEW_VALUES, () -> widened(endless(graph, budget), budget))
        .orElseGet(
            clash ->
                Outcome.of(() -> widened(coarse(endless(graph, budget)), budget))
                    .orElse(Collections.nCopies(graph.size(), PeriodicSet.ALL)));
  }

  /**
   * A loop that keeps the value also keeps a bound from being narrowed, so widening runs again
   * within the first bounds.
   */
  private static List<PeriodicSet> widened(ExplicitGraph graph, Budget budget) {
    List<PeriodicSet> first = widened(graph, state -> PeriodicSet.ALL, budget);
    return first.stream().allMatch(PeriodicSet::isFinite)
        ? first
        : widened(graph, state -> first.get(state).filledIn(), budget);
  }

  private static List<PeriodicSet> widened(
      ExplicitGraph graph, IntFunction<PeriodicSet> possible, Budget budget) {
    WideningSearch search = new WideningSearch(graph, possible, budget);
    search.advance(Checked.UNBOUNDED).orRaise();
    return narrowed(graph, search.invariant(graph.size()));
  }

  private static ExplicitGraph coarse(ExplicitGraph graph) {
    List<List<Edge>> edges =
        graph.outgoing().stream()
            .map(own -> own.stream().map(ValueAnalysis::coarse).toList())
            .toList();
    return new ExplicitGraph(graph.initial(), edges, graph.acceptance(), graph.domain());
  }

  private static Edge coarse(Edge edge) {
    return edge.pairs().upperBound() instanceof PeriodicRelation relation
        ? new Edge(
            edge.letter(),
            PeriodicRelation.of(relation.blocks().stream().map(Block::filledIn).toList()),
            edge.target())
        : edge;
  }

  /**
   * Widening overshoots. A state has no higher value than its edges bring, and one that turns
   * finite passes that on.
   */
  private static List<PeriodicSet> narrowed(ExplicitGraph graph, List<PeriodicSet> widened) {
    List<PeriodicSet> bounds = new ArrayList<>(widened);
    List<List<Edge>> incoming = graph.incoming(pairs -> pairs);
    Set<Integer> initial = Set.copyOf(graph.initial());
    Deque<Integer> pending = new ArrayDeque<>(IntStream.range(0, graph.size()).boxed().toList());
    while (!pending.isEmpty()) {
      int state = pending.remove();
      long highest = initial.contains(state) ? graph.domain().start() : -1;
      for (Edge edge : incoming.get(state)) {
        highest = Math.max(highest, edge.pairs().image(bounds.get(edge.target())).max());
      }
      if (highest < bounds.get(state).max()) {
        if (!bounds.get(state).isFinite()) {
          graph.edges(state).forEach(edge -> pending.add(edge.target()));
        }
        bounds.set(state, bounds.get(state).intersect(PeriodicSet.range(0, highest)));
      }
    }
    return bounds;
  }

  private static ExplicitGraph endless(ExplicitGraph graph, Budget budget) {
    return Forgetting.of(graph, budget)
        .acceptingInstead(Collections.nCopies(graph.size(), PeriodicSet.NONE));
  }
}
