package org.strobe.phrase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strobe.arith.PeriodicSet;
import org.strobe.formula.FormulaText;
import org.strobe.formula.Term;

/** Writes a set of naturals: a small one as {@code {1, 5..9}}, any other as {@code {n: n > 3}}. */
public final class SetText {
  private static final int MEMBERS_LISTED = 200;

  private SetText() {}

  public static String of(PeriodicSet set) {
    if (set.isAll()) {
      return "N";
    }
    return (set.isFinite() ? listed(set) : Optional.<String>empty())
        .orElseGet(
            () -> "{n: " + FormulaText.of(RelationFormula.of(set, new Term.Variable("n"))) + "}");
  }

  private static Optional<String> listed(PeriodicSet set) {
    PeriodicSet gaps = set.complement();
    List<String> runs = new ArrayList<>();
    long first = set.min();
    while (first >= 0 && runs.size() < MEMBERS_LISTED) {
      long last = gaps.next(first) - 1;
      runs.add(first == last ? "" + first : first + (last == first + 1 ? ", " : "..") + last);
      first = set.next(last + 1);
    }
    return first >= 0 ? Optional.empty() : Optional.of("{" + String.join(", ", runs) + "}");
  }
}
