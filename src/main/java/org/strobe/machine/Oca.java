package org.strobe.machine;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;

/** A one-counter automaton, plain or extended. Its guards speak of the counter as x. */
public record Oca(
    String name,
    List<String> states,
    List<Integer> initial,
    List<Accepting> accepting,
    List<Transition> transitions,
    Domain domain)
    implements Automaton {
  public Oca {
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

  /** A state may be listed more than once; it accepts where any of its guards holds. */
  public record Accepting(int state, Formula guard) {}

  /**
   * Tests the counter, moves it unless that goes below the lowest value, then reports the counter
   * with any one of its letters. With no letters it is silent.
   */
  public record Transition(int source, int target, Move move, List<String> letters, Formula guard) {
    public Transition {
      letters = List.copyOf(letters);
    }

    public Transition(int source, int target, long amount, List<String> letters, Formula guard) {
      this(source, target, Move.by(amount), letters, guard);
    }

    public boolean isSilent() {
      return letters.isEmpty();
    }
  }
}
