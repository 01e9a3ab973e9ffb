package org.strobe.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import org.strobe.formula.Formula;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;

/**
 * Tells what a formula quantifies over, also in its predicates and terms. Each part is looked at
 * once.
 */
public final class Quantifiers {
  /** From the least to the most. */
  public enum Kind {
    NONE,
    NUMBERS,
    SETS
  }

  private final IdentityHashMap<Formula, Kind> known = new IdentityHashMap<>();

  public Kind kind(Formula formula) {
    Kind kind = known.get(formula);
    if (kind == null) {
      List<Kind> kinds = new ArrayList<>(List.of(Kind.NONE));
      if (formula instanceof Formula.Quantified block) {
        kinds.add(
            block.variables().stream().anyMatch(Formula::isSetName) ? Kind.SETS : Kind.NUMBERS);
        kinds.add(kind(block.body()));
      } else if (formula instanceof Formula.Call call) {
        kinds.add(kind(call.predicate().body()));
      }
      Parts.operands(formula).forEach(operand -> kinds.add(kind(operand)));
      Parts.arguments(formula)
          .forEach(argument -> kinds.add(argument instanceof Term term ? kind(term) : Kind.NONE));
      kind = Collections.max(kinds);
      known.put(formula, kind);
    }
    return kind;
  }

  private Kind kind(Term term) {
    List<Kind> kinds =
        new ArrayList<>(
            List.of(term instanceof Term.Choice choice ? kind(choice.condition()) : Kind.NONE));
    Parts.operands(term).forEach(operand -> kinds.add(kind(operand)));
    return Collections.max(kinds);
  }
}
