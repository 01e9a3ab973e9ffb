package org.strobe.strategy;

/** How a formula is compiled. A step is about one look-up in a hash table. */
public final class FormulaStrategy {
  /** The methods, in the order in which they are tried. The first that applies and ends wins. */
  public enum Method {
    /** A formula without quantifiers and sets is a periodic set or a relation as it stands. */
    PLAIN,
    /** Büchi's finite automata, if no constant is large. */
    SMALL_AUTOMATA,
    /** Quantified numbers are eliminated by arithmetic, which does not mind large constants. */
    ELIMINATION,
    /** Finite automata for what elimination left. If they give up, so does the compiler. */
    AUTOMATA
  }

  /** Automata count in unary. Up to this constant or joint period they are the faster way. */
  public static final long LARGE_CONSTANT = 64;

  /** What small automata get where elimination could do the job too: a fraction of a second. */
  public static final long STEPS_WITHOUT_SETS = 1_000_000;

  /**
   * The blocks of a plain formula with more parts than this multiply, so it tries automata first.
   */
  public static final long TANGLED_PARTS = 100;

  /** Past this constant or joint period, automata seldom end, and get an allowance. */
  public static final long HUGE_SCALE = 1000;

  /**
   * Automata also get that allowance past this distance between two variables, as they may need
   * 2^distance states.
   */
  public static final long HUGE_DISTANCE = 32;

  /** That allowance: about a second. */
  public static final long STEPS_WITH_HUGE_CONSTANTS = 1_500_000;

  /** It grows by this for each unit counted, so that one long chain of states is never refused. */
  public static final long STEPS_PER_UNIT = 64;

  /**
   * A sentence only asks whether an automaton is empty, which needs no projection, though one often
   * shrinks it. Past these steps the projection is dropped, and its variables stay as tracks.
   */
  public static final long STEPS_FOR_AN_OPTIONAL_PROJECTION = 500_000;

  /**
   * Those steps are granted once more for each so many states, as even an easy projection reads
   * them all.
   */
  public static final int STATES_PER_EXTRA_ALLOWANCE = 20_000;

  /**
   * Independent sentences take turns, first of these steps, so that a hard one cannot hide an easy
   * false one.
   */
  public static final long FIRST_TURN = 50_000;

  /**
   * Choosing the next factor of a product is quadratic, so past this many, neighbours are
   * multiplied first.
   */
  public static final int FACTORS_TO_CHOOSE_FROM = 256;

  /**
   * Once one state in so many has changed class, minimising recomputes all states rather than look
   * for the affected ones.
   */
  public static final int MANY_MOVED = 24;

  /**
   * So few relations are intersected in pairs. Sorting them by the values that they restrict would
   * not pay.
   */
  public static final int FEW_RELATIONS = 8;

  /**
   * Elimination splits at most so many disjunctions within one another, as each doubles the work.
   */
  public static final int NESTED_SPLITS = 10;

  /** Cooper's method copies a formula once for each test point, and gives up past so many. */
  public static final long TEST_POINTS = 20_000;

  /** It also gives up if the copies would have more atoms than this. */
  public static final long ATOMS_AT_TEST_POINTS = 1_000_000;

  /**
   * A remainder with no more values than this to try is split into cases, which gives the plainest
   * blocks.
   */
  public static final int FEW_CASES = 8;

  /**
   * The cells that a comparison of large remainders is cut into. Two by one modulus take a handful,
   * and each further bit between two moduli a few more.
   */
  public static final int WINDOW_CELLS = 300;

  /**
   * A congruence between multiples of x and x' takes a block for each residue of x. With more than
   * these it is treated as a scaled guard.
   */
  public static final long CONGRUENCE_BLOCKS = SizeLimits.REMAINDER_CASES;

  private FormulaStrategy() {}
}
