package org.strobe.dfa;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * An immutable, complete, deterministic automaton that stands for a language of infinite words.
 * State 0 is initial.
 *
 * <p>A word is <em>well formed</em> if each number's track has a 1, and only the tracks of possibly
 * infinite sets have infinitely many. What the automaton does on other words means nothing. There
 * are two readings, and the Boolean operations are the usual ones under both:
 *
 * <ul>
 *   <li><b>In the limit.</b> On every well-formed word the run ends up among accepting states for
 *       good, or among the others. This covers the weak languages, and so all formulas whose free
 *       sets are finite.
 *   <li><b>On lassos.</b> It accepts the finite word u·v, with a 1 on the track {@link #LOOP} at
 *       v's first letter, when u·v^ω is in the language. Numbers and finite sets lie wholly in u.
 *       After u alone it accepts when u·0^ω is in the language.
 * </ul>
 */
public final class Dfa {
  /** The track that marks where a lasso's loop begins. It comes before all others. */
  static final int LOOP = -1;

  private final Bdd diagram;
  private final int[] roots;
  private final BitSet accepting;
  private final boolean lassos;
  private final int[] tracks;

  Dfa(Bdd diagram, int[] roots, BitSet accepting, boolean lassos) {
    this(diagram, roots, accepting, lassos, tracksOf(diagram));
  }

  private Dfa(Bdd diagram, int[] roots, BitSet accepting, boolean lassos, int[] tracks) {
    this.diagram = diagram;
    this.roots = roots;
    this.accepting = accepting;
    this.lassos = lassos;
    this.tracks = tracks;
  }

  /** Accepts everything or nothing. */
  public static Dfa constant(boolean accepts) {
    BitSet accepting = new BitSet();
    accepting.set(0, accepts);
    return new Dfa(new Bdd(0), new int[] {~0}, accepting, false);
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

  /** If no possibly infinite set is read: whether the word so far, followed by 0s, is accepted. */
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
    Bdd copy = diagram.renamed(track -> track == LOOP ? LOOP : renaming.applyAsInt(track));
    return new Dfa(copy, roots, accepting, lassos, images);
  }

  /** Whether a well-formed word has finitely many 1s on the track, which is not {@link #LOOP}. */
  static boolean isFinite(int track) {
    return track != LOOP && Track.of(track) != Track.SET;
  }

  boolean readsInfiniteSets() {
    for (int track : tracks) {
      if (!isFinite(track)) {
        return true;
      }
    }
    return false;
  }

  boolean readsLassos() {
    return lassos;
  }

  Bdd diagram() {
    return diagram;
  }

  int root(int state) {
    return roots[state];
  }

  /** A copy of the set of accepting states. */
  BitSet accepting() {
    return (BitSet) accepting.clone();
  }

  /** The same transitions with other accepting states. */
  Dfa accepting(BitSet states) {
    return new Dfa(diagram, roots, states, lassos, tracks);
  }

  /** The accepting states that no letter leaves. */
  BitSet acceptingSinks() {
    BitSet sinks = new BitSet();
    for (int state = 0; state < roots.length; state++) {
      if (roots[state] == ~state && accepts(state)) {
        sinks.set(state);
      }
    }
    return sinks;
  }

  /** A rejecting state that no letter leaves, or -1. */
  int rejectingSink() {
    return complement().acceptingSinks().nextSetBit(0);
  }

  private static int[] tracksOf(Bdd diagram) {
    BitSet read = new BitSet();
    for (int node = 0; node < diagram.size(); node++) {
      if (diagram.track(node) != LOOP) {
        read.set(diagram.track(node));
      }
    }
    int[] tracks = new int[read.cardinality()];
    for (int i = 0; i < tracks.length; i++) {
      tracks[i] = read.nextSetBit(i == 0 ? 0 : tracks[i - 1] + 1);
    }
    return tracks;
  }
}
