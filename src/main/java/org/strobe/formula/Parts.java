package org.strobe.formula;

import java.util.ArrayList;
import java.util.List;

/** The immediate parts of a formula, for walks that treat all connectives alike. */
public final class Parts {
  private Parts() {}

  public static List<Formula> operands(Formula formula) {
    if (formula instanceof Formula.Not not) {
      return List.of(not.operand());
    } else if (formula instanceof Formula.And and) {
      return and.operands();
    } else if (formula instanceof Formula.Or or) {
      return or.operands();
    } else if (formula instanceof Formula.Implies implies) {
      return List.of(implies.premise(), implies.conclusion());
    } else if (formula instanceof Formula.Iff iff) {
      return List.of(iff.left(), iff.right());
    } else if (formula instanceof Formula.Choice choice) {
      return List.of(choice.condition(), choice.ifTrue(), choice.ifFalse());
    } else if (formula instanceof Formula.Quantified quantified) {
      return List.of(quantified.body());
    }
    return List.of();
  }

  /**
   * The terms directly below a term. The condition of a choice is a formula, and not among them.
   */
  public static List<Term> operands(Term term) {
    if (term instanceof Term.Negation negation) {
      return List.of(negation.operand());
    } else if (term instanceof Term.Sum sum) {
      return sum.operands();
    } else if (term instanceof Term.Binary binary) {
      return List.of(binary.left(), binary.right());
    } else if (term instanceof Term.Extremum extremum) {
      return extremum.operands();
    } else if (term instanceof Term.Magnitude magnitude) {
      return List.of(magnitude.operand());
    } else if (term instanceof Term.Choice choice) {
      return List.of(choice.ifTrue(), choice.ifFalse());
    }
    return List.of();
  }

  /** The terms and sets of an atom or a call. */
  public static List<Argument> arguments(Formula formula) {
    if (formula instanceof Formula.Compare compare) {
      return List.of(compare.left(), compare.right());
    } else if (formula instanceof Formula.InSet in) {
      return List.of(in.element(), new Argument.SetName(in.set()));
    } else if (formula instanceof Formula.InRanges in) {
      List<Argument> terms = new ArrayList<>(List.of(in.element()));
      for (Formula.Range range : in.ranges()) {
        terms.add(range.first());
        terms.add(range.last());
      }
      return terms;
    } else if (formula instanceof Formula.InProgression in) {
      return List.of(in.element(), in.base(), in.step());
    } else if (formula instanceof Formula.Subset subset) {
      return List.of(new Argument.SetName(subset.left()), new Argument.SetName(subset.right()));
    } else if (formula instanceof Formula.SameSet same) {
      return List.of(new Argument.SetName(same.left()), new Argument.SetName(same.right()));
    } else if (formula instanceof Formula.Call call) {
      return call.arguments();
    }
    return List.of();
  }
}
