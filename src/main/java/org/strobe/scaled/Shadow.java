package org.strobe.scaled;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Meter;
import org.strobe.strategy.SizeLimits;

/**
 * The y for which some natural x satisfies all of some constraints. It trades each remainder for
 * cases, until a polygon is left.
 */
final class Shadow {
  private final Meter cases = Meter.unwatched(SizeLimits.SCALED_CASES);
  private final List<PeriodicSet> parts = new ArrayList<>();

  private Shadow() {}

  /** The y must also lie in {@code allowed}. */
  static PeriodicSet of(List<Constraint> constraints, PeriodicSet allowed) {
    Shadow shadow = new Shadow();
    shadow.add(constraints, allowed);
    return PeriodicSet.unionOf(shadow.parts);
  }

  private void add(List<Constraint> constraints, PeriodicSet given) {
    cases.count(1);
    if (cases.left() < 0) {
      throw ScaledRelation.TOO_IRREGULAR.raised();
    }
    Polygon polygon = new Polygon(constraints.stream().filter(Constraint::isInequality).toList());
    PeriodicSet allowed = given.intersect(polygon.rangeOfY().superset());
    List<Constraint> remainders = new ArrayList<>();
    for (Constraint constraint : allowed.isEmpty() ? List.<Constraint>of() : constraints) {
      if (!constraint.isInequality() && constraint.a().signum() == 0) {
        allowed = allowed.intersect(constraint.residues());
      } else if (!constraint.isInequality()) {
        remainders.add(constraint);
      }
    }
    if (allowed.isEmpty()) {
      return;
    }
    if (remainders.isEmpty()) {
      parts.add(polygon.shadow().intersect(allowed));
    } else {
      split(withoutRepeats(polygon, remainders), remainders, allowed);
    }
  }

  /**
   * Cuts off an endless x that brings no new y. Where y is bounded, all sides hold from some x on,
   * and from there the remainders only repeat.
   */
  private static Polygon withoutRepeats(Polygon polygon, List<Constraint> remainders) {
    BigInteger top = polygon.rangeOfY().last();
    if (top == null || polygon.rangeOfX().last() != null) {
      return polygon;
    }
    Interval settled = Interval.ALL;
    for (Constraint side : polygon.sides()) {
      if (side.a().signum() > 0) {
        settled = settled.where(side.a(), side.c().min(side.sumAt(BigInteger.ZERO, top)));
      }
    }
    BigInteger period =
        remainders.stream()
            .map(Constraint::periodInX)
            .reduce(BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)));
    return polygon.with(
        Constraint.atLeastZero(
            BigInteger.ONE.negate(),
            BigInteger.ZERO,
            settled.first().add(period).subtract(BigInteger.ONE)));
  }

  /**
   * Does away with the first remainder: by the residues of x, or by the times that its sum goes
   * round, whichever are fewer.
   */
  private void split(Polygon polygon, List<Constraint> remainders, PeriodicSet allowed) {
    Constraint first = remainders.get(0);
    Interval xs = polygon.rangeOfX();
    Interval residues =
        xs.where(
            BigInteger.ONE.negate(), xs.first().add(first.periodInX()).subtract(BigInteger.ONE));
    List<BigInteger> laps = cornerLaps(first, xs, polygon.rangeOfY());
    Interval later =
        laps.isEmpty()
            ? Interval.ALL
            : new Interval(BigInteger.ZERO, Collections.max(laps).subtract(Collections.min(laps)));
    List<Constraint> all = new ArrayList<>(polygon.sides());
    all.addAll(remainders);
    if (residues.size() <= later.size()) {
      Polygon.each(residues)
          .forEach(
              residue ->
                  add(
                      all.stream().map(each -> each.along(residue, first.periodInX())).toList(),
                      allowed));
      return;
    }
    all.remove(first);
    Polygon.each(later)
        .forEach(
            lap -> {
              BigInteger start =
                  first
                      .c()
                      .subtract(
                          lap.add(Collections.min(laps))
                              .multiply(BigInteger.valueOf(first.modulus())));
              List<Constraint> within = new ArrayList<>(all);
              within.add(Constraint.atLeastZero(first.a(), first.b(), start));
              within.add(
                  Constraint.atLeastZero(
                      first.a().negate(),
                      first.b().negate(),
                      BigInteger.valueOf(first.width() - 1).subtract(start)));
              add(within, allowed);
            });
  }

  /**
   * How often the remainder's sum has gone round at each corner of a box; nothing if the box is
   * endless.
   */
  private static List<BigInteger> cornerLaps(Constraint remainder, Interval xs, Interval ys) {
    BigInteger right = xs.last();
    BigInteger top = remainder.b().signum() == 0 ? ys.first() : ys.last();
    if (right == null || top == null) {
      return List.of();
    }
    return Stream.of(xs.first(), right)
        .flatMap(
            x ->
                Stream.of(ys.first(), top)
                    .map(
                        y ->
                            Constraint.floor(
                                remainder.sumAt(x, y), BigInteger.valueOf(remainder.modulus()))))
        .toList();
  }
}
