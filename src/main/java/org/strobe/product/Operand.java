package org.strobe.product;

import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;

/**
 * An automaton of a normal form: one of the user's, or one that was built for a part of the
 * expression.
 */
interface Operand {
  /** Adds its states after those that are there, and returns its initial ones. */
  List<Integer> addTo(EocaBuilder all);

  /**
   * An eOCA with no silent edge, entered by one new state, so that starting several multiplies
   * nothing.
   */
  static Operand of(Eoca built) {
    return all -> {
      int offset = all.addAll(built);
      int start =
          all.addState(
              "start",
              PeriodicSet.unionOf(built.initial().stream().map(built::accepting).toList()));
      for (int state : built.initial()) {
        built
            .edges(state)
            .forEach(
                edge -> all.addEdge(start, edge.letter(), edge.pairs(), offset + edge.target()));
      }
      return List.of(start);
    };
  }
}
