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
    /**
     * Finite automata for what is left. They have no allowance: only the user's limits end them.
     */
    AUTOMATA
  }

  /**
   * The ways round the plain construction of automata. A job notes those that its answer rests on.
   */
  public enum Shortcut {
    /** A quantifier was read as silent moves. */
    REACHABILITY,
    /** A search that makes only the states that it meets came before the whole automata. */
    ON_DEMAND,
    /** A subset construction went on with a simulation. */
    SIMULATION,
    /** Cases or an inclusion came before the complements. */
    WITHOUT_COMPLEMENT,
    /** A complement was made one component at a time. */
    BY_COMPONENTS
  }

  /**
   * Before any method, a quantifier that says reachability is read as silent moves. Each of its
   * conjuncts may take so many steps to read.
   */
  public static final long STEPS_TO_READ_A_RULE = 50_000;

  /** Its disjunctions are split into at most so many cases, each of which is closed on its own. */
  public static final int REACHABILITY_CASES = 32;

  /**
   * An automaton for a step of c takes 2^c states. Up to this constant it decides rules that have
   * outer variables. Past it, the sets of an assignment are the least that the rules force, where
   * that is known.
   */
  public static final long REMEMBERED_BITS = 12;

  /** Automata count in unary. Up to this constant or joint period they are the faster way. */
  public static final long LARGE_CONSTANT = 64;

  /** What small automata get where elimination could do the job too: a fraction of a second. */
  public static final long STEPS_WITHOUT_SETS = 1_000_000;

  /**
   * The blocks of a plain formula with more parts than this multiply, so it tries automata first.
   */
  public static final long TANGLED_PARTS = 100;

  /** Past this constant or joint period it does not, as they would seldom end. */
  public static final long HUGE_SCALE = 1000;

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

  /**
   * With more test points than this, splitting into cases goes first, as each point stays in the
   * result.
   */
  public static final long FEW_TEST_POINTS = 100;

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

  /** A search on demand gets one step for so many that whole automata have taken. */
  public static final long WHOLE_TO_LAZY_STEPS = 4;

  /**
   * It goes by breadth for so many states, which finds the shortest models, and then by depth as
   * well.
   */
  public static final int STATES_BY_BREADTH = 200;

  /** It takes the whole automaton of a formula that needs no more steps than this. */
  public static final long STEPS_IN_PASSING = 20_000;

  /**
   * Factors are multiplied with one another before they meet a product that is so many times as
   * large.
   */
  public static final int CLUSTER_FRACTION = 8;

  /**
   * A projection that other factors could narrow gets so many steps for each state and node without
   * them.
   */
  public static final long STEPS_WITHOUT_CONTEXT = 30;

  /** Up to so many states and nodes, a product with an automaton costs next to nothing. */
  public static final int SMALL_FACTOR = 300;

  /**
   * A subset construction looks for a simulation after so many steps for each state and node, and
   * one for each pair of states.
   */
  public static final long STEPS_BEFORE_SIMULATING = 20;

  /**
   * The simulation gets so many times those steps. If they are too few, it is tried again much
   * later.
   */
  public static final long SIMULATION_SHARE = 8;

  /** Simulation shrinks Büchi automata of up to so many states. It compares all pairs. */
  public static final int SIMULATED_STATES = 400;

  /** It is left out if it takes longer than this. */
  public static final long STEPS_FOR_A_SIMULATION = 600_000;

  /** Merging bisimilar states gets as much, and so many passes over the automaton. */
  public static final long MERGING_ROUNDS = 60;

  /**
   * The projection of a weak language is made deterministic at once if that takes no longer than
   * this. It is then minimal, if it is weak again.
   */
  public static final long STEPS_TO_SEE_WEAKNESS = 100_000;

  /** That allowance grows by this for each state and node of the automaton. */
  public static final long STEPS_PER_NODE_TO_SEE_WEAKNESS = 300;

  /**
   * Over infinite sets, a short cut gets so many steps for each that the plain way has taken. It
   * wins more often.
   */
  public static final long SHORTCUT_SHARE = 2;

  /** It gives each conjunct, and each case, this fraction of its steps at most. */
  public static final long PARTS_OF_A_TURN = 4;

  /**
   * A predicate of a MONA file is written out, for arguments that are no variables, up to so many
   * operands.
   */
  public static final long INLINED_OPERANDS = 2000;

  private FormulaStrategy() {}
}
