package org.strobe.spec.resolve;

import java.util.List;
import org.strobe.machine.Automaton;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Span;

/**
 * An automaton, and where its parts stand in the source. The lists run parallel to the automaton's.
 * The states of a pattern have no place of their own, and each of its transitions has that of a
 * letter.
 *
 * @param span the whole declaration
 * @param states where each state is first mentioned
 * @param guards each transition's guard, or the transition where it has none
 * @param accepting the guard of each of an OCA's accepting entries, or its statement
 * @param amounts what follows inc, dec or set in each transition of an OCA; empty where nothing
 *     does
 */
public record Declaration(
    Automaton automaton,
    Span span,
    List<Span> states,
    List<Span> transitions,
    List<Span> guards,
    List<Span> accepting,
    List<Span> amounts) {
  public boolean isPattern() {
    return automaton instanceof StrongAutomaton strong && strong.hidesStates();
  }
}
