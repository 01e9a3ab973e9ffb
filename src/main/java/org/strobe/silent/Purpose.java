package org.strobe.silent;

/**
 * What silent moves are folded away for, which says how exact and how explicit the result must be.
 */
public enum Purpose {
  /**
   * To write the language down: every relation is a union of blocks, and right for the values that
   * runs have.
   */
  WRITING,
  /**
   * To follow runs from the start: a relation may be searched, and is right for the values that
   * runs have.
   */
  SEARCHING,
  /** To follow runs from any value, also after the job has ended: a relation may be searched. */
  MONITORING
}
