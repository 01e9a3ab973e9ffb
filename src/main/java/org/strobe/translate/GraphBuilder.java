package org.strobe.translate;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.reach.Edge;
import org.strobe.reach.ExplicitGraph;

/** Collects the states and edges of an eOCA. */
final class GraphBuilder {
  private final List<String> states = new ArrayList<>();
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final List<PeriodicSet> acceptance = new ArrayList<>();

  int addState(String name, PeriodicSet accepting) {
    states.add(name);
    outgoing.add(new ArrayList<>(2));
    acceptance.add(accepting);
    return states.size() - 1;
  }

  void acceptAlso(int state, PeriodicSet values) {
    acceptance.set(state, acceptance.get(state).union(values));
  }

  /** An edge whose relation has no block is left out. */
  void addEdge(int source, String letter, Relation relation, int target) {
    if (!relation.blocks().isEmpty()) {
      outgoing.get(source).add(new Edge(letter, relation, target));
    }
  }

  int size() {
    return states.size();
  }

  Eoca build(List<Integer> initial) {
    return new Eoca(states, new ExplicitGraph(initial, outgoing, acceptance));
  }
}
