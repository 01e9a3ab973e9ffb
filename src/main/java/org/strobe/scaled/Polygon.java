package org.strobe.scaled;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.strategy.ScaledStrategy;
import org.strobe.strategy.SizeLimits;

/** The pairs of naturals (x, y) that satisfy some inequalities, and the y that they project to. */
record Polygon(List<Constraint> sides) {
  /** Holds every y of the polygon, and at most those of its real points (Fourier and Motzkin). */
  Interval rangeOfY() {
    Interval range = Interval.ALL;
    for (Constraint lower : withXAtLeastZero()) {
      if (lower.a().signum() == 0) {
        range = range.where(lower.b(), lower.c());
      }
      for (Constraint upper : lower.a().signum() > 0 ? uppers() : List.<Constraint>of()) {
        Gap gap = Gap.between(lower, upper);
        range = range.where(gap.slope, gap.constant);
      }
    }
    return range;
  }

  Interval rangeOfX() {
    return new Polygon(sides.stream().map(Constraint::swapped).toList()).rangeOfY();
  }

  Polygon with(Constraint... more) {
    return new Polygon(Stream.concat(sides.stream(), Stream.of(more)).toList());
  }

  /**
   * The y of the polygon's whole points. Some whole x lies above all lower bounds and below all
   * upper ones just if one lies between each two of them.
   */
  PeriodicSet shadow() {
    Interval range = rangeOfY();
    PeriodicSet shadow = range.toSet();
    for (Constraint lower : sides) {
      for (Constraint upper : lower.a().signum() > 0 ? uppers() : List.<Constraint>of()) {
        shadow = shadow.isEmpty() ? shadow : shadow.minus(squeezedOut(lower, upper, range));
      }
    }
    return shadow;
  }

  /**
   * The room for x between a lower and an upper bound is slope · y + constant, times a positive
   * number.
   *
   * @param roomy from this on, a whole x surely fits (Pugh's dark shadow)
   */
  private record Gap(BigInteger slope, BigInteger constant, BigInteger roomy) {
    static Gap between(Constraint lower, Constraint upper) {
      BigInteger alpha = lower.a();
      BigInteger beta = upper.a().negate();
      return new Gap(
          alpha.multiply(upper.b()).add(beta.multiply(lower.b())),
          alpha.multiply(upper.c()).add(beta.multiply(lower.c())),
          alpha.subtract(BigInteger.ONE).multiply(beta.subtract(BigInteger.ONE)));
    }
  }

  /** The y of the range at which a real x fits between two bounds, but no whole one. */
  private static PeriodicSet squeezedOut(Constraint lower, Constraint upper, Interval range) {
    Gap gap = Gap.between(lower, upper);
    Interval tight =
        range.where(gap.slope.negate(), gap.roomy.subtract(gap.constant).subtract(BigInteger.ONE));
    if (tight.isEmpty()) {
      return PeriodicSet.NONE;
    }
    BigInteger last = tight.last();
    Polygon wedge =
        new Polygon(
            List.of(
                lower,
                upper,
                Constraint.atLeastZero(BigInteger.ZERO, BigInteger.ONE, tight.first().negate())));
    wedge =
        last == null
            ? wedge
            : wedge.with(Constraint.atLeastZero(BigInteger.ZERO, BigInteger.ONE.negate(), last));
    Interval xs = wedge.rangeOfX();
    if (gap.slope.signum() == 0 && Math.min(xs.size(), tight.size()) > ScaledStrategy.FEW_POINTS) {
      // Parallel bounds with coprime coefficients are each other's negatives, so the gaps repeat.
      if (lower.a().bitLength() >= Long.SIZE - 1) {
        throw Checked.overflow();
      }
      long width = lower.c().add(upper.c()).longValueExact() + 1;
      return Constraint.remainderBelow(
              BigInteger.ZERO, lower.b(), lower.c(), lower.a().longValueExact(), width)
          .residues()
          .complement();
    }
    return tight.toSet().minus(xs.size() <= tight.size() ? wedge.columns(xs) : wedge.rows(tight));
  }

  /** The y of the whole points with the given x, one x at a time. */
  private PeriodicSet columns(Interval xs) {
    return PeriodicSet.unionOf(each(xs).map(x -> column(x).toSet()).toList());
  }

  /** Those of the given y that have a whole point, one y at a time. */
  private PeriodicSet rows(Interval ys) {
    Polygon turned = new Polygon(sides.stream().map(Constraint::swapped).toList());
    return PeriodicSet.unionOf(
        each(ys)
            .filter(y -> !turned.column(y).isEmpty())
            .map(y -> PeriodicSet.of(y.longValueExact()))
            .toList());
  }

  private Interval column(BigInteger x) {
    Interval column = Interval.ALL;
    for (Constraint side : sides) {
      column = column.where(side.b(), side.sumAt(x, BigInteger.ZERO));
    }
    return column;
  }

  static Stream<BigInteger> each(Interval values) {
    if (values.size() > SizeLimits.SCALED_CASES) {
      throw ScaledRelation.TOO_IRREGULAR.raised();
    }
    return LongStream.range(0, values.size())
        .mapToObj(index -> values.first().add(BigInteger.valueOf(index)));
  }

  private List<Constraint> withXAtLeastZero() {
    return with(Constraint.atLeastZero(1, 0, 0)).sides;
  }

  private List<Constraint> uppers() {
    return sides.stream().filter(side -> side.a().signum() < 0).toList();
  }
}
