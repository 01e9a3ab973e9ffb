package org.strobe.formula;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The names that a formula or term leaves free. Predicate bodies have none, and are not read. */
public final class FreeVariables {
  private final Set<String> free = new LinkedHashSet<>();
  private final Map<String, Integer> bindings = new HashMap<>();

  private FreeVariables() {}

  /** Numbers and sets, in the order in which they first occur. */
  public static Set<String> of(Formula formula) {
    FreeVariables walk = new FreeVariables();
    walk.visit(formula);
    return Collections.unmodifiableSet(walk.free);
  }

  /** In the order in which they first occur. */
  public static Set<String> of(Term term) {
    FreeVariables walk = new FreeVariables();
    walk.visit(term);
    return Collections.unmodifiableSet(walk.free);
  }

  private void visit(Formula formula) {
    if (formula instanceof Formula.Quantified quantified) {
      for (String name : quantified.variables()) {
        bindings.put(name, bindings.getOrDefault(name, 0) + 1);
      }
      visit(quantified.body());
      for (String name : quantified.variables()) {
        bindings.put(name, bindings.getOrDefault(name, 0) - 1);
      }
      return;
    }
    for (Argument argument : Parts.arguments(formula)) {
      visit(argument);
    }
    for (Formula operand : Parts.operands(formula)) {
      visit(operand);
    }
  }

  private void visit(Argument argument) {
    if (argument instanceof Argument.SetName set) {
      use(set.name());
    } else if (argument instanceof Term.Variable variable) {
      use(variable.name());
    } else {
      if (argument instanceof Term.Choice choice) {
        visit(choice.condition());
      }
      for (Term operand : Parts.operands((Term) argument)) {
        visit(operand);
      }
    }
  }

  private void use(String name) {
    if (bindings.getOrDefault(name, 0) == 0) {
      free.add(name);
    }
  }
}
