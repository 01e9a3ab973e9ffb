package org.strobe.spec.resolve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.formula.Structure;
import org.strobe.machine.Expression;
import org.strobe.mso.linear.Expressibility;
import org.strobe.source.Mistakes;

/** What one reading of a spec, or of a later question, gathers on its way. */
final class Reading {
  final Mistakes mistakes;
  final Expressibility logic = new Expressibility();
  final List<Declaration> automata = new ArrayList<>();

  /** By names such as Ring(4); empty for one that had a mistake. */
  final Map<String, Optional<Expression>> instances = new HashMap<>();

  /** The templates that are being filled in, outermost first. */
  final Set<String> openTemplates = new LinkedHashSet<>();

  final Set<Formula> plainGuards = Collections.newSetFromMap(new IdentityHashMap<>());

  private final Map<List<Object>, Formula> guards =
      new HashMap<>(Map.of(Structure.of(Formula.TRUE), Formula.TRUE));

  Reading(Mistakes mistakes) {
    this.mistakes = mistakes;
  }

  /** One object for all guards of the same structure, so that they are compiled once. */
  Formula shared(Formula guard) {
    return guards.computeIfAbsent(Structure.of(guard), structure -> guard);
  }
}
