package org.strobe.spec.resolve;

import java.util.List;
import org.strobe.machine.Automaton;
import org.strobe.source.Span;

/**
 * An automaton, and where its parts stand in the source. The lists run parallel to the automaton's.
 *
 * @param isPattern whether it was written as a pattern: its states then have no place of their own,
 *     and each transition has that of a letter
 * @param span the whole declaration
 * @param states where each state is first mentioned
 * @param guards each transition's guard, or the transition where it has none
 * @param accepting the guard of each of an OCA's accepting entries, or its statement
 * @param amounts what follows inc or dec in each transition of an OCA; empty where nothing does
 */
public record Declaration(
    Automaton automaton,
    boolean isPattern,
    Span span,
    List<Span> states,
    List<Span> transitions,
    List<Span> guards,
    List<Span> accepting,
    List<Span> amounts) {}
