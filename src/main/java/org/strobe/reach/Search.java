package org.strobe.reach;

import org.strobe.machine.Word;

/** A search for an accepting configuration that can be paused, so that several can take turns. */
interface Search {
  /** Where a search stands. */
  enum Status {
    /** An accepting configuration is reachable. */
    FOUND,
    /** None is, by proof. */
    EXHAUSTED,
    PAUSED
  }

  /**
   * Goes on until about {@code effort} steps have been spent in all.
   *
   * @throws TooComplexException if this search cannot do the job
   */
  Status advance(long effort);

  /** After {@link Status#FOUND}, a word that leads there. */
  Word word();
}
