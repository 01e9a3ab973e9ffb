package org.strobe.eoca;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;

/** Collects the states and edges of an eOCA. */
public final class EocaBuilder {
  private final List<String> states = new ArrayList<>();
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final List<PeriodicSet> acceptance = new ArrayList<>();

  private final Domain domain;
  private long edges;

  public EocaBuilder(Domain domain) {
    this.domain = domain;
  }

  public int addState(String name, PeriodicSet accepting) {
    states.add(name);
    outgoing.add(new ArrayList<>(2));
    acceptance.add(accepting);
    return states.size() - 1;
  }

  void acceptAlso(int state, PeriodicSet values) {
    acceptance.set(state, acceptance.get(state).union(values));
  }

  /** An edge whose pairs have no part is left out. */
  public void addEdge(int source, String letter, PairSet pairs, int target) {
    if (!pairs.hasNoParts()) {
      outgoing.get(source).add(new Edge(letter, pairs, target));
      edges++;
    }
  }

  /** Adds another eOCA's states after those that are there, and returns the number of its first. */
  public int addAll(Eoca other) {
    int offset = size();
    for (int state = 0; state < other.size(); state++) {
      addState(other.states().get(state), other.accepting(state));
      for (Edge edge : other.edges(state)) {
        addEdge(offset + state, edge.letter(), edge.pairs(), offset + edge.target());
      }
    }
    return offset;
  }

  public long edges() {
    return edges;
  }

  public int size() {
    return states.size();
  }

  public Eoca build(List<Integer> initial) {
    return new Eoca(states, new ExplicitGraph(initial, outgoing, acceptance, domain));
  }
}
