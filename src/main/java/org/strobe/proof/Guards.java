package org.strobe.proof;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.formula.FormulaText;

/**
 * The guards of a claim, without quantifiers. For one that has some, the compiler's formula stands
 * in. That the two agree is an obligation, or, with quantifiers over sets, an assumption.
 */
final class Guards {
  /**
   * Half of the agreement, as it is meant, and at chosen points. If it is impossible at those, it
   * is impossible.
   */
  record Lemma(Obligation exact, Optional<Obligation> atPoints) {}

  final Quantifiers quantifiers = new Quantifiers();
  final List<Lemma> lemmas = new ArrayList<>();
  final Set<Formula> assumed = new LinkedHashSet<>();
  private final IdentityHashMap<Formula, Formula> standIns = new IdentityHashMap<>();
  private final UnaryOperator<Formula> compiler;
  private final long lowest;

  Guards(UnaryOperator<Formula> compiler, long lowest) {
    this.compiler = compiler;
    this.lowest = lowest;
  }

  long lowest() {
    return lowest;
  }

  Formula plain(Formula guard) {
    return quantifiers.kind(guard) == Quantifiers.Kind.NONE
        ? guard
        : standIns.computeIfAbsent(guard, this::standIn);
  }

  private Formula standIn(Formula guard) {
    Formula compiled = compiler.apply(guard);
    if (quantifiers.kind(guard) == Quantifiers.Kind.SETS) {
      assumed.add(guard);
      return compiled;
    }
    for (boolean truth : List.of(true, false)) {
      lemmas.add(
          new Lemma(
              differing(guard, truth, compiled, true),
              Outcome.of(() -> differing(guard, truth, compiled, false)).value()));
    }
    return compiled;
  }

  private Obligation differing(
      Formula guard, boolean truth, Formula compiled, boolean withQuantifiers) {
    Smt smt = new Smt(lowest);
    SmtFormulas formulas = new SmtFormulas(smt, quantifiers, withQuantifiers);
    String x = smt.value("x");
    String next = smt.value("y");
    String differ =
        Smt.and(
            formulas.consequence(guard, truth, x, next),
            formulas.consequence(compiled, !truth, x, next));
    return new Obligation(
        "the guard "
            + FormulaText.of(guard)
            + " is "
            + truth
            + " where "
            + FormulaText.of(compiled)
            + " is not",
        smt.asserting(differ),
        withQuantifiers);
  }
}
