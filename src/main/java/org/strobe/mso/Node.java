package org.strobe.mso;

import org.strobe.arith.Checked;
import org.strobe.dfa.Track;

/**
 * A subformula up to renaming: its free tracks have the indices 0, 1, ... {@link Cores} makes each
 * once, so nodes are compared by identity.
 */
final class Node {
  /** Automata count up to this without trouble. */
  static final long LARGE = 64;

  private final int id;
  private final Shape shape;
  private final int[] tracks;
  private final long weight;
  private final long largestConstant;
  private final long largestDistance;
  private final long jointPeriod;
  private final boolean quantified;
  private final boolean sets;

  Node(int id, Shape shape, int[] tracks) {
    this.id = id;
    this.shape = shape;
    this.tracks = tracks;
    long total = 1;
    long largest = ownConstant(shape);
    long distance = tracks.length == 2 && !(shape instanceof Shape.Residue) ? largest : 0;
    long period = shape instanceof Shape.Residue residue ? residue.modulus() : 1;
    boolean anyQuantifier = shape instanceof Shape.Exists;
    boolean anySet = shape instanceof Shape.Member || shape instanceof Shape.Inclusion;
    for (Core part : shape.parts()) {
      Node node = part.node();
      total = Checked.cappedSum(total, node.weight);
      largest = Math.max(largest, node.largestConstant);
      distance = Math.max(distance, node.largestDistance);
      period = Checked.cappedLcm(period, node.jointPeriod);
      anyQuantifier |= node.quantified;
      anySet |= node.sets;
    }
    weight = total;
    largestConstant = largest;
    largestDistance = distance;
    jointPeriod = period;
    quantified = anyQuantifier;
    sets = anySet;
  }

  private static long ownConstant(Shape shape) {
    if (shape instanceof Shape.Bound bound) {
      return Math.absExact(bound.constant());
    } else if (shape instanceof Shape.Residue residue) {
      return residue.modulus();
    }
    return shape instanceof Shape.Member member ? Math.absExact(member.offset()) : 0;
  }

  /** Rises in the order in which the nodes were made. */
  int id() {
    return id;
  }

  Shape shape() {
    return shape;
  }

  int[] tracks() {
    return tracks;
  }

  /** The size of the formula as a tree. */
  long weight() {
    return weight;
  }

  long largestConstant() {
    return largestConstant;
  }

  /** About how far an automaton for this has to count. */
  long scale() {
    return Math.max(largestConstant, jointPeriod);
  }

  boolean isLarge() {
    return scale() > LARGE;
  }

  /** The largest constant between two variables. An automaton may have to remember so many bits. */
  long largestDistance() {
    return largestDistance;
  }

  boolean hasQuantifiers() {
    return quantified;
  }

  boolean hasSets() {
    return sets;
  }

  /** Whether it is made of comparisons of numbers alone. */
  boolean isPlain() {
    return !quantified && !sets;
  }

  /** Whether its free variables are at most two numbers. */
  boolean isRelation() {
    for (int track : tracks) {
      if (Track.of(track) != Track.NUMBER) {
        return false;
      }
    }
    return tracks.length <= 2;
  }
}
