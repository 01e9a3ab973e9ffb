package org.strobe.formula;

/** What a predicate is called with: a term, or a set variable. */
public sealed interface Argument permits Term, Argument.SetName {
  /** A set variable in scope at the call. */
  record SetName(String name) implements Argument {}
}
