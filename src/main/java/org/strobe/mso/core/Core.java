package org.strobe.mso.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.strobe.dfa.Track;
import org.strobe.mso.linear.Linear;
import org.strobe.mso.linear.Tracks;

/** A formula of the core language: a node or its negation, on the given ascending tracks. */
public final class Core implements Comparable<Core> {
  private final Node node;
  private final int[] tracks;
  private final boolean negated;

  Core(Node node, int[] tracks, boolean negated) {
    this.node = node;
    this.tracks = tracks;
    this.negated = negated;
  }

  /** The node on its own tracks. */
  public static Core of(Node node) {
    return new Core(node, node.tracks(), false);
  }

  public Node node() {
    return node;
  }

  public Shape shape() {
    return node.shape();
  }

  /** The free tracks; not to be changed. */
  public int[] tracks() {
    return tracks;
  }

  public boolean negated() {
    return negated;
  }

  public boolean mentions(int track) {
    return Tracks.contains(tracks, track);
  }

  public boolean is(boolean truth) {
    return node.shape() instanceof Shape.Truth && negated != truth;
  }

  public boolean isDisjunction() {
    return negated && node.shape() instanceof Shape.Conjunction;
  }

  /** Whether this is an existential quantifier, with no negation before it. */
  public boolean isExistential() {
    return !negated && node.shape() instanceof Shape.Exists;
  }

  /** Of a membership, the term that it tests. */
  public Linear element() {
    Linear offset = Linear.of(((Shape.Member) shape()).offset());
    return tracks.length == 1
        ? offset
        : offset.plus(Linear.variable(Track.NUMBER.among(tracks)[0]));
  }

  /** Of a membership, the set. */
  public int set() {
    return Track.of(tracks[0]) == Track.NUMBER ? tracks[1] : tracks[0];
  }

  public Core not() {
    return new Core(node, tracks, !negated);
  }

  public Core notIf(boolean negate) {
    return negate ? not() : this;
  }

  /** The operands if this is a conjunction, and else itself. */
  public List<Core> conjuncts() {
    return !negated && node.shape() instanceof Shape.Conjunction ? parts() : List.of(this);
  }

  /** The conjuncts, with others in place of one. */
  public static List<Core> replaced(List<Core> conjuncts, Core old, List<Core> others) {
    List<Core> changed = new ArrayList<>(conjuncts);
    changed.removeIf(old::equals);
    changed.addAll(others);
    return changed;
  }

  /** The operands if this is a disjunction, and else itself. */
  public List<Core> disjuncts() {
    List<Core> disjuncts = new ArrayList<>(not().conjuncts());
    disjuncts.replaceAll(Core::not);
    return disjuncts;
  }

  /**
   * The conjuncts of each way in which a disjunction or an equivalence can hold; none for anything
   * else.
   */
  public List<List<Core>> alternatives() {
    List<List<Core>> ways = new ArrayList<>();
    if (isDisjunction()) {
      disjuncts().forEach(disjunct -> ways.add(disjunct.conjuncts()));
    } else if (node.shape() instanceof Shape.Equivalence) {
      for (boolean fails : List.of(false, true)) {
        List<Core> both = new ArrayList<>(parts().get(0).notIf(fails).conjuncts());
        both.addAll(parts().get(1).notIf(fails != negated).conjuncts());
        ways.add(both);
      }
    }
    return ways;
  }

  /** The operands of the node, which is no quantifier, on this formula's tracks. */
  public List<Core> parts() {
    List<Core> parts = new ArrayList<>();
    for (Core part : node.shape().parts()) {
      parts.add(part.on(tracks));
    }
    return parts;
  }

  /** The track with index i becomes {@code images[i]}; the images ascend. */
  public Core on(int[] images) {
    int[] renamed = new int[tracks.length];
    for (int i = 0; i < tracks.length; i++) {
      renamed[i] = images[Track.index(tracks[i])];
    }
    return new Core(node, renamed, negated);
  }

  /** Each track takes its place among the given ones as its index: the inverse of {@link #on}. */
  public Core within(int[] all) {
    return new Core(node, Tracks.local(all, tracks), negated);
  }

  /** Keeps formulas about the same tracks together, and a formula next to its negation. */
  @Override
  public int compareTo(Core other) {
    int order = Arrays.compare(tracks, other.tracks);
    if (order == 0) {
      order = Integer.compare(node.id(), other.node.id());
    }
    return order != 0 ? order : Boolean.compare(negated, other.negated);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Core that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return (31 * Arrays.hashCode(tracks) + node.id()) * 0x9E3779B1 + (negated ? 1 : 0);
  }
}
