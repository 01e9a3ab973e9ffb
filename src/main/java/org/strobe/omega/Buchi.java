package org.strobe.omega;

import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.bdd.Ints;
import org.strobe.bdd.LeafSearch;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;

/**
 * A nondeterministic automaton that accepts where a run takes infinitely many marked edges. State 0
 * is initial. Each state has a diagram whose leaves are sets of edges. As with a {@link Dfa}, what
 * it does on words that are not well formed means nothing.
 */
final class Buchi {
  /** The marks, from the worst to the best. */
  static final int UNMARKED = 0;

  /** Marked, in a component that also has cycles without a mark. */
  static final int MARKED = 1;

  /** Marked, in a component whose edges all are. */
  static final int STEADY = 2;

  /** The leaf without edges. */
  static final int NO_EDGES = 0;

  private static final int MARK_BITS = 2;

  final Bdd diagram;

  /** Ascending vectors of edges. */
  final Vectors leaves;

  private final int[] roots;

  Buchi(Bdd diagram, Vectors leaves, int[] roots) {
    this.diagram = diagram;
    this.leaves = leaves;
    this.roots = roots;
  }

  static int edge(int target, int mark) {
    return target << MARK_BITS | mark;
  }

  static int target(int edge) {
    return edge >> MARK_BITS;
  }

  static int mark(int edge) {
    return edge & ((1 << MARK_BITS) - 1);
  }

  int states() {
    return roots.length;
  }

  int size() {
    return roots.length + diagram.size();
  }

  int root(int state) {
    return roots[state];
  }

  /** Under a renaming of tracks that keeps their order and their sorts. */
  Buchi renamed(IntUnaryOperator renaming) {
    return new Buchi(diagram.renamed(renaming), leaves, roots);
  }

  /** Whether no edge is just {@link #MARKED}. */
  boolean isWeak() {
    for (int leaf = 0; leaf < leaves.size(); leaf++) {
      for (int edge : leaves.get(leaf)) {
        if (mark(edge) == MARKED) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each state's edges, for the letters that have 0s on the given tracks. */
  int[][] edges(IntPredicate zeroed, Meter meter) {
    LeafSearch search = new LeafSearch(diagram, zeroed, meter);
    int[] lastSource = new int[edge(states(), 0)];
    int[][] edges = new int[states()][];
    for (int state = 0; state < states(); state++) {
      int source = state + 1;
      Ints found = new Ints();
      search.forEach(
          roots[state],
          leaf -> {
            for (int edge : leaves.get(leaf)) {
              if (lastSource[edge] != source) {
                lastSource[edge] = source;
                found.add(edge);
              }
            }
          });
      edges[state] = found.toArray();
    }
    return edges;
  }

  /** The graph of the edges whose marks are no better than the given one. */
  static int[][] targets(int[][] edges, int bestMark) {
    int[][] targets = new int[edges.length][];
    for (int state = 0; state < edges.length; state++) {
      Ints kept = new Ints();
      for (int edge : edges[state]) {
        if (mark(edge) <= bestMark) {
          kept.add(target(edge));
        }
      }
      targets[state] = kept.toArray();
    }
    return targets;
  }
}
