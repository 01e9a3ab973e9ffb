package org.strobe.omega;

import java.util.ArrayList;
import java.util.List;
import org.strobe.bdd.Ints;
import org.strobe.bdd.Rewrite;
import org.strobe.bdd.Tuples;
import org.strobe.bdd.Vectors;
import org.strobe.budget.Meter;

/**
 * The product of several automata. A weak one ends on steady edges, so it only has a veto. The
 * others take turns at showing a mark, and only the marks of the one whose turn it is are looked
 * at: k conditions on different tracks then cost k states, and no diagram of 2^k leaves.
 */
final class Intersection {
  private final List<Buchi> factors;
  private final Meter meter;

  /**
   * The places of the factors that are not weak, and each factor without its marks if it is one.
   */
  private final Ints takingTurns = new Ints();

  private final List<Buchi> outOfTurn = new ArrayList<>();

  /** A key is a turn, and then a state of each factor. */
  private final Vectors keys = new Vectors();

  private final Draft draft;
  private final Tuples tuples;

  private Intersection(List<Buchi> factors, Meter meter) {
    this.factors = factors;
    this.meter = meter;
    for (Buchi factor : factors) {
      boolean weak = factor.isWeak();
      if (!weak) {
        takingTurns.add(outOfTurn.size());
      }
      outOfTurn.add(weak ? factor : allSteady(factor));
    }
    draft = new Draft(keys.numberOf(new int[1 + factors.size()]), meter);
    tuples = new Tuples(meter);
  }

  /** The factors must be marked as {@link Marking} does it. The result is not. */
  static Buchi of(List<Buchi> factors, Meter meter) {
    return new Intersection(factors, meter).build();
  }

  private Buchi build() {
    Rewrite copier = new Rewrite(tuples.diagram(), draft.diagram, this::leafOf, meter);
    return draft.build(
        key -> {
          int[] states = keys.get(key);
          int joint = tuples.of(states[0]);
          for (int place = 0; place < factors.size(); place++) {
            Buchi factor = factor(place, states[0]);
            joint = tuples.withNonZero(joint, factor.diagram, factor.root(states[1 + place]));
          }
          return copier.of(joint);
        });
  }

  private Buchi factor(int place, int turn) {
    return (takingTurns.find(turn) == place ? factors : outOfTurn).get(place);
  }

  private int leafOf(int tuple) {
    Ints edges = new Ints();
    if (tuple != 0) {
      addEdges(tuples.get(tuple), 0, new int[1 + factors.size()], true, edges);
    }
    return draft.leaf(edges);
  }

  private void addEdges(int[] leaves, int place, int[] key, boolean marked, Ints edges) {
    meter.step();
    int turn = leaves[0];
    if (place == factors.size()) {
      key[0] = marked && turn + 1 < takingTurns.size() ? turn + 1 : marked ? 0 : turn;
      edges.add(
          draft.edge(keys.numberOf(key), marked && key[0] == 0 ? Buchi.MARKED : Buchi.UNMARKED));
      return;
    }
    for (int edge : factor(place, turn).leaves.get(leaves[1 + place])) {
      key[1 + place] = Buchi.target(edge);
      addEdges(leaves, place + 1, key, marked && Buchi.mark(edge) != Buchi.UNMARKED, edges);
    }
  }

  /** It keeps the states' numbers. */
  private Buchi allSteady(Buchi factor) {
    Draft copy = Draft.numberedLike(factor, meter);
    Rewrite copier =
        copy.copier(
            factor, (edges, edge) -> edges.add(Buchi.edge(Buchi.target(edge), Buchi.STEADY)));
    return copy.build(state -> copier.of(factor.root(state)));
  }
}
