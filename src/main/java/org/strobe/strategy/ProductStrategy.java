package org.strobe.strategy;

/**
 * What is done to keep a product small. Each short cut is dropped when its allowance runs out, and
 * the product is then built without it.
 */
public final class ProductStrategy {
  /** The short cuts, in the order in which they are taken. */
  public enum Shortcut {
    /** If no guard looks at x, a search by table comes before the others. */
    SEARCH_FIRST,
    /** Bisimilar states become one, across automata. */
    MERGING,
    /** A start is dropped if an automaton that must reject simulates one that must accept. */
    SIMULATION,
    /** If no guard looks at x, the successors of subsets come from a table. */
    TABLE
  }

  /**
   * An expression is multiplied out into no more conjunctions than this, each of which is a start
   * of the search.
   */
  public static final int CONJUNCTIONS = 64;

  /** Smaller automata are merged in no time. */
  public static final int EDGES_TO_SEARCH_FIRST = 200;

  /**
   * The search by table gets so many steps for each edge, which is about what merging, simulating
   * and shortening cost.
   */
  public static final long TABLE_STEPS_AN_EDGE = 500;

  /**
   * Merging only saves work, so it is dropped if it would look at each edge more often than this.
   */
  public static final long MERGING_PASSES = 40;

  /**
   * Simulation is quadratic at worst. A narrowed copy needs only a few steps an edge, and gets no
   * more.
   */
  public static final int SIMULATION_STEPS_AN_EDGE = 6;

  /** What it gets on top, so that on small automata it runs to its end. */
  public static final int SIMULATION_STEPS = 2_000;

  /**
   * The table cuts the values by every guard at once, which pays for no more different guards than
   * this.
   */
  public static final int TABLE_GUARDS = 4_000;

  /** The table has an entry for each state, letter and class of values: at most 32 MB of them. */
  public static final long TABLE_ENTRIES = 8_000_000;

  private ProductStrategy() {}
}
