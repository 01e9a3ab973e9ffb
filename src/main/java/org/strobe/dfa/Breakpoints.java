package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.strobe.budget.Meter;

/**
 * Projects an automaton that is read in the limit, where the result can be read so too.
 *
 * <p>Guessing the bound tracks gives a co-Büchi automaton. Miyano and Hayashi's construction makes
 * it deterministic: beside the set of all runs it keeps those that have stayed in accepting states,
 * and starts afresh at each breakpoint, where none is left.
 */
final class Breakpoints {
  private Breakpoints() {}

  /** The projection, or nothing if its language is not weak. */
  static Optional<Dfa> weak(Dfa dfa, SubsetConstruction all, IntPredicate bound, Meter meter) {
    BitSet lasting = new StateGraph(dfa, Dfa::isFinite).lasting(dfa.accepting());
    IntPredicate ended = track -> bound.test(track) && Dfa.isFinite(track);
    SubsetConstruction staying =
        new SubsetConstruction(dfa, bound, ended, lasting, dfa.acceptingSinks(), meter);
    Pairs pairs = new Pairs(all.diagram(), all.everything(), staying.diagram(), -1, meter);
    pairs.start(all.setOf(0), SubsetConstruction.EMPTY);
    while (pairs.hasOpen()) {
      if (pairs.left() == Pairs.ABSORBED) {
        pairs.closeAbsorbed(true);
      } else {
        boolean breakpoint = pairs.right() == SubsetConstruction.EMPTY;
        int watched = breakpoint ? staying.setOf(all.members(pairs.left())) : pairs.right();
        pairs.close(all.root(pairs.left()), staying.root(watched), !breakpoint);
      }
    }
    return inTheLimit(pairs.automaton(false));
  }

  /** Reads a co-Büchi automaton in the limit, unless a component has cycles of both kinds. */
  private static Optional<Dfa> inTheLimit(Dfa coBuchi) {
    StateGraph graph = new StateGraph(coBuchi, Dfa::isFinite);
    int[] component = graph.components();
    BitSet onAcceptingCycle = graph.lasting(coBuchi.accepting(), component);
    BitSet accepting = new BitSet();
    BitSet rejecting = new BitSet();
    for (int state = 0; state < coBuchi.states(); state++) {
      if (onAcceptingCycle.get(state)) {
        accepting.set(component[state]);
      } else if (!coBuchi.accepts(state)
          && component[graph.target(2 * state)] == component[state]) {
        rejecting.set(component[state]);
      }
    }
    if (accepting.intersects(rejecting)) {
      return Optional.empty();
    }
    int[] rank = ranks(graph, component, accepting, rejecting);
    BitSet states = new BitSet();
    for (int state = 0; state < coBuchi.states(); state++) {
      if (rank[component[state]] % 2 == 1) {
        states.set(state);
      }
    }
    return Optional.of(coBuchi.accepting(states));
  }

  /**
   * Löding's normal form, which lets equivalent states merge: the least ranks that no edge raises,
   * odd for the accepting components and even for the rejecting ones.
   */
  private static int[] ranks(
      StateGraph graph, int[] component, BitSet accepting, BitSet rejecting) {
    long[] byComponent = new long[graph.size()];
    Arrays.setAll(byComponent, vertex -> (long) component[vertex] << Integer.SIZE | vertex);
    Arrays.sort(byComponent);
    int[] rank = new int[graph.size()];
    for (long entry : byComponent) {
      int vertex = (int) entry;
      int own = component[vertex];
      for (int edge = 2 * vertex; edge <= 2 * vertex + 1; edge++) {
        if (graph.target(edge) >= 0) {
          rank[own] = Math.max(rank[own], rank[component[graph.target(edge)]]);
        }
      }
      if (rank[own] % 2 == 0 ? accepting.get(own) : rejecting.get(own)) {
        rank[own]++;
      }
    }
    return rank;
  }
}
