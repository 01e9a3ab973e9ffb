package org.strobe.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;

/** A counter graph that is written out, with the edges and accepting values of each state. */
public record ExplicitGraph(
    List<Integer> initial, List<List<Edge>> outgoing, List<PeriodicSet> acceptance)
    implements CounterGraph {
  public ExplicitGraph {
    initial = List.copyOf(initial);
    outgoing = outgoing.stream().<List<Edge>>map(List::copyOf).toList();
    acceptance = List.copyOf(acceptance);
  }

  /**
   * The part of a graph that edges with some pair lead to, renumbered breadth first.
   *
   * @param origins receives, for each new state, the control state that it stands for
   * @throws TooComplexException past {@code maxSize} states and edges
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
        if (!edge.relation().isEmpty()) {
          edges.add(new Edge(edge.letter(), edge.relation(), controls.of(edge.target())));
        }
      }
      outgoing.add(edges);
      size += 1 + edges.size();
      if (size > maxSize) {
        throw new TooComplexException(
            "the automaton would have more than " + maxSize + " states and transitions");
      }
    }
    origins.addAll(controls.values());
    return new ExplicitGraph(
        initial, outgoing, controls.values().stream().map(graph::accepting).toList());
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

  /**
   * The graph that runs backward. It starts in one more state, from which a silent edge leads to
   * each accepting configuration, and it accepts the initial ones.
   */
  ExplicitGraph reversed() {
    List<List<Edge>> incoming = new ArrayList<>();
    List<PeriodicSet> goals = new ArrayList<>(Collections.nCopies(size() + 1, PeriodicSet.NONE));
    goals.forEach(unused -> incoming.add(new ArrayList<>()));
    Map<Relation, Relation> inverses = new HashMap<>();
    for (int state = 0; state < size(); state++) {
      for (Edge edge : edges(state)) {
        Relation inverse = inverses.computeIfAbsent(edge.relation(), Relation::inverse);
        incoming.get(edge.target()).add(new Edge(edge.letter(), inverse, state));
      }
      if (!accepting(state).isEmpty()) {
        incoming.get(size()).add(new Edge(Edge.SILENT, Relation.to(accepting(state)), state));
      }
    }
    initial.forEach(state -> goals.set(state, PeriodicSet.of(0)));
    return new ExplicitGraph(List.of(size()), incoming, goals);
  }
}
