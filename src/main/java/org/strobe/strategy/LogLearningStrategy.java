package org.strobe.strategy;

/**
 * What counts as evidence in a log. A log has no counterexamples, so a rule is stated only if the
 * log would very likely have broken it otherwise. Costs are in nats: the logarithm of how unlikely
 * something is.
 */
public final class LogLearningStrategy {
  /** More letters than this are most likely a field that holds ids. */
  public static final int LETTERS = 1000;

  /**
   * Events are kept in memory up to so many bytes, about five each, and then in a temporary file.
   */
  public static final int BYTES_IN_MEMORY = 24 << 20;

  /** The events that are drawn of each letter and transition. The rest only widen its ranges. */
  public static final int SAMPLE = 16_384;

  /** All samples of one pass share this many events, which bounds their memory. */
  public static final int ALL_SAMPLES = 1 << 20;

  /**
   * So many of a letter's greatest and least steps are kept as well, since a wrap-around is rare.
   */
  public static final int EXTREME_STEPS = 32;

  /** The events on which states are told apart. */
  public static final int EXCERPT = 100_000;

  /** A bound is stated if so many events would have crossed it. None does by a chance of e^-9. */
  public static final double MISSING_EVENTS = 9;

  /** The same for "never falls" and "never rises", which are likely to begin with. */
  public static final double MISSING_TURNS = 4;

  /** The events nearest to a bound, by which the density there is judged. */
  public static final int EDGE_EVENTS = 24;

  /** The log is cut into so many slices by its order. */
  public static final int SLICES = 32;

  /**
   * A bound must be met in so many slices. A value that drifts, such as a time, meets its last one
   * once.
   */
  public static final int SLICES_AT_A_BOUND = 4;

  /** A bound on thinly spread values leaves room for so many more of them, and is then rounded. */
  public static final int SLACK_EVENTS = 5;

  /** From so many steps on, a tail that thins out fast gets a generous bound. */
  public static final int EVENTS_OF_A_TAIL = 500;

  /**
   * That bound lies so many times further out than any step. No step may lie so many times further
   * out than 95% of them.
   */
  public static final int TAIL_ROOM = 3;

  /** A letter's events are split into at most so many kinds. */
  public static final int KINDS_A_LETTER = 7;

  /** Up to so many different steps or values are each a kind of their own. */
  public static final int LISTED_CHOICES = 4;

  /** What it costs to name one more kind of event, before its numbers. */
  public static final double KIND_COST = 4;

  public static final double STATE_COST = 6;

  public static final double TRANSITION_COST = 5;

  /**
   * A transition that was taken once or twice suggests that others were missed, and would be false
   * alarms. It costs this much more, divided by its count.
   */
  public static final double RARE_TRANSITION_COST = 12;

  /**
   * A transition costs more by this share of the excerpt: a long log has endless small
   * regularities.
   */
  public static final double TRANSITION_COST_AN_EVENT = 1.0 / 4000;

  /**
   * Where the size of a step decides the state, that costs so many more transitions: sizes often
   * come in spells.
   */
  public static final int PARTING_COST = 6;

  public static final int STATES = 16;

  /** With more kinds of events than this, their order is not learnt. */
  public static final int ORDERED_KINDS = 200;

  /**
   * The share of traces that may take a transition which no other trace does. So many new ones
   * would be false alarms.
   */
  public static final double LONE_TRACES = 0.01;

  /** Up to so many different values, each is tried as a threshold at which the state changes. */
  public static final int THRESHOLD_VALUES = 48;

  /** The events that the search for states may look at. */
  public static final long SEARCH_STEPS = 400_000_000;

  /**
   * Exceptions may be so many times commoner among one letter's events than the tolerated share.
   */
  public static final double CLUSTERING = 20;

  /** But no commoner than this, unless the tolerated share is. */
  public static final double COMMONEST_EXCEPTION = 0.25;

  private LogLearningStrategy() {}
}
