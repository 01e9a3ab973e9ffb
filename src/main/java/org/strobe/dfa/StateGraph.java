package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;

/**
 * An automaton's transitions as a graph, with some tracks held at 0. The vertices are the states
 * and then the BDD nodes, so its size is the automaton's, and so is the cost of each search.
 */
final class StateGraph {
  private static final int NONE = -1;

  private final int states;

  /** The two successors of vertex v, either of which may be NONE, are at 2v and 2v + 1. */
  private final int[] targets;

  /** The edges into a vertex are a list of indices into targets, linked through nextInto. */
  private final int[] firstInto;

  private final int[] nextInto;

  StateGraph(Dfa dfa, IntPredicate zeroed) {
    Bdd diagram = dfa.diagram();
    states = dfa.states();
    targets = new int[Ints.grown(dfa.size(), 2)];
    nextInto = new int[targets.length];
    firstInto = new int[dfa.size()];
    Arrays.fill(targets, NONE);
    Arrays.fill(firstInto, NONE);
    for (int state = 0; state < states; state++) {
      link(2 * state, dfa.root(state));
    }
    for (int node = 0; node < diagram.size(); node++) {
      link(2 * (states + node), diagram.low(node));
      if (!zeroed.test(diagram.track(node))) {
        link(2 * (states + node) + 1, diagram.high(node));
      }
    }
  }

  private void link(int edge, int reference) {
    int vertex = vertex(reference);
    targets[edge] = vertex;
    nextInto[edge] = firstInto[vertex];
    firstInto[vertex] = edge;
  }

  int size() {
    return firstInto.length;
  }

  int vertex(int reference) {
    return reference < 0 ? ~reference : states + reference;
  }

  /** The vertex that an edge enters, or -1. Edges 2v and 2v + 1 leave vertex v. */
  int target(int edge) {
    return targets[edge];
  }

  /** The first edge into the vertex, or -1. */
  int firstInto(int vertex) {
    return firstInto[vertex];
  }

  /** The next edge into the same vertex, or -1. */
  int nextInto(int edge) {
    return nextInto[edge];
  }

  /** The states among the vertices. */
  BitSet states(BitSet vertices) {
    return vertices.get(0, states);
  }

  /** The vertices with a path to one of the goals. */
  BitSet reaching(BitSet goals) {
    BitSet found = (BitSet) goals.clone();
    Ints open = Ints.of(goals);
    while (open.size() > 0) {
      for (int edge = firstInto[open.removeLast()]; edge != NONE; edge = nextInto[edge]) {
        if (!found.get(edge / 2)) {
          found.set(edge / 2);
          open.add(edge / 2);
        }
      }
    }
    return found;
  }

  /** The vertices with an infinite path that meets allowed states only. */
  BitSet lasting(BitSet allowedStates) {
    return lastingAgainst(allowedStates, vertex -> false);
  }

  /** The same, where an opponent picks the edge at the hostile vertices. */
  BitSet lastingAgainst(BitSet allowedStates, IntPredicate hostile) {
    byte[] exits = new byte[size()];
    Ints doomed = new Ints();
    for (int vertex = 0; vertex < size(); vertex++) {
      if (vertex >= states || allowedStates.get(vertex)) {
        for (int edge = 2 * vertex; edge <= 2 * vertex + 1; edge++) {
          if (targets[edge] != NONE) {
            exits[vertex]++;
          }
        }
      }
      if (exits[vertex] == 0) {
        doomed.add(vertex);
      } else if (hostile.test(vertex)) {
        exits[vertex] = 1;
      }
    }
    while (doomed.size() > 0) {
      int vertex = doomed.removeLast();
      for (int edge = firstInto[vertex]; edge != NONE; edge = nextInto[edge]) {
        if (exits[edge / 2] > 0 && --exits[edge / 2] == 0) {
          doomed.add(edge / 2);
        }
      }
    }
    BitSet lasting = new BitSet(size());
    for (int vertex = 0; vertex < size(); vertex++) {
      if (exits[vertex] > 0) {
        lasting.set(vertex);
      }
    }
    return lasting;
  }
}
