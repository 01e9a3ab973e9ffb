package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.machine.Oca;
import org.strobe.phrase.SetFormula;

/** Writes an eOCA whose blocks all have a single shift as an OCA, guards and all. */
final class OcaWriting {
  private static final long MAX_AMOUNT = 1L << 62;

  private OcaWriting() {}

  /** The moves of {@link UnitSteps} become silent. */
  static Oca apply(Eoca eoca, String name, Budget budget) {
    Map<PeriodicSet, Formula> formulas = new HashMap<>();
    Function<PeriodicSet, Formula> guard =
        set -> formulas.computeIfAbsent(set, unused -> SetFormula.of(set, Term.X));
    List<Oca.Accepting> accepting = new ArrayList<>();
    List<Oca.Transition> transitions = new ArrayList<>();
    for (int state = 0; state < eoca.size(); state++) {
      budget.tick();
      if (!eoca.accepting(state).isEmpty()) {
        accepting.add(new Oca.Accepting(state, guard.apply(eoca.accepting(state))));
      }
      for (Edges.Bundle bundle : Edges.bundled(eoca.edges(state))) {
        List<String> letters =
            bundle.letters().stream().filter(letter -> LazyGraph.amountOf(letter) == 0).toList();
        for (Block block : bundle.relation().blocks()) {
          long amount = block.shifts().min();
          if (Math.abs(amount) > MAX_AMOUNT) {
            throw Obstacle.tooLarge(
                    "needs a move by " + Math.abs(amount) + ", and a spec's moves reach 2^62")
                .raised();
          }
          Formula test = guard.apply(withBlockedValues(block.from(), amount));
          transitions.add(new Oca.Transition(state, bundle.target(), amount, letters, test));
        }
      }
    }
    return new Oca(name, eoca.states(), eoca.initial(), accepting, transitions);
  }

  /**
   * Widens a guard down to 0 where that changes nothing, since a move below 0 is blocked anyway:
   * {@code dec when x >= 1} becomes {@code dec}. A complete automaton then has a move at 0 too.
   */
  private static PeriodicSet withBlockedValues(PeriodicSet guard, long amount) {
    boolean startsPlainly =
        amount < 0 && guard.contains(-amount) && guard.stretches().get(0).period() == 1;
    return startsPlainly ? guard.union(PeriodicSet.range(0, -amount)) : guard;
  }
}
