package org.strobe.omega;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.strobe.bdd.Dominance;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Rewrite;
import org.strobe.budget.Meter;
import org.strobe.strategy.FormulaStrategy;

/**
 * Which states can match every edge of which others, with as good a mark and to a target that again
 * can. A state accepts all that those below it do. Costs at least the square of the states.
 */
final class DirectSimulation {

  private final Buchi automaton;
  private final Meter meter;

  /** For each state, those that it simulates. */
  private final BitSet[] below;

  private DirectSimulation(Buchi automaton, Meter meter) {
    this.automaton = automaton;
    this.meter = meter;
    below = new BitSet[automaton.states()];
    for (int state = 0; state < below.length; state++) {
      below[state] = new BitSet();
      below[state].set(0, below.length);
    }
    int[] roots = new int[below.length];
    Arrays.setAll(roots, automaton::root);
    Dominance.refine(
        automaton.diagram,
        roots,
        below,
        (better, worse) -> matchesAll(automaton.leaves.get(better), automaton.leaves.get(worse)),
        meter);
  }

  /** Nothing if it takes too long. It only ever saves work. */
  static Optional<DirectSimulation> of(Buchi automaton, Meter meter) {
    return automaton.states() > FormulaStrategy.SIMULATED_STATES
        ? Optional.empty()
        : meter.within(
            FormulaStrategy.STEPS_FOR_A_SIMULATION, () -> new DirectSimulation(automaton, meter));
  }

  /** Merges the states that simulate each other, and drops each edge that a sibling outdoes. */
  Buchi reduced() {
    int[] merged = new int[below.length];
    for (int state = 0; state < merged.length; state++) {
      int first = below[state].nextSetBit(0);
      while (!below[first].get(state)) {
        first = below[state].nextSetBit(first + 1);
      }
      merged[state] = first;
    }
    Draft draft = new Draft(0, meter);
    Rewrite copier =
        new Rewrite(
            automaton.diagram,
            draft.diagram,
            leaf -> {
              int[] edges = automaton.leaves.get(leaf);
              meter.spend((long) edges.length * edges.length / 8);
              Ints kept = new Ints();
              for (int edge : edges) {
                if (!isOutdone(edge, edges)) {
                  kept.add(draft.edge(merged[Buchi.target(edge)], Buchi.mark(edge)));
                }
              }
              return draft.leaf(kept);
            },
            meter);
    return draft.build(state -> copier.of(automaton.root(state)));
  }

  /**
   * Adds to each edge a copy for every state below its target, and keeps the states' numbers. Sets
   * of states that differ only in what their best members cover then become equal.
   */
  Buchi saturated() {
    Draft draft = Draft.numberedLike(automaton, meter);
    Rewrite copier =
        draft.copier(
            automaton,
            (edges, edge) -> {
              BitSet covered = below[Buchi.target(edge)];
              for (int state = covered.nextSetBit(0);
                  state >= 0;
                  state = covered.nextSetBit(state + 1)) {
                edges.add(Buchi.edge(state, Buchi.mark(edge)));
              }
            });
    return draft.build(state -> copier.of(automaton.root(state)));
  }

  private boolean isOutdone(int edge, int[] siblings) {
    for (int sibling : siblings) {
      if (matches(sibling, edge) && !matches(edge, sibling)) {
        return true;
      }
    }
    return false;
  }

  private boolean matches(int better, int edge) {
    return Buchi.mark(better) >= Buchi.mark(edge)
        && below[Buchi.target(better)].get(Buchi.target(edge));
  }

  private boolean matchesAll(int[] better, int[] edges) {
    meter.spend((long) better.length * edges.length / 8);
    for (int edge : edges) {
      int at = 0;
      while (at < better.length && !matches(better[at], edge)) {
        at++;
      }
      if (at == better.length) {
        return false;
      }
    }
    return true;
  }
}
