package org.strobe.silent;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.strobe.arith.Block;
import org.strobe.arith.Composition;
import org.strobe.arith.Effort;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Outcome;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.passage.Passage;
import org.strobe.passage.SearchedPairs;
import org.strobe.strategy.ClosureStrategy;

/** Folds the silent moves from a state into the letters and the acceptance that follow them. */
public final class SilentFolding {
  /**
   * A state without silent moves. An edge that is searched has no other with its letter and target.
   */
  public record Folded(List<Edge> edges, PeriodicSet accepting) {}

  private record Goal(String letter, int target) {}

  private final ExplicitGraph graph;
  private final SilentClosure closure;
  private final Purpose purpose;
  private final Budget budget;

  public SilentFolding(ExplicitGraph graph, Purpose purpose, Budget budget) {
    this.graph = graph;
    this.purpose = purpose;
    this.budget = budget;
    closure = new SilentClosure(graph, purpose, budget);
  }

  public boolean hasSilentMoves(int state) {
    return !closure.moves(state).isEmpty();
  }

  /**
   * Whether runs are sure to have few values in a state, and in those that its silent moves lead
   * to.
   */
  public boolean hasFewValues(int state) {
    return closure.hasFewValues(state);
  }

  public Folded from(int source) {
    return Outcome.flat(() -> closed(source))
        .orElseGet(
            irregular -> {
              if (purpose == Purpose.WRITING) {
                throw irregular.raised();
              }
              budget.credit(ClosureStrategy.Method.SEARCH);
              return new Folded(searchedEdges(source), acceptedFrom(source, closure.bound(source)));
            });
  }

  /** A small result is used as it is, without asking how many values there are. */
  private Outcome<Folded> closed(int source) {
    Map<Integer, PeriodicRelation> relations = closure.from(source).orRaise();
    Outcome<Folded> quick =
        Effort.within(ClosureStrategy.PIECES_FOR_FEW_VALUES, () -> folded(relations));
    if (quick.value().filter(SilentFolding::isSmall).isPresent()) {
      return quick;
    }
    if (closure.hasFewValues(source)) {
      return Outcome.blocked(Passage.IRREGULAR);
    }
    return quick.isDone() ? quick : Effort.within(closure.effort(source), () -> folded(relations));
  }

  private static boolean isSmall(Folded folded) {
    for (Edge edge : folded.edges()) {
      if (edge.relation().blocks().stream().mapToLong(Block::size).sum()
          > ClosureStrategy.CLOSURE_OF_FEW_VALUES) {
        return false;
      }
    }
    return true;
  }

  /** Those of the given values from which silent moves lead to acceptance. It needs no closure. */
  public PeriodicSet acceptedFrom(int source, PeriodicSet values) {
    if (graph.accepting(source).containsAll(values)) {
      return graph.accepting(source);
    }
    ExplicitGraph way =
        wayFrom(
            source,
            state ->
                List.of(
                    PeriodicRelation.of(
                        Block.move(closure.inRange(state, graph.accepting(state)), 0))));
    SilentPassage passage =
        new SilentPassage(
            way,
            PeriodicRelation.NONE,
            PeriodicRelation.ALL,
            closure.hasFewValues(source),
            () -> budget);
    if (values.isSingle()) {
      return passage.leads(values, PeriodicSet.ALL, Meter.of(budget)) ? values : PeriodicSet.NONE;
    }
    return passage.inverse().image(PeriodicSet.ALL, Meter.of(budget));
  }

  private Folded folded(Map<Integer, PeriodicRelation> relations) {
    List<Edge> edges = new ArrayList<>();
    List<PeriodicSet> accepting = new ArrayList<>();
    relations.forEach(
        (state, silently) -> {
          accepting.add(silently.preimage(graph.accepting(state)));
          for (Edge edge : graph.edges(state)) {
            budget.tick();
            PairSet both =
                edge.isSilent() ? PeriodicRelation.NONE : silently.then(edge.relation(), budget);
            if (!both.hasNoParts()) {
              edges.add(new Edge(edge.letter(), both, edge.target()));
            }
          }
        });
    return new Folded(edges, PeriodicSet.unionOf(accepting));
  }

  private List<Edge> searchedEdges(int source) {
    StateSet region = closure.region(source);
    Set<Goal> goals = new LinkedHashSet<>();
    for (int index = 0; index < region.size(); index++) {
      graph.edges(region.get(index)).stream()
          .filter(edge -> !edge.isSilent())
          .forEach(edge -> goals.add(new Goal(edge.letter(), edge.target())));
    }
    Map<Integer, PeriodicRelation> some =
        closure.withinBounds(source, Precision.CAUTIOUS).orElse(Map.of());
    Outcome<Map<Integer, PeriodicRelation>> generous =
        closure.withinBounds(source, Precision.GENEROUS);
    Outcome<Map<Integer, PeriodicRelation>> all =
        generous.isDone() ? generous : closure.withinBounds(source, Precision.COARSE);
    List<Edge> edges = new ArrayList<>();
    for (Goal goal : goals) {
      ExplicitGraph way = wayFrom(source, state -> toward(goal, state));
      Block possible =
          new Block(
              closure.bound(source),
              closure.bound(goal.target()).intersect(SilentPassage.range(way, budget).filledIn()),
              Shifts.ALL);
      PeriodicRelation upper =
          Effort.within(
                  ClosureStrategy.PIECES_FOR_FEW_VALUES,
                  () -> upperBound(all.orRaise(), goal, possible))
              .orElse(PeriodicRelation.of(possible));
      Passage passage =
          new SilentPassage(
              way,
              Effort.within(ClosureStrategy.PIECES_FOR_FEW_VALUES, () -> lowerBound(some, goal))
                  .orElse(PeriodicRelation.NONE),
              upper,
              closure.hasFewValues(source),
              purpose == Purpose.MONITORING ? Budget::unlimited : () -> budget);

      if (!upper.hasNoParts()) {
        edges.add(new Edge(goal.letter(), SearchedPairs.of(passage), goal.target()));
      }
    }
    return edges;
  }

  private PeriodicRelation lowerBound(Map<Integer, PeriodicRelation> relations, Goal goal) {
    List<Block> blocks = new ArrayList<>();
    forEachPair(
        relations,
        goal,
        (silently, last) ->
            blocks.addAll(
                Outcome.of(() -> Composition.exact(silently, last, 1, budget)).orElse(List.of())));
    blocks.removeIf(block -> block.size() > ClosureStrategy.BLOCK_OF_A_BOUND);
    return PeriodicRelation.of(blocks);
  }

  private PeriodicRelation upperBound(
      Map<Integer, PeriodicRelation> relations, Goal goal, Block possible) {
    List<Block> blocks = new ArrayList<>();
    forEachPair(
        relations,
        goal,
        (silently, last) -> blocks.add(Composition.generous(silently, last).intersect(possible)));
    return PeriodicRelation.of(blocks);
  }

  private void forEachPair(
      Map<Integer, PeriodicRelation> relations, Goal goal, BiConsumer<Block, Block> action) {
    relations.forEach(
        (state, silently) -> {
          for (Edge edge : graph.edges(state)) {
            for (Block last : leadsTo(goal, edge) ? edge.relation().blocks() : List.<Block>of()) {
              Block bounded =
                  last.intersect(new Block(closure.bound(state), PeriodicSet.ALL, Shifts.ALL));
              silently.blocks().forEach(block -> action.accept(block, bounded));
            }
          }
        });
  }

  private List<PairSet> toward(Goal goal, int state) {
    return graph.edges(state).stream()
        .filter(edge -> leadsTo(goal, edge))
        .map(Edge::pairs)
        .toList();
  }

  private static boolean leadsTo(Goal goal, Edge edge) {
    return edge.target() == goal.target() && edge.letter().equals(goal.letter());
  }

  /**
   * The graph of a passage: an entry, the states of the source's region that lead on to the exit,
   * and the exit.
   */
  private ExplicitGraph wayFrom(int source, IntFunction<List<PairSet>> exits) {
    StateSet region = closure.region(source);
    Numbering<Integer> states = new Numbering<>();
    states.of(-1);
    int exit = region.size() + 1;
    List<List<Edge>> edges = new ArrayList<>();
    edges.add(
        List.of(
            new Edge(
                Edge.SILENT,
                PeriodicRelation.of(Block.move(closure.bound(source), 0)),
                states.of(source))));
    while (edges.size() < states.size()) {
      int state = states.get(edges.size());
      List<Edge> own = new ArrayList<>();
      for (SilentMove move : closure.boundedMoves(state)) {
        own.add(new Edge(Edge.SILENT, PeriodicRelation.of(move.block()), states.of(move.target())));
      }
      exits.apply(state).stream()
          .filter(pairs -> !pairs.hasNoParts())
          .forEach(pairs -> own.add(new Edge(Edge.SILENT, pairs, exit)));
      edges.add(own);
    }
    edges.addAll(Collections.nCopies(exit + 1 - edges.size(), List.of()));
    return SilentPassage.graphOf(edges).withoutDeadEnds();
  }
}
