package org.strobe.spec.index;

/**
 * Something that has a name.
 *
 * @param owner where the automaton of a state starts, or the declaration of a local; -1 for what
 *     the whole spec sees
 */
public record Symbol(Kind kind, String name, int owner) {
  /** Each has names of its own. */
  public enum Kind {
    /**
     * A constant, or a predicate without arguments, or a free variable: only the whole spec can
     * tell.
     */
    VALUE,
    PREDICATE,
    /** An automaton, a pattern, a let or a monitor. */
    LANGUAGE,
    LETTER,
    STATE,
    /** Of a language. It is a constant. */
    PARAMETER,
    /** Of a predicate or a quantifier. */
    VARIABLE
  }

  static Symbol global(Kind kind, String name) {
    return new Symbol(kind, name, -1);
  }

  public boolean isGlobal() {
    return owner < 0;
  }
}
