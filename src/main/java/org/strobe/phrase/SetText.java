package org.strobe.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.PeriodicSet;
import org.strobe.formula.FormulaText;
import org.strobe.formula.Term;

/**
 * Writes a set, given as distances from the lowest value: a small one as {@code {1, 5..9}}, any
 * other as {@code {n: n > 3}}.
 */
public final class SetText {
  private static final int MEMBERS_LISTED = 200;

  private SetText() {}

  public static String of(PeriodicSet set, long lowest) {
    if (set.equals(PeriodicSet.atLeast(-lowest))) {
      return "N";
    }
    return (set.isFinite() ? listed(set, lowest) : Optional.<String>empty())
        .orElseGet(
            () ->
                "{n: " + FormulaText.of(SetFormula.of(set, new Term.Variable("n"), lowest)) + "}");
  }

  private static Optional<String> listed(PeriodicSet set, long lowest) {
    PeriodicSet gaps = set.complement();
    List<String> runs = new ArrayList<>();
    long first = set.min();
    while (first >= 0 && runs.size() < MEMBERS_LISTED) {
      long last = gaps.next(first) - 1;
      runs.add(
          (first + lowest)
              + (first == last ? "" : (last == first + 1 ? ", " : "..") + (last + lowest)));
      first = set.next(last + 1);
    }
    return first >= 0 ? Optional.empty() : Optional.of("{" + String.join(", ", runs) + "}");
  }
}
