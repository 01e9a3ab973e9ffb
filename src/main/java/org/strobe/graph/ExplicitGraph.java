package org.strobe.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;

/** A counter graph that is written out, with the edges and accepting values of each state. */
public record ExplicitGraph(
    List<Integer> initial, List<List<Edge>> outgoing, List<PeriodicSet> acceptance, Domain domain)
    implements CounterGraph {
  public ExplicitGraph {
    initial = List.copyOf(initial);
    outgoing = outgoing.stream().<List<Edge>>map(List::copyOf).toList();
    acceptance = List.copyOf(acceptance);
  }

  /** A graph that starts at 0, and has no transient letter. */
  public ExplicitGraph(
      List<Integer> initial, List<List<Edge>> outgoing, List<PeriodicSet> acceptance) {
    this(initial, outgoing, acceptance, Domain.PLAIN);
  }

  /** The same graph, accepting other values. */
  public ExplicitGraph acceptingInstead(List<PeriodicSet> values) {
    return new ExplicitGraph(initial, outgoing, values, domain);
  }

  /**
   * The part of a graph that edges with some pair lead to, renumbered breadth first.
   *
   * @param origins receives, for each new state, the control state that it stands for
   * @throws LimitException past {@code maxSize} states and edges
   */
  public static ExplicitGraph of(
      CounterGraph graph, List<Integer> origins, long maxSize, Budget budget) {
    Numbering<Integer> controls = new Numbering<>();
    List<Integer> initial = graph.initial().stream().map(controls::of).distinct().toList();
    List<List<Edge>> outgoing = new ArrayList<>();
    long size = 0;
    for (int state = 0; state < controls.size(); state++) {
      budget.addState(state);
      List<Edge> edges = new ArrayList<>();
      for (Edge edge : graph.edges(controls.get(state))) {
        budget.tick();
        if (!edge.pairs().isEmpty()) {
          edges.add(new Edge(edge.letter(), edge.pairs(), controls.of(edge.target())));
        }
      }
      outgoing.add(edges);
      size += 1 + edges.size();
      if (size > maxSize) {
        throw Obstacle.tooLarge(
                "the automaton would have more than " + maxSize + " states and transitions")
            .raised();
      }
    }
    origins.addAll(controls.values());
    return new ExplicitGraph(
        initial,
        outgoing,
        controls.values().stream().map(graph::accepting).toList(),
        graph.domain());
  }

  public int size() {
    return outgoing.size();
  }

  @Override
  public List<Edge> edges(int control) {
    return outgoing.get(control);
  }

  @Override
  public PeriodicSet accepting(int control) {
    return acceptance.get(control);
  }

  /** For each state, the fewest letters on a path to one that may accept, whatever the guards. */
  public int[] lettersToAcceptance() {
    List<List<Edge>> incoming = incoming(relation -> relation);
    int[] letters = new int[size()];
    Deque<Integer> pending = new ArrayDeque<>();
    for (int state = 0; state < size(); state++) {
      letters[state] = accepting(state).isEmpty() ? size() : 0;
      if (letters[state] == 0) {
        pending.add(state);
      }
    }
    while (!pending.isEmpty()) {
      int state = pending.remove();
      for (Edge edge : incoming.get(state)) {
        int needed = letters[state] + (edge.isSilent() ? 0 : 1);
        if (needed < letters[edge.target()]) {
          letters[edge.target()] = needed;
          if (edge.isSilent()) {
            pending.addFirst(edge.target());
          } else {
            pending.addLast(edge.target());
          }
        }
      }
    }
    return letters;
  }

  /** The same states, without the edges after which no path leads to acceptance. */
  public ExplicitGraph withoutDeadEnds() {
    int[] letters = lettersToAcceptance();
    List<List<Edge>> kept =
        outgoing.stream()
            .map(edges -> edges.stream().filter(edge -> letters[edge.target()] < size()).toList())
            .toList();
    return new ExplicitGraph(initial, kept, acceptance, domain);
  }

  /**
   * For each state, the edges into it, with their source as their target and their pairs turned.
   */
  public List<List<Edge>> incoming(UnaryOperator<PairSet> turn) {
    List<List<Edge>> incoming = new ArrayList<>();
    outgoing.forEach(unused -> incoming.add(new ArrayList<>()));
    for (int state = 0; state < size(); state++) {
      for (Edge edge : edges(state)) {
        incoming.get(edge.target()).add(new Edge(edge.letter(), turn.apply(edge.pairs()), state));
      }
    }
    return incoming;
  }

  /**
   * The graph that runs backward. It starts in one more state, from which a silent edge leads to
   * each accepting configuration, and it accepts the initial ones. No letter may be transient.
   */
  public ExplicitGraph reversed() {
    Map<PairSet, PairSet> inverses = new HashMap<>();
    List<List<Edge>> incoming =
        incoming(relation -> inverses.computeIfAbsent(relation, PairSet::inverse));
    incoming.add(new ArrayList<>());
    List<PeriodicSet> goals = new ArrayList<>(Collections.nCopies(size() + 1, PeriodicSet.NONE));
    for (int state = 0; state < size(); state++) {
      if (!accepting(state).isEmpty()) {
        incoming
            .get(size())
            .add(new Edge(Edge.SILENT, PeriodicRelation.to(accepting(state)), state));
      }
    }
    initial.forEach(state -> goals.set(state, PeriodicSet.of(domain.start())));
    return new ExplicitGraph(List.of(size()), incoming, goals);
  }
}
