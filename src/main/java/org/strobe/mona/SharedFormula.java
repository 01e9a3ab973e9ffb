package org.strobe.mona;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.strobe.formula.Argument;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Predicate;
import org.strobe.formula.Term;

/**
 * A formula as a predicate on its free variables. The compiler expands it once, however often it
 * stands.
 */
final class SharedFormula {
  final Predicate predicate;
  final List<String> variables;
  private final int hash;

  SharedFormula(Predicate predicate, List<String> variables) {
    this.predicate = predicate;
    this.variables = variables;
    hash = 31 * predicate.hashCode() + variables.hashCode();
  }

  /** A call that has its free variables for its arguments is taken as it is. */
  static SharedFormula of(Formula formula) {
    List<String> free = List.copyOf(FreeVariables.of(formula));
    boolean plain = formula instanceof Formula.Call call && call.arguments().size() == free.size();
    return new SharedFormula(
        plain ? ((Formula.Call) formula).predicate() : new Predicate("shared", free, formula),
        free);
  }

  SharedFormula renamed(Map<String, String> images) {
    List<String> renamed = new ArrayList<>(variables.size());
    for (String variable : variables) {
      renamed.add(images.getOrDefault(variable, variable));
    }
    return new SharedFormula(predicate, renamed);
  }

  Formula call() {
    List<Argument> arguments = new ArrayList<>(variables.size());
    for (String variable : variables) {
      arguments.add(
          Formula.isSetName(variable)
              ? new Argument.SetName(variable)
              : new Term.Variable(variable));
    }
    return new Formula.Call(predicate, arguments);
  }

  static List<Formula> calls(Collection<SharedFormula> formulas) {
    List<Formula> calls = new ArrayList<>();
    for (SharedFormula formula : formulas) {
      calls.add(formula.call());
    }
    return calls;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SharedFormula that
        && predicate.equals(that.predicate)
        && variables.equals(that.variables);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
