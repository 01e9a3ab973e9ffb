package org.strobe.strategy;

import java.time.Duration;

/**
 * The allowances of work that no verdict depends on: warnings, samples, and making translations and
 * formulas shorter. Past one, the result is poorer but still true.
 */
public final class AdviceStrategy {

  /** More warnings would flood the screen. */
  public static final int WARNINGS = 10;

  /** A spec with more transitions was generated, and warnings would only slow it. */
  public static final int TRANSITIONS_TO_WARN_OF = 20_000;

  /** In a larger automaton, warnings take every state to be reached with every value. */
  public static final int TRANSITIONS_WITH_VALUES = 3_000;

  /** A guard that takes more states to compile is taken to allow everything. */
  public static final long STATES_A_GUARD = 2_000;

  /** The states for finding the values that reach each state, before all are assumed. */
  public static final long STATES_FOR_VALUES = 50_000;

  /** The steps for the same: a few milliseconds, as every run of a spec pays them. */
  public static final long STEPS_FOR_VALUES = 4_000;

  /** The effort for finding the transition of one automaton that made a verdict unknown. */
  public static final long PIECES_FOR_A_CULPRIT = 500_000;

  /**
   * The job's own time may be up by then, and a guard may not be compiled yet, so this has a limit
   * of its own.
   */
  public static final Duration TIME_FOR_A_CULPRIT = Duration.ofMillis(500);

  /** The steps for seeing that an inclusion holds only because its smaller side is empty. */
  public static final long STEPS_FOR_VACUITY = 5_000;

  /**
   * The steps for finding the values that a translation's states need. Without them it is only
   * longer.
   */
  public static final long STEPS_FOR_TRIMMING = 40_000;

  /** The effort for the same: a fraction of a second. */
  public static final long PIECES_FOR_TRIMMING = 2_000_000;

  /** Nobody reads a larger translation, so it is not trimmed. */
  public static final int STATES_TO_TRIM = 20_000;

  /** Values that take more pieces than this to say make no guard shorter. */
  public static final int PIECES_OF_USEFUL_VALUES = 1_000;

  /** Looking for states that behave alike is cubic, so it is left out past so many. */
  public static final int STATES_TO_COMPARE = 60;

  /**
   * Looking for a shorter formula is quadratic, so more blocks than this are written as they are.
   */
  public static final int BLOCKS_TO_POLISH = 200;

  /**
   * Samples are steered letter by letter up to this length. Longer ones come from the search,
   * folded.
   */
  public static final int SAMPLE_LENGTH = 2_000;

  /** Samples are spread over about so many lengths, so that they are not all of the shortest. */
  public static final int SAMPLE_LENGTHS = 6;

  /** The random walks for each sample, before the words are listed in order instead. */
  public static final int TRIES_A_SAMPLE = 8;

  /** The steps for finding the values that long samples can lead to. */
  public static final long STEPS_FOR_LONG_SAMPLES = 200_000;

  /**
   * A product's state is named after its parts if it has no more than these, and else gets a
   * number.
   */
  public static final int NAMED_PARTS = 3;

  /** A state with a longer name stands as its number in the names of sets. */
  public static final int LONGEST_NAME = 12;

  /** The predicates of a translation end in its name, cut to this length. */
  public static final int LONGEST_TAG = 8;

  /** A name that is cut ends in so many characters of a hash, which keeps it apart from others. */
  public static final int HASHED_IN_A_TAG = 3;

  private AdviceStrategy() {}
}
