package org.strobe.strategy;

import java.util.List;

/**
 * How much a running system is asked. Each word is asked from the start, so a question about a deep
 * value costs its depth, and most allowances count letters.
 */
public final class ProgramLearningStrategy {
  /**
   * The steps from the start up to which behaviour is looked for, unless the user says otherwise.
   */
  public static final int DEPTH = 100_000;

  /** The most that a user may ask for: the words must still fit in arrays. */
  public static final int GREATEST_DEPTH = 100_000_000;

  /** A system with more states most likely hides a second counter, and would take hours. */
  public static final int STATES = 200;

  /**
   * Learning ends as unknown after this many letters for each step of depth, or of the usual depth.
   */
  public static final int LETTERS_A_STEP = 400;

  /**
   * One way to build a hypothesis.
   *
   * @param doubt how many letters must behave unlike a state, before a word that should lead there
   *     is given another
   * @param cases past so many for one letter in one state, the attempt is given up
   */
  public record Attempt(int doubt, int cases) {}

  /**
   * States that are mixed up at some values lead to ever more cases. Each attempt starts afresh,
   * with all that was observed. After the last, the values follow no rule that is known.
   */
  public static final List<Attempt> ATTEMPTS =
      List.of(
          new Attempt(2, 9),
          new Attempt(Integer.MAX_VALUE, 12),
          new Attempt(1, 16),
          new Attempt(2, 48));

  /** The letters spent on continuations that show which state a word leads to. */
  public static final int PROBING_LETTERS = 20_000;

  /** Up to this many letters, every pair of them starts such a continuation. */
  public static final int LETTERS_PROBED_IN_PAIRS = 6;

  /**
   * A continuation that told two states apart is tried at other values too, if it is this short.
   */
  public static final int LONGEST_PROBE = 12;

  /** A word that differs from every state within so many steps leads to a new one. */
  public static final int TELLING_STEPS = 3;

  /**
   * Rules that were seen only around 0 are the least sure, so up to this value one letter fewer
   * raises a doubt.
   */
  public static final int SMALL_VALUE = 3;

  /** How many observed steps are compared to see how well a state fits a word. */
  public static final int COMPARED_STEPS = 400;

  /**
   * The configurations that a search within the hypothesis may visit, beyond the depth of its
   * words.
   */
  public static final int SEARCHED_CONFIGURATIONS = 30_000;

  /** Past this many, the atlas follows only the extreme values of each state. */
  public static final int DENSE_CONFIGURATIONS = 300_000;

  /** Tests do not multiply values beyond this, so that a few more steps cannot overflow. */
  public static final long GREATEST_PRODUCT = 1L << 44;

  /**
   * The depth of the first round of tests. Cheap mistakes are mended before dear words are asked.
   */
  public static final int FIRST_DEPTH = 24;

  /** Each round goes this many times deeper than the one before. */
  public static final int DEEPENING = 8;

  /** The letters for trying every letter at one value after another, in the last round. */
  public static final int SWEEPING_LETTERS = 100_000;

  /** The same, for letters that are nearly always refused: they may be allowed at a long period. */
  public static final int SCANNING_LETTERS = 550_000;

  /** Beyond that, a letter that was never taken is tried at depths that grow by this share. */
  public static final double SCANNING_GROWTH = 0.08;

  /** The least number of letters for each other kind of test in a round. */
  public static final int ROUND_LETTERS = 20_000;

  /** Tests at thresholds may take so many words of a round's depth. */
  public static final int THRESHOLD_WORDS = 64;

  /**
   * Tests that tell a transition's target from other states take so many words of a round's depth.
   */
  public static final int RIVAL_WORDS = 2;

  /** So many of those tests are about a state that the transition's rule never leads to. */
  public static final int OTHER_RIVALS = 200;

  /** Random tests take so many words of a round's depth. */
  public static final int RANDOM_WORDS = 2;

  /** The configurations searched for a way from one test to the next, before starting afresh. */
  public static final int DETOUR_CONFIGURATIONS = 100;

  /** The steps spent on sharing out the values among fewer and simpler states. */
  public static final long TIDYING_STEPS = 300_000_000;

  /**
   * The states spent on proving that this changed nothing, where the atlas is too thin to show it.
   */
  public static final long COMPARING_STATES = 200_000;

  /** The first batch of a word is short, since a refusal makes the rest useless. */
  public static final int FIRST_BATCH = 64;

  /** Batches double up to this many lines. */
  public static final int LARGEST_BATCH = 16_384;

  private ProgramLearningStrategy() {}
}
