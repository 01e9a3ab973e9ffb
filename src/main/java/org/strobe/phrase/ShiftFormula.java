package org.strobe.phrase;

import static org.strobe.arith.Checked.UNBOUNDED;
import static org.strobe.formula.Term.X;
import static org.strobe.formula.Term.X_NEXT;

import java.util.List;
import java.util.Optional;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.formula.Formula;
import org.strobe.formula.Formula.Comparison;
import org.strobe.formula.Term;

/** Says that x' - x lies in a set of integers, in the shortest of a few usual ways. */
final class ShiftFormula {
  private ShiftFormula() {}

  static Formula of(Shifts shifts) {
    return Phrases.shorter(plain(shifts), Phrases.not(plain(shifts.complement())));
  }

  /** The least and the greatest member, and all between. */
  static Shifts span(Shifts shifts) {
    return atLeast(shifts.min()).intersect(atLeast(-shifts.max()).negate());
  }

  /** All integers from {@code first} on, which may be {@code -UNBOUNDED}. */
  static Shifts atLeast(long first) {
    return first == -UNBOUNDED ? Shifts.ALL : Shifts.atLeast(first);
  }

  private static Formula plain(Shifts shifts) {
    if (shifts.isEmpty()) {
      return Formula.FALSE;
    }
    if (span(shifts).equals(shifts)) {
      return between(shifts.min(), shifts.max());
    }
    Optional<PeriodicSet> residues = shifts.residues();
    if (residues.isPresent()) {
      return SetFormula.ofRemainder(residues.get(), Phrases.minus(X_NEXT, X), shifts.up().period());
    }
    PeriodicSet zero = shifts.up().intersect(PeriodicSet.of(0));
    return Phrases.shorter(
        bothWays(shifts.up(), shifts.down()),
        bothWays(shifts.up().minus(zero), shifts.down().union(zero)));
  }

  private static Formula bothWays(PeriodicSet up, PeriodicSet down) {
    Formula falling =
        down.isSingle()
            ? between(-down.min(), -down.min())
            : SetFormula.ofDistance(down, X, X_NEXT);
    return Phrases.or(List.of(SetFormula.ofDistance(up, X_NEXT, X), falling));
  }

  private static Formula between(long first, long last) {
    if (first == last) {
      return new Formula.Compare(X_NEXT, Comparison.EQUAL, Phrases.plus(X, first));
    }
    Formula upper = Formula.TRUE;
    if (last != UNBOUNDED) {
      upper =
          last == -1
              ? new Formula.Compare(X_NEXT, Comparison.LESS, X)
              : new Formula.Compare(X_NEXT, Comparison.AT_MOST, Phrases.plus(X, last));
    }
    if (first == -UNBOUNDED) {
      return upper;
    }
    Term low = Phrases.plus(X, first == 1 ? 0 : first);
    if (last == UNBOUNDED) {
      return new Formula.Compare(
          X_NEXT, first == 1 ? Comparison.GREATER : Comparison.AT_LEAST, low);
    }
    Comparison comparison = first == 1 ? Comparison.LESS : Comparison.AT_MOST;
    return Phrases.and(List.of(new Formula.Compare(low, comparison, X_NEXT), upper));
  }
}
