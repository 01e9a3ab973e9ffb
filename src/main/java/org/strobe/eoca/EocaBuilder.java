package org.strobe.eoca;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;

/** Collects the states and edges of an eOCA. */
public final class EocaBuilder {
  private final List<String> states = new ArrayList<>();
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final List<PeriodicSet> acceptance = new ArrayList<>();

  public int addState(String name, PeriodicSet accepting) {
    states.add(name);
    outgoing.add(new ArrayList<>(2));
    acceptance.add(accepting);
    return states.size() - 1;
  }

  void acceptAlso(int state, PeriodicSet values) {
    acceptance.set(state, acceptance.get(state).union(values));
  }

  /** An edge whose relation has no block is left out. */
  public void addEdge(int source, String letter, PeriodicRelation relation, int target) {
    if (!relation.blocks().isEmpty()) {
      outgoing.get(source).add(new Edge(letter, relation, target));
    }
  }

  public int size() {
    return states.size();
  }

  public Eoca build(List<Integer> initial) {
    return new Eoca(states, new ExplicitGraph(initial, outgoing, acceptance));
  }
}
