package org.strobe.machine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;

/**
 * An automaton whose guards relate the previous value x, 0 at first, to the present one, x'.
 *
 * @param hidesStates whether its states mean nothing to the user, as those of a pattern
 */
public record StrongAutomaton(
    String name,
    List<String> states,
    List<Integer> initial,
    List<Integer> accepting,
    List<Transition> transitions,
    Domain domain,
    boolean hidesStates)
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

  /** Accepts every word over some letters whose events all satisfy a guard. */
  public static StrongAutomaton always(
      String name, List<String> letters, Formula guard, Domain domain) {
    return new StrongAutomaton(
        name,
        List.of("q"),
        List.of(0),
        List.of(0),
        List.of(new Transition(0, 0, letters, guard)),
        domain,
        true);
  }

  /** Like {@link #always}, but the first event is free. */
  public static StrongAutomaton steps(
      String name, List<String> letters, Formula guard, Domain domain) {
    return new StrongAutomaton(
        name,
        List.of("first", "later"),
        List.of(0),
        List.of(0, 1),
        List.of(new Transition(0, 1, letters, Formula.TRUE), new Transition(1, 1, letters, guard)),
        domain,
        true);
  }

  /** Reads any one of its letters. */
  public record Transition(int source, int target, List<String> letters, Formula guard) {
    public Transition {
      letters = List.copyOf(letters);
    }
  }
}
