package org.strobe.spec.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strobe.formula.Formula;
import org.strobe.formula.Structure;
import org.strobe.spec.parse.Syntax;

/** Reads guards so that equal ones are the same object, and are compiled once. */
final class Guards {
  private final Scope scope;
  private final Map<List<Object>, Formula> byStructure = new HashMap<>();

  Guards(Scope scope) {
    this.scope = scope;
    byStructure.put(Structure.of(Formula.TRUE), Formula.TRUE);
  }

  Formula read(Syntax syntax, Variables variables) {
    Formula guard = FormulaReader.read(syntax, variables, scope);
    return byStructure.computeIfAbsent(Structure.of(guard), structure -> guard);
  }
}
