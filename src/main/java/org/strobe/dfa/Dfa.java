package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.bdd.Bdd;
import org.strobe.budget.Meter;

/**
 * An immutable, complete, deterministic automaton that stands for a language of infinite words.
 * State 0 is initial.
 *
 * <p>A word is <em>well formed</em> if each number's track has a 1, and only the tracks of possibly
 * infinite sets have infinitely many. What the automaton does on other words means nothing. On
 * every well-formed word the run ends up among accepting states for good, or among the others. This
 * covers the weak languages, and so all formulas whose free sets are finite.
 */
public final class Dfa implements Deterministic {

  private final Bdd diagram;
  private final int[] roots;
  private final BitSet accepting;

  private final int[] tracks;

  Dfa(Bdd diagram, int[] roots, BitSet accepting) {
    this(diagram, roots, accepting, diagram.tracks());
  }

  private Dfa(Bdd diagram, int[] roots, BitSet accepting, int[] tracks) {
    this.diagram = diagram;
    this.roots = roots;
    this.accepting = accepting;

    this.tracks = tracks;
  }

  /**
   * The least automaton for the language of a state. The leaves of the diagram are states, and each
   * that is reached is asked for its transitions once.
   */
  public static Dfa reachable(
      Bdd diagram, int initial, IntUnaryOperator roots, IntPredicate accepts, Meter meter) {
    return Minimization.normalize(Copier.reachable(diagram, initial, roots, accepts, meter), meter);
  }

  /** Accepts everything or nothing. */
  public static Dfa constant(boolean accepts) {
    BitSet accepting = new BitSet();
    accepting.set(0, accepts);
    return new Dfa(new Bdd(0), new int[] {~0}, accepting);
  }

  public int states() {
    return roots.length;
  }

  /** States and BDD nodes together. */
  public int size() {
    return roots.length + diagram.size();
  }

  /** The tracks that some transition tests, ascending. */
  public int[] tracks() {
    return tracks.clone();
  }

  public boolean reads(int track) {
    return Arrays.binarySearch(tracks, track) >= 0;
  }

  /** Whether this is {@link #constant}. A minimal automaton that reads no track always is. */
  public boolean isConstant(boolean accepts) {
    return states() == 1 && accepts(0) == accepts;
  }

  @Override
  public int initial() {
    return 0;
  }

  @Override
  public boolean accepts(int state) {
    return accepting.get(state);
  }

  /** The state after the letter that has 1s on just the given tracks, which must ascend. */
  public int next(int state, int... ones) {
    return diagram.leaf(roots[state], ones);
  }

  public Dfa complement() {
    BitSet others = accepting();
    others.flip(0, states());
    return accepting(others);
  }

  /** The track with index i becomes {@code images[i]}. The images ascend, and keep the sorts. */
  public Dfa renamed(int[] images) {
    return renamed(track -> images[Track.index(track)]);
  }

  /** The same under any renaming that keeps the order and the sorts. */
  public Dfa renamed(IntUnaryOperator renaming) {
    int[] images = new int[tracks.length];
    Arrays.setAll(images, i -> renaming.applyAsInt(tracks[i]));
    if (Arrays.equals(images, tracks)) {
      return this;
    }
    return new Dfa(diagram.renamed(renaming), roots, accepting, images);
  }

  boolean readsInfiniteSets() {
    return !Track.areFinite(tracks);
  }

  @Override
  public Bdd diagram() {
    return diagram;
  }

  @Override
  public int root(int state) {
    return roots[state];
  }

  /** A copy of the set of accepting states. */
  BitSet accepting() {
    return (BitSet) accepting.clone();
  }

  /** The same transitions with other accepting states. */
  Dfa accepting(BitSet states) {
    return new Dfa(diagram, roots, states, tracks);
  }

  /** A minimal automaton has at most one of each kind. */
  @Override
  public int sink(boolean accepts) {
    for (int state = 0; state < roots.length; state++) {
      if (roots[state] == ~state && accepts(state) == accepts) {
        return state;
      }
    }
    return -1;
  }
}
