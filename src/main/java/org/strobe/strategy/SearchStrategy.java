package org.strobe.strategy;

import java.util.List;

/**
 * How a product is searched for an accepted word. The searches of an {@link Engine} take turns
 * until one ends. One that gives up drops out, and if all do, the first one's reason is the
 * verdict's.
 */
public final class SearchStrategy {
  /** The searches. */
  public enum Method {
    /** Whole sets of values, with all rounds of a cycle at once. Exact if it ends. */
    ACCELERATION,
    /**
     * One arithmetic progression a control state, widened to an invariant. It proves emptiness or
     * nothing.
     */
    WIDENING,
    /** Acceleration on the upper bounds of searched edges. It proves emptiness or nothing. */
    SUPERSET,
    /** Acceleration, from acceptance back to the start. */
    BACKWARD,
    /**
     * The paper's unit steps with summaries. It always ends, at a cost that grows with the
     * constants.
     */
    SUMMARIES,
    /**
     * Every configuration, in bit sets. It starts after the others' first turn, and ends if the
     * values are few.
     */
    PLAIN
  }

  /** A part of acceleration that decides some questions by itself. */
  public enum Leap {
    /** Any number of rounds of one cycle. */
    REPETITION,
    /** All that a rising and a falling cycle reach together. */
    ROTATION
  }

  /** The searches that end with each state's exact values. */
  public static final List<Method> FOR_VALUES =
      List.of(Method.ACCELERATION, Method.SUMMARIES, Method.PLAIN);

  /** Acceleration first gets so many steps alone, before it is asked whether the values are few. */
  public static final long STEPS_FOR_REGULAR_VALUES = 200;

  /** The order for a graph whose values are known to be few. */
  public static final List<Method> FOR_FEW_VALUES = List.of(Method.PLAIN, Method.ACCELERATION);

  /**
   * The steps of each search's first turn; each later one doubles. Most questions end within it.
   */
  public static final long FIRST_TURN = 2_000;

  /**
   * Acceleration is charged no steps for a control state until that has come back this often. So on
   * a product that is large but regular its first turn never ends, and no other search starts.
   */
  public static final int FREE_VISITS = 8;

  /**
   * It is also charged for work on sets of more pieces than this, which show that the values are
   * turning irregular.
   */
  public static final int FREE_SIZE = 100;

  /** So many pieces of a sum of sets take about as long as one step of the other searches. */
  public static final int PIECES_A_STEP = 100;

  /**
   * The steps charged for an edge or a cycle on which arithmetic gave up, as it worked long before
   * that.
   */
  public static final int COST_OF_GIVING_UP = 10_000;

  /**
   * Once an edge was left out, acceleration can prove nothing. It looks for a word up to so many
   * steps.
   */
  public static final int STEPS_AFTER_A_GAP = 200_000;

  /** A control state that comes back more often follows no pattern that acceleration finds. */
  public static final int VISITS_A_STATE = 4_000;

  /** A rotation needs a rising and a falling cycle, which take a few visits to show. */
  public static final int VISITS_BEFORE_ROTATING = 4;

  /**
   * The visits to look back over for a cycle. It doubles each time that the control state comes
   * back.
   */
  public static final int FIRST_HORIZON = 64;

  /**
   * The earlier visits of one control state that are tried. Each level of nested cycles about
   * doubles what is needed.
   */
  public static final int RETURNS_TO_LOOK_BACK = 40;

  /**
   * The cycles with different shifts that a control state remembers. Each pair is tried as a
   * rotation.
   */
  public static final int LOOPS_A_STATE = 12;

  /**
   * The cycles with the same shift that a control state remembers. A witness must pick among them
   * in each round.
   */
  public static final int ROUTES_A_LOOP = 64;

  /**
   * The values at which a rotation can stop. Finding the first costs a modular product for each.
   */
  public static final int HOLES_A_ROTATION = 4_096;

  /** Looking at so many of them is charged as a step. */
  public static final int HOLES_A_STEP = 8;

  /** Two reached sets whose union would have more pieces than this are stored apart. */
  public static final long PIECES_TO_JOIN = 20_000;

  /**
   * Widening waits for so many changes of a state's bounds, since most come to rest by themselves.
   */
  public static final int CHANGES_BEFORE_WIDENING = 3;

  /**
   * The backward search needs the product written out, and gives up past so many states and edges.
   */
  public static final long BACKWARD_GRAPH = 200_000;

  /**
   * The words that the plain search moves before the others go on: enough for some 100,000
   * configurations.
   */
  public static final long FIRST_PLAIN_TURN = 500_000;

  /** From then on it moves so many for each step of theirs. */
  public static final int PLAIN_STEPS_A_TURN_STEP = 16;

  /** Where it needs arithmetic on sets, a piece of one takes as long as moving so many words. */
  public static final int PLAIN_STEPS_A_PIECE = 4;

  /** Once it holds more words than this, most pages are not in the processor's caches. */
  public static final long PLAIN_WORDS_IN_CACHES = 1 << 20;

  /** Going on to another page is then charged as moving so many words. */
  public static final int PLAIN_STEPS_A_CACHE_MISS = 16;

  /**
   * A block with more differences than this is stepped over by arithmetic, and not by a shift for
   * each.
   */
  public static final int PLAIN_SHIFTS = 32;

  /** Such a block remembers where it has led while that takes no more pieces than this. */
  public static final int PLAIN_PIECES_REMEMBERED = 64;

  /**
   * The plain search gives up at a third of the heap. With 1 GB, that is some 600 million
   * configurations.
   */
  public static final int PLAIN_SHARE_OF_THE_HEAP = 3;

  /** It also keeps within --max-states, with so many words taken for a state. */
  public static final int PLAIN_WORDS_A_STATE = 16;

  /**
   * A rotation with holes is written down if it, or what it leaves out, goes round its band no more
   * often.
   */
  public static final int LAPS_OF_A_ROTATION = 100_000;

  /**
   * Of any other, the values are looked at where an edge leaves its state, if they are no more than
   * these.
   */
  public static final int EXITS_OF_A_ROTATION = 64;

  private SearchStrategy() {}
}
