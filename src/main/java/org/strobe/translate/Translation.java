package org.strobe.translate;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.strobe.formula.Predicate;
import org.strobe.machine.Automaton;

/**
 * An automaton, and the names of the predicates that it calls, each listed after those that it
 * calls itself.
 */
public record Translation(Map<Predicate, String> predicates, Automaton automaton) {
  public Translation {
    predicates = Collections.unmodifiableMap(new LinkedHashMap<>(predicates));
  }

  public Translation(Automaton automaton) {
    this(Map.of(), automaton);
  }
}
