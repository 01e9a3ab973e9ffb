package org.strobe.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Lifts {@code min}, {@code max}, {@code abs} and choices out of terms, by a choice between
 * formulas.
 */
public final class CaseSplit {
  private CaseSplit() {}

  /**
   * An equivalent choice between two atoms with one case fewer each, if the atom's terms have
   * cases.
   */
  public static Optional<Formula.Choice> of(Formula atom) {
    for (Argument argument : Parts.arguments(atom)) {
      Term piecewise = argument instanceof Term term ? firstPiecewise(term) : null;
      if (piecewise != null) {
        Term.Choice cases = asChoice(piecewise);
        return Optional.of(
            new Formula.Choice(
                cases.condition(),
                replaced(atom, term -> replaced(term, piecewise, cases.ifTrue())),
                replaced(atom, term -> replaced(term, piecewise, cases.ifFalse()))));
      }
    }
    return Optional.empty();
  }

  /** The operands of min, max and abs are split first, as they are copied into the condition. */
  private static @Nullable Term firstPiecewise(Term term) {
    if (term instanceof Term.Choice) {
      return term;
    }
    for (Term operand : Parts.operands(term)) {
      Term inner = firstPiecewise(operand);
      if (inner != null) {
        return inner;
      }
    }
    return term instanceof Term.Extremum || term instanceof Term.Magnitude ? term : null;
  }

  private static Term.Choice asChoice(Term piecewise) {
    if (piecewise instanceof Term.Magnitude magnitude) {
      Term operand = magnitude.operand();
      return new Term.Choice(
          new Formula.Compare(operand, Formula.Comparison.AT_LEAST, new Term.Literal(0)),
          operand,
          new Term.Negation(operand));
    } else if (piecewise instanceof Term.Extremum extremum) {
      Term first = extremum.operands().get(0);
      List<Term> rest = extremum.operands().subList(1, extremum.operands().size());
      Formula.Comparison beats =
          extremum.greatest() ? Formula.Comparison.AT_LEAST : Formula.Comparison.AT_MOST;
      Formula wins =
          new Formula.And(
              rest.stream()
                  .<Formula>map(other -> new Formula.Compare(first, beats, other))
                  .toList());
      return new Term.Choice(
          wins,
          first,
          rest.size() == 1 ? rest.get(0) : new Term.Extremum(extremum.greatest(), rest));
    }
    return (Term.Choice) piecewise;
  }

  private static Formula replaced(Formula atom, UnaryOperator<Term> change) {
    if (atom instanceof Formula.Compare compare) {
      return new Formula.Compare(
          change.apply(compare.left()), compare.comparison(), change.apply(compare.right()));
    } else if (atom instanceof Formula.InSet in) {
      return new Formula.InSet(change.apply(in.element()), in.set());
    } else if (atom instanceof Formula.InRanges in) {
      return new Formula.InRanges(
          change.apply(in.element()),
          in.ranges().stream()
              .map(
                  range ->
                      new Formula.Range(change.apply(range.first()), change.apply(range.last())))
              .toList());
    } else if (atom instanceof Formula.InProgression in) {
      return new Formula.InProgression(
          change.apply(in.element()), change.apply(in.base()), change.apply(in.step()));
    }
    Formula.Call call = (Formula.Call) atom;
    return new Formula.Call(
        call.predicate(),
        call.arguments().stream()
            .map(argument -> argument instanceof Term term ? change.apply(term) : argument)
            .toList());
  }

  /**
   * Terms are told apart by identity, and one without the old term stays the same object, so that
   * errors keep their places.
   */
  @SuppressWarnings("ReferenceEquality")
  private static Term replaced(Term term, Term old, Term substitute) {
    if (term == old) {
      return substitute;
    }
    List<Term> operands = new ArrayList<>();
    boolean changed = false;
    for (Term operand : Parts.operands(term)) {
      operands.add(replaced(operand, old, substitute));
      changed |= operands.get(operands.size() - 1) != operand;
    }
    return changed ? withOperands(term, operands) : term;
  }

  private static Term withOperands(Term term, List<Term> operands) {
    if (term instanceof Term.Negation) {
      return new Term.Negation(operands.get(0));
    } else if (term instanceof Term.Sum) {
      return new Term.Sum(operands);
    } else if (term instanceof Term.Binary binary) {
      return new Term.Binary(operands.get(0), binary.operator(), operands.get(1));
    } else if (term instanceof Term.Extremum extremum) {
      return new Term.Extremum(extremum.greatest(), operands);
    } else if (term instanceof Term.Choice choice) {
      return new Term.Choice(choice.condition(), operands.get(0), operands.get(1));
    }
    return new Term.Magnitude(operands.get(0));
  }
}
