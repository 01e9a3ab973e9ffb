package org.strobe.mso.automata;

/**
 * The paper's two finite automata for a formula in x and x'.
 *
 * @param rising B1, which accepts □^m $1 □^n $2 where the formula holds of (m, m + n)
 * @param falling B2, which accepts □^m $2 □^n $1 where it holds of (m + n, m)
 * @param minimal whether both were small enough to be minimised
 */
public record UnaryAutomata(UnaryAutomaton rising, UnaryAutomaton falling, boolean minimal) {}
