package org.strobe.strategy;

/**
 * How the silent moves from a state are closed. If every method gives up, a check goes on with an
 * approximation on the safe side, and anything else gives up.
 */
public final class ClosureStrategy {
  /** The exact methods, in the order in which they are tried. */
  public enum Method {
    /** The paper's fixed point over levels, if the constants are small. */
    QUICK_OSCILLATION,
    /** Composes blocks, and takes all rounds of a cycle at once. It may not end. */
    ACCELERATION,
    /** The paper's fixed point again, with a larger allowance. */
    THOROUGH_OSCILLATION
  }

  /** Oscillation costs the square of the constants, so it goes first only if none passes this. */
  public static final int SMALL_CONSTANT = 16;

  /** A few milliseconds. Small periods can still have a huge joint one. */
  public static final long STEPS_FOR_QUICK_OSCILLATION = 300_000;

  /** A few seconds, as no exact method comes after it. */
  public static final long STEPS_FOR_THOROUGH_OSCILLATION = 300_000_000;

  /** Oscillation keeps a square matrix over the states, where a move by k counts as k states. */
  public static final int OSCILLATION_STATES = 5_000;

  /** It keeps several such matrices for each level of the counter. */
  public static final int OSCILLATION_LEVELS = 5_000;

  /**
   * Acceleration compares each new block with all of its state's, and has found no pattern by this
   * many.
   */
  public static final int BLOCKS_A_STATE = 150;

  /**
   * An approximation stops, or widens, after so many: the exact attempt has shown that more do not
   * help.
   */
  public static final int BLOCKS_BEFORE_APPROXIMATING = 20;

  /** A block of more pieces than this is slow to compare. */
  public static final int LARGE_BLOCK = 500;

  /** So many large blocks show that the values are irregular, and acceleration gives up. */
  public static final int LARGE_BLOCKS = 10;

  /**
   * Repeating a cycle whose step clashes with the block's makes a large block, so it is done only
   * so often.
   */
  public static final int IRREGULAR_LEAPS = 3;

  /** Repeating a cycle only saves steps, so it is left out if it makes more blocks than this. */
  public static final int CASES_A_LEAP = 40;

  /**
   * The earlier visits of a state that are tried as the start of a cycle. Longer cycles seldom
   * repeat.
   */
  public static final int RETURNS_TO_LOOK_BACK = 8;

  /**
   * The cycles with different shifts that a state remembers. Each pair of them is tried as a
   * rotation.
   */
  public static final int CYCLES_A_STATE = 16;

  /**
   * A cycle whose guard falls into more arithmetic progressions than this is not repeated at once.
   */
  public static final int STRIDES_A_GUARD = 64;

  private ClosureStrategy() {}
}
