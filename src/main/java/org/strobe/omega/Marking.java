package org.strobe.omega;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Rewrite;
import org.strobe.budget.Meter;
import org.strobe.dfa.Track;

/**
 * Sorts an automaton's components by their cycles, marks each edge by the kind of its target, and
 * drops the states that cannot accept. Only cycles with 0s on the finite tracks count, as no other
 * can be taken for ever. Linear.
 */
final class Marking {
  private final Buchi automaton;
  private final int[] component;
  private final BitSet withMark = new BitSet();
  private final BitSet withUnmarkedCycle = new BitSet();

  Marking(Buchi automaton, Meter meter) {
    this.automaton = automaton;
    int[][] edges = automaton.edges(Track::isFinite, meter);
    component = Components.of(Buchi.targets(edges, Buchi.STEADY));
    int[] unmarked = Components.of(Buchi.targets(edges, Buchi.UNMARKED));
    for (int state = 0; state < edges.length; state++) {
      for (int edge : edges[state]) {
        int target = Buchi.target(edge);
        if (Buchi.mark(edge) != Buchi.UNMARKED && component[target] == component[state]) {
          withMark.set(component[state]);
        } else if (Buchi.mark(edge) == Buchi.UNMARKED && unmarked[target] == unmarked[state]) {
          withUnmarkedCycle.set(component[state]);
        }
      }
    }
  }

  boolean hasAcceptingCycle() {
    return !withMark.isEmpty();
  }

  boolean inOneComponent(int state, int other) {
    return component[state] == component[other];
  }

  /** The states whose component has both accepting and rejecting cycles. */
  BitSet mixed() {
    BitSet mixed = in(withMark);
    mixed.and(in(withUnmarkedCycle));
    return mixed;
  }

  /** For each component with a mark, the automaton that accepts just the runs that end there. */
  List<Buchi> byComponent(Meter meter) {
    List<Buchi> parts = new ArrayList<>();
    for (int own : Ints.of(withMark).toArray()) {
      Draft draft = new Draft(0, meter);
      Rewrite copier =
          draft.copier(
              automaton,
              (edges, edge) ->
                  edges.add(
                      draft.edge(
                          Buchi.target(edge),
                          component[Buchi.target(edge)] == own
                              ? Buchi.mark(edge)
                              : Buchi.UNMARKED)));
      parts.add(Reduction.of(draft.build(state -> copier.of(automaton.root(state))), meter));
    }
    return parts;
  }

  /** The same language. Edges into a state on no cycle are steady if all that follows is. */
  Buchi marked(Meter meter) {
    int[][] successors = Buchi.targets(automaton.edges(track -> false, meter), Buchi.STEADY);
    BitSet live = Components.reaching(successors, in(withMark));
    BitSet unsteady = in(withUnmarkedCycle);
    unsteady.and(live);
    BitSet beforeUnsteady = Components.reaching(successors, unsteady);
    Draft draft = new Draft(0, meter);
    Rewrite copier =
        draft.copier(
            automaton,
            (edges, edge) -> {
              int target = Buchi.target(edge);
              boolean accepting = withMark.get(component[target]);
              boolean steady = !(accepting ? unsteady : beforeUnsteady).get(target);
              int mark =
                  steady
                      ? Buchi.STEADY
                      : accepting ? Math.min(Buchi.mark(edge), Buchi.MARKED) : Buchi.UNMARKED;
              if (live.get(target)) {
                edges.add(draft.edge(target, mark));
              }
            });
    return draft.build(state -> copier.of(automaton.root(state)));
  }

  private BitSet in(BitSet components) {
    BitSet states = new BitSet();
    for (int state = 0; state < component.length; state++) {
      states.set(state, components.get(component[state]));
    }
    return states;
  }
}
