package org.strobe.silent;

/** What may stand in for a closure of silent moves that is too complex to have exactly. */
public enum Precision {
  /** Nothing may. */
  EXACT,
  /** A superset, for an automaton that must accept. */
  GENEROUS,
  /** A subset, for an automaton that must reject. */
  CAUTIOUS
}
