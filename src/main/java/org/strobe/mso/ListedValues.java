package org.strobe.mso;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;

/**
 * Guards that only list values of x', as a generated automaton has by the hundred. They need no
 * compiler.
 */
final class ListedValues {
  private ListedValues() {}

  /** The pairs of {@code x' = 5} or {@code x' in {1, 3..9}}, or nothing for any other guard. */
  static Optional<PairSet> of(Formula guard, long lowest) {
    List<Formula.Range> ranges = List.of();
    if (guard instanceof Formula.InRanges in && isNext(in.element())) {
      ranges = in.ranges();
    } else if (guard instanceof Formula.Compare compare
        && compare.comparison() == Formula.Comparison.EQUAL
        && isNext(compare.left())) {
      ranges = List.of(new Formula.Range(compare.right(), compare.right()));
    }
    List<PeriodicSet> parts = new ArrayList<>();
    for (Formula.Range range : ranges) {
      if (!(range.first() instanceof Term.Literal first
          && range.last() instanceof Term.Literal last
          && lowest == 0
          && last.value() < Integer.MAX_VALUE)) {
        return Optional.empty();
      }
      parts.add(PeriodicSet.range(first.value(), last.value()));
    }
    PeriodicSet values = PeriodicSet.unionOf(parts);
    return values.isEmpty() ? Optional.empty() : Optional.of(PeriodicRelation.to(values));
  }

  private static boolean isNext(Term term) {
    return term instanceof Term.Variable variable && variable.name().equals(Term.X_NEXT.name());
  }
}
