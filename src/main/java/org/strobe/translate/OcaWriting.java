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
import org.strobe.machine.Move;
import org.strobe.machine.Oca;
import org.strobe.phrase.SetFormula;

/** Writes an eOCA whose blocks are each one {@link Move} as an OCA, guards and all. */
final class OcaWriting {
  private static final long MAX_AMOUNT = 1L << 62;

  private OcaWriting() {}

  /** The moves of {@link UnitSteps} become silent. */
  static Oca apply(Eoca eoca, String name, Budget budget) {
    long lowest = eoca.domain().lowest();
    Map<PeriodicSet, Formula> formulas = new HashMap<>();
    Function<PeriodicSet, Formula> guard =
        set -> formulas.computeIfAbsent(set, unused -> SetFormula.of(set, Term.X, lowest));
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
          Move move =
              block.shifts().isAll()
                  ? Move.to(block.to().min() + lowest)
                  : Move.byAnyOf(block.shifts().min(), block.shifts().max());
          long amount = Math.max(Math.abs(move.least()), Math.abs(move.most()));
          if (amount > MAX_AMOUNT) {
            throw Obstacle.tooLarge("needs a move by " + amount + ", and a spec's moves reach 2^62")
                .raised();
          }
          Formula test =
              guard.apply(
                  move.isFixed() ? withBlockedValues(block.from(), move.least()) : block.from());
          transitions.add(new Oca.Transition(state, bundle.target(), move, letters, test));
        }
      }
    }
    return new Oca(name, eoca.states(), eoca.initial(), accepting, transitions, eoca.domain());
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
