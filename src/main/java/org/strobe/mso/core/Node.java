package org.strobe.mso.core;

import org.strobe.arith.Checked;
import org.strobe.dfa.Track;
import org.strobe.strategy.FormulaStrategy;

/**
 * A subformula up to renaming: its free tracks have the indices 0, 1, ... {@link Cores} makes each
 * once, so nodes are compared by identity.
 */
public final class Node {

  private final int id;
  private final Shape shape;
  private final int[] tracks;
  private final long weight;
  private final long largestConstant;

  private final long jointPeriod;
  private final boolean quantified;
  private final boolean sets;
  private final boolean inequalities;

  Node(int id, Shape shape, int[] tracks) {
    this.id = id;
    this.shape = shape;
    this.tracks = tracks;
    long total = 1;
    long largest = ownConstant(shape);

    long period = shape instanceof Shape.Residue residue ? residue.modulus() : 1;
    boolean anyQuantifier = shape instanceof Shape.Exists;
    boolean anySet = shape instanceof Shape.Member || shape instanceof Shape.Inclusion;
    boolean anyInequality = shape instanceof Shape.Inequality;
    for (Core part : shape.parts()) {
      Node node = part.node();
      total = Checked.cappedSum(total, node.weight);
      largest = Math.max(largest, node.largestConstant);

      period = Checked.cappedLcm(period, node.jointPeriod);
      anyQuantifier |= node.quantified;
      anySet |= node.sets;
      anyInequality |= node.inequalities;
    }
    weight = total;
    largestConstant = largest;

    jointPeriod = period;
    quantified = anyQuantifier;
    sets = anySet;
    inequalities = anyInequality;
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

  public Shape shape() {
    return shape;
  }

  public int[] tracks() {
    return tracks;
  }

  /** The size of the formula as a tree. */
  public long weight() {
    return weight;
  }

  public long largestConstant() {
    return largestConstant;
  }

  /** About how far an automaton for this has to count. */
  public long scale() {
    return Math.max(largestConstant, jointPeriod);
  }

  public boolean isLarge() {
    return scale() > FormulaStrategy.LARGE_CONSTANT;
  }

  public boolean hasQuantifiers() {
    return quantified;
  }

  public boolean hasSets() {
    return sets;
  }

  public boolean hasInequalities() {
    return inequalities;
  }

  /** Whether it is made of comparisons of numbers alone. */
  public boolean isPlain() {
    return !quantified && !sets;
  }

  /** Whether its free variables are at most two numbers. */
  public boolean isRelation() {
    for (int track : tracks) {
      if (Track.of(track) != Track.NUMBER) {
        return false;
      }
    }
    return tracks.length <= 2;
  }
}
