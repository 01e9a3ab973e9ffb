package org.strobe.scaled;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Stride;

/**
 * The pairs (x, x') with x in {@code from} and x' in {@code to} that satisfy all the constraints,
 * in which y is x'.
 */
public record Piece(PeriodicSet from, PeriodicSet to, List<Constraint> constraints) {
  private static final Piece NONE = new Piece(PeriodicSet.NONE, PeriodicSet.NONE, List.of());
  static final Piece ALL = new Piece(PeriodicSet.ALL, PeriodicSet.ALL, List.of());

  /** A block's differences become constraints, one piece for each range of them. */
  static List<Piece> of(Block block) {
    Piece ends = new Piece(block.from(), block.to(), List.of());
    if (block.shifts().isAll()) {
      return List.of(ends);
    }
    List<Piece> pieces = new ArrayList<>();
    ends.addDistances(block.shifts().up(), 1, pieces);
    ends.addDistances(block.shifts().down(), -1, pieces);
    return pieces;
  }

  private void addDistances(PeriodicSet distances, int sign, List<Piece> pieces) {
    List<PeriodicSet.Stretch> stretches = distances.stretches();
    if (!stretches.stream().allMatch(stretch -> stretch.residues().isFlat())) {
      stretches =
          Stride.cover(distances).stream()
              .flatMap(stride -> stride.toSet().stretches().stream())
              .toList();
    }
    for (PeriodicSet.Stretch stretch : stretches) {
      Piece span = with(Constraint.atLeastZero(-sign, sign, -stretch.first()));
      span =
          stretch.end() == Checked.UNBOUNDED
              ? span
              : span.with(Constraint.atLeastZero(sign, -sign, stretch.end() - 1));
      for (PeriodicSet.Stretch arc : stretch.residues().stretches()) {
        pieces.add(
            stretch.period() == 1
                ? span
                : span.with(
                    Constraint.remainderBelow(
                        -sign, sign, -arc.first(), stretch.period(), arc.end() - arc.first())));
      }
    }
  }

  /** Of two parallel inequalities it keeps the tighter. */
  Piece with(Constraint more) {
    List<Constraint> all = new ArrayList<>();
    for (Constraint old : constraints) {
      boolean parallel =
          old.isInequality()
              && more.isInequality()
              && old.a().equals(more.a())
              && old.b().equals(more.b());
      if (old.equals(more) || (parallel && old.c().compareTo(more.c()) < 0)) {
        return this;
      } else if (!parallel) {
        all.add(old);
      }
    }
    all.add(more);
    return new Piece(from, to, all);
  }

  /** The targets are met first: they are often few, and the periods of the sources often clash. */
  Piece intersect(Piece other) {
    PeriodicSet targets = to.intersect(other.to);
    if (targets.isEmpty()) {
      return NONE;
    }
    Piece both = new Piece(from.intersect(other.from), targets, constraints);
    for (Constraint constraint : other.constraints) {
      both = both.with(constraint);
    }
    return both;
  }

  /** Adds disjoint pieces for the pairs that are not the other's. Some may be empty. */
  void subtract(Piece other, List<Piece> rest) {
    if (!intersect(other).mayHavePairs()) {
      rest.add(this);
      return;
    }
    rest.add(new Piece(from.minus(other.from), to, constraints));
    rest.add(new Piece(from.intersect(other.from), to.minus(other.to), constraints));
    Piece inside = new Piece(from.intersect(other.from), to.intersect(other.to), constraints);
    for (Constraint constraint : other.constraints) {
      rest.add(inside.with(constraint.negated()));
      inside = inside.with(constraint);
    }
  }

  /** False only if it is empty. It looks at bounds, and not at remainders. */
  boolean mayHavePairs() {
    return !imageOrMore(PeriodicSet.ALL).isEmpty();
  }

  boolean contains(long value, long next) {
    boolean contains = from.contains(value) && to.contains(next);
    for (int index = 0; contains && index < constraints.size(); index++) {
      contains = constraints.get(index).holds(value, next);
    }
    return contains;
  }

  Piece inverse() {
    return new Piece(to, from, constraints.stream().map(Constraint::swapped).toList());
  }

  PeriodicSet image(PeriodicSet values) {
    PeriodicSet sources = values.intersect(from);
    if (sources.isEmpty() || to.isEmpty()) {
      return PeriodicSet.NONE;
    }
    if (constraints.isEmpty()) {
      return to;
    }
    Polygon bounds = bounds(sources);
    List<Constraint> all =
        Stream.concat(bounds.sides().stream(), constraints.stream()).distinct().toList();
    List<PeriodicSet> parts = new ArrayList<>();
    for (Stride stride : Stride.cover(sources.intersect(bounds.rangeOfX().superset()))) {
      List<Constraint> along = new ArrayList<>();
      all.forEach(
          each ->
              along.add(
                  each.along(
                      BigInteger.valueOf(stride.first()),
                      BigInteger.valueOf(stride.count() == 1 ? 0 : stride.step()))));
      if (stride.count() != Checked.UNBOUNDED) {
        along.add(Constraint.atLeastZero(-1, 0, stride.count() - 1));
      }
      parts.add(Shadow.of(along, to));
    }
    return PeriodicSet.unionOf(parts);
  }

  /** A superset of the image, from the bounds alone. */
  PeriodicSet imageOrMore(PeriodicSet values) {
    PeriodicSet sources = values.intersect(from);
    return sources.isEmpty() || to.isEmpty()
        ? PeriodicSet.NONE
        : constraints.isEmpty() ? to : to.intersect(bounds(sources).rangeOfY().superset());
  }

  PeriodicSet domainAt(long shift) {
    Interval range = Interval.ALL;
    PeriodicSet values = to.shift(-shift).intersect(from);
    for (Constraint constraint : constraints) {
      Constraint onX = constraint.swapped().atDistance(-shift);
      if (onX.isInequality()) {
        range = range.where(onX.b(), onX.c());
      } else {
        values = values.intersect(onX.residues());
      }
    }
    return values.intersect(range.subset());
  }

  /**
   * The inequalities, with the least and greatest of the sources and of {@link #to}. Neither may be
   * empty.
   */
  private Polygon bounds(PeriodicSet sources) {
    Piece bounded =
        with(Constraint.atLeastZero(1, 0, -sources.min()))
            .with(Constraint.atLeastZero(0, 1, -to.min()));
    bounded =
        sources.isFinite() ? bounded.with(Constraint.atLeastZero(-1, 0, sources.max())) : bounded;
    bounded = to.isFinite() ? bounded.with(Constraint.atLeastZero(0, -1, to.max())) : bounded;
    return new Polygon(bounded.constraints.stream().filter(Constraint::isInequality).toList());
  }
}
