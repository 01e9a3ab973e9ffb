package org.strobe.strategy;

import java.util.List;

/**
 * The allowances for writing a proof, and for checking one. Past one, there is no proof, or it
 * stays unconfirmed.
 */
public final class ProofStrategy {
  /** How silent moves are written down, in the order in which it is tried. */
  public enum Silence {
    /**
     * For all values; those of an accepting automaton only roughly, unless their closure is short.
     */
    BRIEFLY,
    /** Those of a rejecting automaton for the single values that arise, if they are few. */
    FOR_SINGLE_VALUES,
    /** For all values, as exactly as can be. */
    FULLY
  }

  /**
   * The searches for an invariant, in the order in which they are tried. The first gives the
   * shortest.
   */
  public static final List<List<SearchStrategy.Method>> SEARCHES =
      List.of(
          List.of(SearchStrategy.Method.WIDENING),
          List.of(SearchStrategy.Method.BACKWARD),
          List.of(
              SearchStrategy.Method.ACCELERATION,
              SearchStrategy.Method.BACKWARD,
              SearchStrategy.Method.SUMMARIES,
              SearchStrategy.Method.PLAIN));

  /** The steps for each but the last of them. */
  public static final long STEPS_FOR_A_SHORT_INVARIANT = 4_000;

  /**
   * An invariant with no more pieces than this for each control state is short enough to look no
   * further.
   */
  public static final int PIECES_OF_A_SHORT_INVARIANT = 12;

  /**
   * Each set of an invariant is tried in simpler forms, if it has no more control states than this.
   */
  public static final int CONTROLS_TO_SIMPLIFY = 60;

  /** The effort for that. */
  public static final long PIECES_FOR_SIMPLIFYING = 1_000_000;

  /**
   * The ways in which the automata of a check can accept and reject, each of which has an invariant
   * of its own.
   */
  public static final int CASES = 4_096;

  /** The routes to one letter and target, or to acceptance, from one state. */
  public static final int ROUTES_A_STATE = 120;

  /** The effort for all routes to one of them, at first. */
  public static final long PIECES_FOR_BRIEF_ROUTES = 300_000;

  /** The same at the last try. */
  public static final long PIECES_FOR_ROUTES = 10_000_000;

  /** The effort for saying a relation of silent moves more briefly than block by block. */
  public static final long PIECES_FOR_A_FORMULA = 20_000;

  /**
   * Irregular silent moves are followed from each value on its own, if the values are no more than
   * these.
   */
  public static final int VALUES_ONE_BY_ONE = 40;

  /** The moves and cycles of the path for one such value. */
  public static final int STRETCHES_OF_A_PATH = 5_000;

  /**
   * A closure of more pieces than this is slow to confirm, so a coarse superset is tried before it.
   */
  public static final int PIECES_OF_A_SHORT_CLOSURE = 200;

  /** The points at which the quantifiers of one guard are tried. */
  public static final int INSTANCES = 20_000;

  /**
   * The solver asks now and then whether to go on. One obligation ends at so many times: about a
   * minute.
   */
  public static final long SOLVER_POLLS = 20_000_000;

  /** The lines of an invariant that are shown under a verdict. */
  public static final int LINES_SHOWN = 40;

  /**
   * The playground and the editor show an invariant unasked, if it takes no more states than this.
   */
  public static final long STATES_AS_AN_EXTRA = 20_000;

  /**
   * In an invariant, a smaller number is not shown as a constant that has its value: that may be
   * chance.
   */
  public static final int LEAST_NAMED_VALUE = 10;

  private ProofStrategy() {}
}
