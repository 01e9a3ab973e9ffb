package org.strobe.spec;

import java.util.HashMap;
import java.util.Map;
import org.strobe.mso.Formula;
import org.strobe.mso.FormulaText;

/** Reads guards so that equal ones are the same object, and are compiled once. */
final class Guards {
  private final Scope scope;
  private final Map<String, Formula> byText = new HashMap<>();

  Guards(Scope scope) {
    this.scope = scope;
    byText.put(FormulaText.of(Formula.TRUE), Formula.TRUE);
  }

  Formula read(Syntax syntax, Variables variables) {
    Formula guard = FormulaReader.read(syntax, variables, scope);
    return byText.computeIfAbsent(FormulaText.of(guard), text -> guard);
  }
}
