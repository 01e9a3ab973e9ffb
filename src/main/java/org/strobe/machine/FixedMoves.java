package org.strobe.machine;

import java.util.ArrayList;
import java.util.List;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;

/**
 * Says {@code set} and ranges of amounts by silent moves of fixed amounts, which all go one way.
 * The OCA's own states keep their numbers, and the new ones are entered only between letters.
 */
public final class FixedMoves {
  private final List<String> states;
  private final List<Oca.Transition> transitions = new ArrayList<>();

  private FixedMoves(Oca oca) {
    states = new ArrayList<>(oca.states());
  }

  /** With every move fixed. A range costs a state for each bit of its width. */
  public static Oca all(Oca oca) {
    return apply(oca, true);
  }

  /** With every silent move fixed. */
  public static Oca silent(Oca oca) {
    return apply(oca, false);
  }

  private static Oca apply(Oca oca, boolean withLetters) {
    if (oca.transitions().stream().allMatch(transition -> transition.move().isFixed())) {
      return oca;
    }
    FixedMoves fixed = new FixedMoves(oca);
    for (Oca.Transition transition : oca.transitions()) {
      if (transition.move().isFixed() || !(withLetters || transition.isSilent())) {
        fixed.transitions.add(transition);
      } else if (transition.move().sets()) {
        fixed.addSet(transition);
      } else {
        fixed.addRange(transition);
      }
    }
    return new Oca(
        oca.name(), fixed.states, oca.initial(), oca.accepting(), fixed.transitions, oca.domain());
  }

  private void addSet(Oca.Transition set) {
    Term value = new Term.Literal(set.move().least());
    int between = step(set.source(), 0, set.guard(), set);
    transitions.add(
        new Oca.Transition(
            between,
            between,
            1,
            List.of(),
            new Formula.Compare(Term.X, Formula.Comparison.LESS, value)));
    transitions.add(
        new Oca.Transition(
            between,
            between,
            -1,
            List.of(),
            new Formula.Compare(Term.X, Formula.Comparison.GREATER, value)));
    transitions.add(
        new Oca.Transition(
            between,
            set.target(),
            0,
            set.letters(),
            new Formula.Compare(Term.X, Formula.Comparison.EQUAL, value)));
  }

  /**
   * The least amount, and then optional moves that double until they add up to the range's width.
   */
  private void addRange(Oca.Transition range) {
    boolean rises = range.move().least() >= 0;
    int at =
        step(
            range.source(),
            rises ? range.move().least() : range.move().most(),
            range.guard(),
            range);
    long left = range.move().most() - range.move().least();
    long doubled = Long.highestOneBit(left + 1) - 1;
    // What the doubling leaves over comes first, so that the sums are regular from either end.
    for (long size = left > doubled ? 0 : 1; left > 0; size = Math.max(1, 2 * size)) {
      long amount = size == 0 ? left - doubled : size;
      int next = step(at, rises ? amount : -amount, Formula.TRUE, range);
      transitions.add(new Oca.Transition(at, next, 0, List.of(), Formula.TRUE));
      at = next;
      left -= amount;
    }
    transitions.add(new Oca.Transition(at, range.target(), 0, range.letters(), Formula.TRUE));
  }

  /** Adds a silent move to a new state, which is named after the transition that it is part of. */
  private int step(int source, long amount, Formula guard, Oca.Transition whole) {
    states.add(states.get(whole.source()) + " -> " + states.get(whole.target()));
    transitions.add(new Oca.Transition(source, states.size() - 1, amount, List.of(), guard));
    return states.size() - 1;
  }
}
