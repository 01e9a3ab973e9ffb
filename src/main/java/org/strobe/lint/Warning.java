package org.strobe.lint;

import org.strobe.machine.Automaton;

/**
 * Something in an automaton that is almost surely a mistake.
 *
 * @param index a state for {@link Kind#UNREACHABLE_STATE}, an entry of an OCA's accepting list for
 *     {@link Kind#UNSATISFIABLE_FINAL_GUARD}, otherwise a transition
 */
public record Warning(Automaton automaton, Kind kind, int index) {
  /** What is wrong. */
  public enum Kind {
    UNSATISFIABLE_GUARD,
    UNSATISFIABLE_FINAL_GUARD,
    NEVER_FIRES,
    UNREACHABLE_STATE
  }
}
