package org.strobe.proof.file;

import java.util.List;
import java.util.Map;
import org.strobe.formula.Formula;
import org.strobe.formula.Parts;
import org.strobe.formula.Term;

/** Puts a spec's constants where a formula about x has their values. */
final class NamedConstants {
  private NamedConstants() {}

  static Formula in(Formula formula, Map<Long, String> names) {
    if (formula instanceof Formula.Not not) {
      return new Formula.Not(in(not.operand(), names));
    } else if (formula instanceof Formula.And || formula instanceof Formula.Or) {
      List<Formula> operands =
          Parts.operands(formula).stream().map(operand -> in(operand, names)).toList();
      return formula instanceof Formula.And ? new Formula.And(operands) : new Formula.Or(operands);
    } else if (formula instanceof Formula.InProgression in) {
      return new Formula.InProgression(in.element(), in(in.base(), names), in.step());
    } else if (formula instanceof Formula.Compare compare) {
      return compare.comparison() == Formula.Comparison.AT_MOST
              && compare.right() instanceof Term.Literal last
              && !names.containsKey(last.value())
              && names.containsKey(last.value() + 1)
          ? new Formula.Compare(
              in(compare.left(), names),
              Formula.Comparison.LESS,
              in(new Term.Literal(last.value() + 1), names))
          : new Formula.Compare(
              in(compare.left(), names), compare.comparison(), in(compare.right(), names));
    }
    return formula;
  }

  private static Term in(Term term, Map<Long, String> names) {
    if (term instanceof Term.Binary binary) {
      return new Term.Binary(binary.left(), binary.operator(), in(binary.right(), names));
    }
    String name = term instanceof Term.Literal literal ? names.get(literal.value()) : null;
    return name == null ? term : new Term.Constant(name, ((Term.Literal) term).value());
  }
}
