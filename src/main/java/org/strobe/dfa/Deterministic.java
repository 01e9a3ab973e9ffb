package org.strobe.dfa;

import org.strobe.bdd.Bdd;

/**
 * A complete deterministic automaton, whose states may be made only when they are asked about.
 * Asking may be cut off by the meter, and taken up again.
 */
public interface Deterministic {
  int initial();

  /** Its leaves are states. */
  Bdd diagram();

  /** The state's transitions, in the {@link #diagram}. */
  int root(int state);

  /** If no possibly infinite set is read: whether the word so far, followed by 0s, is accepted. */
  boolean accepts(int state);

  /** A state of that kind that no letter leaves, or -1 if none is known. */
  int sink(boolean accepting);
}
