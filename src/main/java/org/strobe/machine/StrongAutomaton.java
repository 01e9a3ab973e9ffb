package org.strobe.machine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strobe.formula.Formula;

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

  @Override
  public Set<String> letters() {
    Set<String> letters = new LinkedHashSet<>();
    transitions.forEach(transition -> letters.addAll(transition.letters()));
    return letters;
  }

  /** Reads any one of its letters. */
  public record Transition(int source, int target, List<String> letters, Formula guard) {
    public Transition {
      letters = List.copyOf(letters);
    }
  }
}
