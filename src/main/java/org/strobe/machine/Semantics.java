package org.strobe.machine;

/** What a word shows of a run. */
public enum Semantics {
  /** Letters with values. */
  OBSERVABILITY,
  /** Letters and unit moves. */
  VISIBLY,
  /** Letters only. */
  CLASSICAL
}
