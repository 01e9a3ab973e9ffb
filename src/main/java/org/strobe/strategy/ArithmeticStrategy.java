package org.strobe.strategy;

/**
 * The allowances of operations on periodic sets, counted in pieces of sets. Each operation has one
 * exact method, and gives up past its allowance. None can be interrupted, so none may take long.
 */
public final class ArithmeticStrategy {

  /** For a sum of sets that a result depends on: under a second. */
  public static final long STEPS_FOR_A_NEEDED_SUM = 8_000_000;

  /** For a sum that would only save work: under a millisecond. */
  public static final long STEPS_FOR_AN_OPTIONAL_SUM = 8_000;

  /** What each shifted copy in a sum costs before its pieces are counted. */
  public static final long STEPS_FOR_A_COPY = 40;

  /** The pieces that one operation may spell out where two periods do not divide one another. */
  public static final long STEPS_FOR_A_JOINT_PERIOD = 6_000_000;

  /** A smaller set is built in no time, and is not charged to an effort. */
  public static final int PIECES_OF_A_LARGE_SET = 16;

  /** What an operation on two small blocks is charged to one. */
  public static final int PIECES_A_COMPARISON = 50;

  /** So many evenly spaced ranges in a row become one periodic piece. Fewer may be chance. */
  public static final int EVEN_PIECES = 64;

  /**
   * Nested residues with no more borders than this are stored flat, so that equal sets look equal.
   */
  public static final int FEW_EDGES = 16;

  /**
   * To count how many steps in a row stay inside a periodic set, its period is gone round at most
   * this often. The count is then too low, which only costs speed.
   */
  public static final int LAPS_OF_A_STREAK = 4096;

  private ArithmeticStrategy() {}
}
