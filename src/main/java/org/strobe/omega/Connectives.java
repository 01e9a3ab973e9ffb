package org.strobe.omega;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strobe.bdd.Pointwise;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;
import org.strobe.dfa.Dfa;
import org.strobe.dfa.Track;

/** The operations that keep an automaton nondeterministic. Each returns a reduced one. */
final class Connectives {
  private Connectives() {}

  static Buchi of(Dfa dfa, Meter meter) {
    Draft draft = new Draft(0, meter);
    Rewrite copier =
        new Rewrite(
            dfa.diagram(),
            draft.diagram,
            state ->
                draft.leaves.numberOf(
                    new int[] {
                      draft.edge(state, dfa.accepts(state) ? Buchi.STEADY : Buchi.UNMARKED)
                    }),
            meter);
    return new Marking(draft.build(state -> copier.of(dfa.root(state))), meter).marked(meter);
  }

  static Buchi or(List<Buchi> operands, Meter meter) {
    int count = operands.size();
    if (count == 1) {
      return operands.get(0);
    }
    Vectors keys = new Vectors();
    Draft draft = new Draft(keys.numberOf(new int[0]), meter);
    List<Rewrite> copiers = new ArrayList<>();
    Pointwise union = draft.union();
    int start = ~Buchi.NO_EDGES;
    for (Buchi operand : operands) {
      int which = copiers.size();
      copiers.add(
          draft.copier(
              operand,
              (edges, edge) ->
                  edges.add(
                      draft.edge(
                          keys.numberOf(new int[] {which, Buchi.target(edge)}),
                          Buchi.mark(edge)))));
      start = union.of(start, copiers.get(which).of(operand.root(0)));
    }
    int initial = start;
    return Reduction.of(
        draft.build(
            key ->
                key == 0
                    ? initial
                    : copiers
                        .get(keys.get(key)[0])
                        .of(operands.get(keys.get(key)[0]).root(keys.get(key)[1]))),
        meter);
  }

  /**
   * The weak operands are multiplied in pairs. The others share one counter, and so go together.
   */
  static Buchi and(List<Buchi> operands, Meter meter) {
    List<Buchi> factors = new ArrayList<>();
    Buchi weak = null;
    for (Buchi operand : operands) {
      if (!operand.isWeak()) {
        factors.add(operand);
      } else {
        weak =
            weak == null
                ? operand
                : Reduction.of(Intersection.of(List.of(weak, operand), meter), meter);
      }
    }
    if (weak != null) {
      factors.add(0, weak);
    }
    return factors.size() == 1
        ? factors.get(0)
        : Reduction.of(Intersection.of(factors, meter), meter);
  }

  /** False only if no word is in both. */
  static boolean meet(Buchi one, Buchi other, Meter meter) {
    return new Marking(Intersection.of(List.of(one, other), meter), meter).hasAcceptingCycle();
  }

  /** Accepts where some well-formed values on the given tracks, which must ascend, are accepted. */
  static Buchi exists(Buchi automaton, int[] tracks, Meter meter) {
    Buchi source = wellFormed(automaton, tracks, meter);
    Draft draft = new Draft(0, meter);
    Rewrite copier =
        draft
            .copier(
                source,
                (edges, edge) -> edges.add(draft.edge(Buchi.target(edge), Buchi.mark(edge))))
            .hiding(track -> Arrays.binarySearch(tracks, track) >= 0, draft.union());
    return Reduction.of(draft.build(state -> copier.of(source.root(state))), meter);
  }

  /**
   * Also demands a letter with 1s for all the numbers among the tracks, and after it only 0s for
   * them and for the finite sets. As only a number's first 1 counts, this rules out no values.
   */
  static Buchi wellFormed(Buchi automaton, int[] tracks, Meter meter) {
    Draft draft = new Draft(0, meter);
    int waiting = draft.edge(0, Buchi.UNMARKED);
    int ended = draft.edge(1, Buchi.STEADY);
    boolean guessed = Track.FINITE_SET.among(tracks).length > 0;
    int before = ~draft.leaves.numberOf(guessed ? new int[] {waiting, ended} : new int[] {ended});
    int after = ~draft.leaves.numberOf(new int[] {ended});
    for (int i = tracks.length - 1; i >= 0; i--) {
      if (Track.of(tracks[i]) == Track.NUMBER) {
        before =
            draft.diagram.shared(tracks[i], ~draft.leaves.numberOf(new int[] {waiting}), before);
      }
      if (Track.isFinite(tracks[i])) {
        after = draft.diagram.shared(tracks[i], after, ~Buchi.NO_EDGES);
      }
    }
    return after < 0
        ? automaton
        : Intersection.of(
            List.of(new Buchi(draft.diagram, draft.leaves, new int[] {before, after}), automaton),
            meter);
  }
}
