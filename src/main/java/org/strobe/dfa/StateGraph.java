package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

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
    Ints open = listOf(goals);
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

  /** The vertices with a path from one of the sources. */
  BitSet reachedFrom(BitSet sources) {
    BitSet found = (BitSet) sources.clone();
    Ints open = listOf(sources);
    while (open.size() > 0) {
      int vertex = open.removeLast();
      for (int edge = 2 * vertex; edge <= 2 * vertex + 1; edge++) {
        if (targets[edge] != NONE && !found.get(targets[edge])) {
          found.set(targets[edge]);
          open.add(targets[edge]);
        }
      }
    }
    return found;
  }

  /** The vertices with an infinite path that meets allowed states only. */
  BitSet lasting(BitSet allowedStates) {
    return lasting(allowedStates, new int[size()]);
  }

  /** The same, for paths that also stay within one of the given parts. */
  BitSet lasting(BitSet allowedStates, int[] parts) {
    return lasting(allowedStates, parts, vertex -> false);
  }

  /** The same, where an opponent picks the edge at the hostile vertices. */
  BitSet lastingAgainst(BitSet allowedStates, IntPredicate hostile) {
    return lasting(allowedStates, new int[size()], hostile);
  }

  private BitSet lasting(BitSet allowedStates, int[] parts, IntPredicate hostile) {
    byte[] exits = new byte[size()];
    Ints doomed = new Ints();
    for (int vertex = 0; vertex < size(); vertex++) {
      if (vertex >= states || allowedStates.get(vertex)) {
        for (int edge = 2 * vertex; edge <= 2 * vertex + 1; edge++) {
          if (targets[edge] != NONE && parts[targets[edge]] == parts[vertex]) {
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
        if (parts[edge / 2] == parts[vertex] && exits[edge / 2] > 0 && --exits[edge / 2] == 0) {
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

  /** Each vertex's strongly connected component; no edge leads to one with a higher number. */
  int[] components() {
    int[] component = new int[size()];
    Arrays.fill(component, NONE);
    int[] finished = finishingOrder();
    int count = 0;
    Ints open = new Ints();
    for (int i = size() - 1; i >= 0; i--) {
      if (component[finished[i]] != NONE) {
        continue;
      }
      component[finished[i]] = count;
      open.add(finished[i]);
      while (open.size() > 0) {
        int vertex = open.removeLast();
        for (int edge = 2 * vertex; edge <= 2 * vertex + 1; edge++) {
          if (targets[edge] != NONE && component[targets[edge]] == NONE) {
            component[targets[edge]] = count;
            open.add(targets[edge]);
          }
        }
      }
      count++;
    }
    return component;
  }

  /** The first pass of Kosaraju's algorithm, against the edges. */
  private int[] finishingOrder() {
    int[] pending = firstInto.clone();
    BitSet seen = new BitSet(size());
    Ints finished = new Ints();
    Ints path = new Ints();
    for (int start = 0; start < size(); start = seen.nextClearBit(start)) {
      seen.set(start);
      path.add(start);
      while (path.size() > 0) {
        int vertex = path.get(path.size() - 1);
        int edge = pending[vertex];
        if (edge == NONE) {
          finished.add(path.removeLast());
        } else {
          pending[vertex] = nextInto[edge];
          if (!seen.get(edge / 2)) {
            seen.set(edge / 2);
            path.add(edge / 2);
          }
        }
      }
    }
    return finished.toArray();
  }

  private static Ints listOf(BitSet set) {
    Ints list = new Ints();
    for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
      list.add(member);
    }
    return list;
  }
}
