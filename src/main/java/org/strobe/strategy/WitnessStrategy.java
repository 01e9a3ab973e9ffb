package org.strobe.strategy;

import java.math.BigInteger;

/**
 * How a witness is shortened, folded and replayed. Where shortening gives up, the word stands but
 * is not marked shortest.
 */
public final class WitnessStrategy {
  /** The replays, in the order in which they are tried. */
  public enum Method {
    /** Event by event, with guards evaluated as they were written. For short words. */
    LITERAL,
    /** On the automaton's compiled guards, skipping the rounds of repeats. */
    FOLDED,
    /** Event by event after all, for a guard that cannot be compiled. */
    UNROLLED
  }

  /** The search for a shortest word gets so many steps for each that the verdict took. */
  public static final long STEPS_PER_STEP_OF_THE_VERDICT = 20;

  /**
   * It gets these on top, a fraction of a second, if the word is short enough to be reached letter
   * by letter.
   */
  public static final long STEPS_FOR_A_SHORT_WORD = 400_000;

  /**
   * After a plain search, the one in layers gets so many words to move on top of the verdict's: a
   * fraction of a second.
   */
  public static final long STEPS_FOR_PLAIN_LAYERS = 5_000_000;

  /** From this many events on a word is long, and that search will hardly get to its end. */
  public static final BigInteger LONG_WORD = BigInteger.valueOf(50_000);

  /** It then gets only these on top, in case a much shorter word exists. */
  public static final long STEPS_FOR_A_LONG_WORD = 5_000;

  /**
   * How often acceleration runs again with short strides held back. Each run aims at a quarter of
   * the length.
   */
  public static final int STRIDE_ATTEMPTS = 6;

  /** The steps of one such run. A shorter word is only a courtesy. */
  public static final long STEPS_FOR_A_STRIDE = 1_000;

  /**
   * The different ways through a rotation's loops that a witness may need. More would not be
   * readable.
   */
  public static final int ROUTES_A_PLAN = 10_000;

  /** A word of at most this many events reads better without repeats. */
  public static final int UNFOLDED_WORD = 10;

  /**
   * The longest body of a repeat that folding looks for. Each length costs a pass over the word.
   */
  public static final int LONGEST_BODY = 64;

  /**
   * A word of at most this many events is replayed event by event, on the automaton as it was
   * written.
   */
  public static final BigInteger LITERAL_WORD = BigInteger.valueOf(2_000);

  /** The last resort unrolls a word of at most this many events, which takes about a second. */
  public static final BigInteger UNROLLED_WORD = BigInteger.valueOf(1_000_000);

  /**
   * That searches the silent moves anew at each event, so events times silent moves may not pass
   * this.
   */
  public static final long LITERAL_SILENT_WORK = 200_000;

  /** The steps of one such search. Past them the folded replay takes over. */
  public static final long STEPS_FOR_SILENT_MOVES = 100_000;

  /**
   * The folded replay skips rounds of a repeat once its states recur. It looks for a recurrence
   * among so many earlier rounds or skips.
   */
  public static final int ROUNDS_REMEMBERED = 96;

  /**
   * The runs of an inner repeat that it keeps for the next rounds of the outer one. Each is tried
   * in turn.
   */
  public static final int RUNS_REMEMBERED = 8;

  /** The automata whose rejection of a word is explained. More would bury the first. */
  public static final int REJECTIONS = 4;

  /**
   * The values that are tried for a transient event in a repeat, before the repeat is cut in
   * halves.
   */
  public static final int TRANSIENT_VALUES = 8;

  /**
   * A repeat of transient events with no more than these is run event by event, so that a repeat
   * around it can still be skipped.
   */
  public static final long TRANSIENT_EVENTS = 100_000;

  private WitnessStrategy() {}
}
