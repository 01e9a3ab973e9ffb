package org.strobe.decide;

/** Which search decides emptiness. */
public enum Engine {
  /** Whichever ends first, by counted steps. */
  AUTO,
  /** Unit steps and same-level summaries: complete, at a cost that grows with the constants. */
  SUMMARIES,
  /** Whole sets of values and accelerated cycles: exact whenever it ends. */
  ACCELERATION
}
