package org.strobe.mso.periodic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.strobe.arith.Checked;
import org.strobe.budget.Budget;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Shape;
import org.strobe.mso.linear.Linear;
import org.strobe.strategy.FormulaStrategy;

/**
 * Cooper's method: a few terms, one of which satisfies a plain formula if any value of a number
 * does. The least value that works lies less than one period above a point where an atom turns
 * true.
 */
final class TestPoints {

  private final int number;
  private final long weight;

  /** The atoms that mention the number, each with the signs under which it occurs. */
  private final List<Core> literals = new ArrayList<>();

  TestPoints(int number, Core formula, Budget budget) {
    this.number = number;
    this.weight = formula.node().weight();
    Set<Core> visited = new HashSet<>();
    Deque<Core> open = new ArrayDeque<>(List.of(formula));
    while (!open.isEmpty()) {
      budget.tick();
      Core next = open.remove();
      if (!next.mentions(number) || !visited.add(next)) {
        continue;
      }
      if (next.shape().parts().isEmpty()) {
        literals.add(next);
      }
      for (Core part : next.parts()) {
        open.add(part.notIf(next.negated()));
        if (next.shape() instanceof Shape.Equivalence) {
          open.add(part.notIf(!next.negated()));
        }
      }
    }
  }

  /** The terms, unless they are too many. Those that are negative do not count. */
  Optional<List<Linear>> onTheLine() {
    Set<Linear> points = new LinkedHashSet<>(List.of(Linear.of(0)));
    long period = 1;
    for (Core literal : literals) {
      if (literal.shape() instanceof Shape.Residue residue) {
        period = Checked.cappedLcm(period, residue.modulus());
      } else {
        turningPoint(literal).ifPresent(points::add);
      }
    }
    return above(points, period);
  }

  /** The joint period if only remainders mention the number, and else {@code UNBOUNDED}. */
  long circumference() {
    long period = 1;
    for (Core literal : literals) {
      if (!(literal.shape() instanceof Shape.Residue residue)) {
        return Checked.UNBOUNDED;
      }
      period = Checked.cappedLcm(period, residue.modulus());
    }
    return period;
  }

  /**
   * Terms modulo the {@link #circumference}, which must be bounded. A range of remainders by it is
   * an arc, and counts like a pair of bounds however large it is.
   */
  Optional<List<Linear>> onTheCircle() {
    long circumference = circumference();
    Set<Linear> points = new LinkedHashSet<>(List.of(Linear.of(0)));
    long period = 1;
    for (Core literal : literals) {
      Shape.Residue residue = (Shape.Residue) literal.shape();
      long sign = residue.coefficients().get(Arrays.binarySearch(literal.tracks(), number));
      if (residue.modulus() == circumference && Math.abs(sign) == 1) {
        points.add(arcStart(literal, residue, sign));
      } else {
        period = Checked.cappedLcm(period, residue.modulus());
      }
    }
    return above(points, period);
  }

  private Optional<Linear> turningPoint(Core literal) {
    Shape.Bound bound = (Shape.Bound) literal.shape();
    int[] tracks = literal.tracks();
    boolean rising = tracks[tracks.length - 1] == number;
    if (!bound.exact() && rising == literal.negated()) {
      return Optional.empty();
    }
    Linear other = tracks.length == 1 ? Linear.of(0) : Linear.variable(tracks[rising ? 0 : 1]);
    Linear border = other.plus(rising ? bound.constant() : -bound.constant());
    return Optional.of(border.plus(literal.negated() && (bound.exact() || !rising) ? 1 : 0));
  }

  private Linear arcStart(Core literal, Shape.Residue residue, long sign) {
    long firstWhenRising = literal.negated() ? residue.width() : 0;
    long firstWhenFalling = (literal.negated() ? residue.modulus() : residue.width()) - 1;
    Linear start = Linear.of((sign > 0 ? firstWhenRising : firstWhenFalling) - residue.constant());
    for (int i = 0; i < literal.tracks().length; i++) {
      if (literal.tracks()[i] != number) {
        start =
            start.minus(Linear.variable(literal.tracks()[i]).times(residue.coefficients().get(i)));
      }
    }
    return start.reduced(sign, residue.modulus());
  }

  private Optional<List<Linear>> above(Set<Linear> points, long period) {
    long count = Checked.cappedProduct(period, points.size());
    if (count > FormulaStrategy.TEST_POINTS
        || Checked.cappedProduct(count, weight) > FormulaStrategy.ATOMS_AT_TEST_POINTS) {
      return Optional.empty();
    }
    List<Linear> terms = new ArrayList<>();
    for (Linear point : points) {
      for (long step = 0; step < period; step++) {
        terms.add(point.plus(step));
      }
    }
    return Optional.of(terms);
  }
}
