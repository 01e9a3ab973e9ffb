package org.strobe.machine;

import java.util.List;
import org.strobe.mso.Formula;

/** An automaton whose guards relate the previous value x, 0 at first, to the present one, x'. */
public record StrongAutomaton(
    String name,
    List<String> states,
    List<Integer> initial,
    List<Integer> accepting,
    List<Transition> transitions)
    implements Automaton {
  public StrongAutomaton {
    states = List.copyOf(states);
    initial = List.copyOf(initial);
    accepting = List.copyOf(accepting);
    transitions = List.copyOf(transitions);
  }

  /** Reads any one of its letters. */
  public record Transition(int source, int target, List<String> letters, Formula guard) {
    public Transition {
      letters = List.copyOf(letters);
    }
  }
}
