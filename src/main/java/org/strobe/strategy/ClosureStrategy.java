package org.strobe.strategy;

/**
 * How the silent moves from a state are closed. A check, which can search them instead, limits the
 * effort of each method, and leaves the thorough one for last.
 */
public final class ClosureStrategy {
  /** The methods, all exact, in the order in which they are tried. */
  public enum Method {
    /** The paper's fixed point over levels, if the constants are small. */
    QUICK_OSCILLATION,
    /** Composes blocks, and takes all rounds of a cycle at once. It may not end. */
    ACCELERATION,
    /** The same, from only those values that a run can have. */
    ACCELERATION_WITHIN_BOUNDS,
    /** The paper's fixed point again, with a larger allowance. */
    THOROUGH_OSCILLATION,
    /** No closure: the moves are searched from the values that arise. */
    SEARCH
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

  /** The bounds for a search stop, or widen, after so many. */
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

  /** Up to this value, the plain search of silent moves takes milliseconds. */
  public static final long FEW_VALUES = 200_000;

  /**
   * The effort that a closure is then worth, and that a bound for a search is always worth: some
   * milliseconds.
   */
  public static final long PIECES_FOR_FEW_VALUES = 50_000;

  /**
   * Where the values are few, a search is also faster than a product over an edge of more pieces
   * than this.
   */
  public static final int CLOSURE_OF_FEW_VALUES = 200;

  /**
   * The effort for a closure of more values, where a search can stand in: a fraction of a second.
   */
  public static final long PIECES_FOR_MANY_VALUES = 3_000_000;

  /** A lower bound only saves searches, so it leaves out blocks of more pieces than this. */
  public static final int BLOCK_OF_A_BOUND = 100;

  /**
   * A periodic guard's runs are crossed in one leap if there are no more of them in a period than
   * this.
   */
  public static final int RUNS_A_PERIOD = 4;

  /** The steps for one search of silent moves: a few seconds. */
  public static final long STEPS_FOR_A_SEARCH = 1_000_000;

  /** What such a search is charged for starting. */
  public static final long LEAST_COST_OF_A_SEARCH = 100;

  /**
   * The most that it is charged. One that takes longer shows that the plain search would too, so
   * that need not catch up.
   */
  public static final long MOST_COST_OF_A_SEARCH = 5_000;

  /**
   * Where each value needs a search of its own, acceleration takes so many. The plain search takes
   * all.
   */
  public static final int VALUES_ONE_BY_ONE = 8;

  /** Before all of an infinite image is asked for, so many of its least candidates are tried. */
  public static final int PAIRS_TRIED_FIRST = 3;

  private ClosureStrategy() {}
}
