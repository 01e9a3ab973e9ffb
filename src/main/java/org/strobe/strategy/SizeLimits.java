package org.strobe.strategy;

/**
 * The largest that each kind of object may grow. Past one, the method at work gives up with a
 * reason that names it. docs/limits.md lists them for users.
 */
public final class SizeLimits {

  /** The ranges in one set of values, nested ones included: about 20 MB. */
  public static final int SET_PIECES = 1_500_000;

  /** The blocks of one relation. Intersecting two relations costs the product of theirs. */
  public static final int RELATION_BLOCKS = 100_000;

  /** The arithmetic progressions that one set or one composition is cut into. */
  public static final int STRIDES = 20_000;

  /** The counter values that anything walks one by one. */
  public static final int LEVELS = 1_000_000;

  /** The states and transitions, taken together, of an automaton that is written out. */
  public static final int AUTOMATON = 500_000;

  /** The events and repeats that a witness is written with. Nobody could use a longer one. */
  public static final long WORD_ITEMS = 2_000_000;

  /** The letters of a word under the classical semantics, each of which becomes a state. */
  public static final int CLASSICAL_WORD = 200_000;

  /** The different predicate calls that one formula expands to. */
  public static final int PREDICATE_CALLS = 200_000;

  /** The variables and remainders in one term, which predicates can double at each call. */
  public static final int SUMMANDS = 10_000;

  /** The values of one remainder that are tried one by one. */
  public static final int REMAINDER_CASES = 4096;

  /** The same for all the remainders of one comparison, whose cases multiply. */
  public static final int JOINT_REMAINDER_CASES = 100_000;

  /** The residues that are listed one by one, for a multiple such as (3 * x) % m. */
  public static final int LISTED_RESIDUES = 100_000;

  /**
   * The variables of one atom that needs an automaton. It tries 2^n letters in each of 2^n states,
   * so no more could finish.
   */
  public static final int ATOM_TRACKS = 20;

  /**
   * The states of B1 or B2 that dk.brics is asked to minimise. It cannot be stopped, and takes
   * their square on a chain.
   */
  public static final int UNARY_STATES = 12_000;

  /** The cases of one comparison, which each min, max, abs and choice in it may double. */
  public static final int CASES = 10_000;

  /** The bits of a step on the way to a constant. */
  public static final int CONSTANT_BITS = 1024;

  /** The pieces of one scaled relation, and the cases that one image under it is cut into. */
  public static final int SCALED_CASES = 20_000;

  /**
   * The events and repeats of a witness whose transient values cannot be folded, each of which
   * costs operations on sets.
   */
  public static final int UNFOLDED_TRANSIENTS = 200_000;

  /** The instances of automata and lets with parameters that one spec or question makes. */
  public static final int INSTANCES = 10_000;

  /** Values that are learnt from lie within this of 0, so that sums of a few fit in a long. */
  public static final long LEARNT_VALUES = 1L << 61;

  private SizeLimits() {}
}
