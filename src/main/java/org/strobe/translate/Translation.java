package org.strobe.translate;

import java.util.List;
import org.strobe.formula.Predicate;
import org.strobe.machine.Automaton;

/** An automaton and the predicates that it calls, each listed after those that it calls itself. */
public record Translation(List<Predicate> predicates, Automaton automaton) {
  public Translation {
    predicates = List.copyOf(predicates);
  }
}
