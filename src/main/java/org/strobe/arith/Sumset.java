package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import org.strobe.arith.Grid.Axis;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.ArithmeticStrategy;

/**
 * Sums and differences of two periodic sets, by adding their grids axis to axis.
 *
 * <p>Axes whose steps divide one another merge or nest at no cost. Otherwise the sum is a union of
 * up to (smaller step / gcd) copies, and an instance gives up once its allowance is spent.
 */
public final class Sumset {

  private final Meter meter;

  private Sumset(long allowance) {
    this.meter = Meter.unwatched(allowance);
  }

  /** For a few sums that are needed. */
  public static Sumset thorough() {
    return new Sumset(ArithmeticStrategy.STEPS_FOR_A_NEEDED_SUM);
  }

  /** For a few sums that are welcome only if they are cheap. */
  public static Sumset quick() {
    return new Sumset(ArithmeticStrategy.STEPS_FOR_AN_OPTIONAL_SUM);
  }

  /**
   * For optional sums that keep being wanted: so many times the allowance of {@link #quick}, up to
   * a quarter of that of {@link #thorough}.
   */
  public static Sumset patient(long factor) {
    return new Sumset(
        Math.min(
            ArithmeticStrategy.STEPS_FOR_A_NEEDED_SUM / 4,
            Checked.cappedProduct(ArithmeticStrategy.STEPS_FOR_AN_OPTIONAL_SUM, factor)));
  }

  /** The work so far, in pieces of sets. */
  public long spent() {
    return meter.spent();
  }

  /** All sums of a value and a distance. */
  public PeriodicSet raise(PeriodicSet values, PeriodicSet distances) {
    if (values.isEmpty() || distances.isEmpty()) {
      return PeriodicSet.NONE;
    }
    if (distances.isSingle() || values.isSingle()) {
      return distances.isSingle() ? values.shift(distances.min()) : distances.shift(values.min());
    }
    if (values.isRay() || distances.isRay()) {
      return PeriodicSet.atLeast(Checked.add(values.min(), distances.min()));
    }
    return pairwise(values, distances, Grid::plus);
  }

  /** All naturals that lie a distance below a value. */
  public PeriodicSet lower(PeriodicSet values, PeriodicSet distances) {
    if (values.isEmpty() || distances.isEmpty()) {
      return PeriodicSet.NONE;
    }
    if (distances.isSingle()) {
      return values.shift(-distances.min());
    }
    if (distances.isRay()) {
      return values.isFinite()
          ? PeriodicSet.range(0, values.max() - distances.min())
          : PeriodicSet.ALL;
    }
    PeriodicSet usable = values.isFinite() ? PeriodicSet.range(0, values.max()) : PeriodicSet.ALL;
    return pairwise(values, distances.intersect(usable), Sumset::difference);
  }

  /** The values x for which x, x + step, ... lie in the set {@code count} ≥ 1 times in a row. */
  public PeriodicSet lasting(PeriodicSet set, long step, long count) {
    long least = step >= 0 ? 0 : Checked.multiply(-step, count - 1);
    return PeriodicSet.atLeast(least).minus(walk(set.complement(), -step, count));
  }

  /** The naturals x + i · step with x among the values and 0 ≤ i < count. */
  public PeriodicSet walk(PeriodicSet values, long step, long count) {
    PeriodicSet distances = PeriodicSet.progression(0, Math.abs(step), count);
    return step >= 0 ? raise(values, distances) : lower(values, distances);
  }

  private PeriodicSet pairwise(PeriodicSet left, PeriodicSet right, BinaryOperator<Grid> sum) {
    List<Grid> lefts = Grid.cover(left);
    List<Grid> rights = Grid.cover(right);
    return unionOfCopies(
        (long) lefts.size() * rights.size(),
        pair ->
            points(
                sum.apply(
                    lefts.get((int) (pair / rights.size())),
                    rights.get((int) (pair % rights.size())))));
  }

  /** A grid with the same naturals as the differences of two. Its origin may be negative. */
  private static Grid difference(Grid values, Grid distances) {
    Grid bounded = distances.boundedPart();
    Grid mirrored = new Grid(-bounded.corner(), bounded.axes());
    long step = distances.unboundedStep();
    if (step == 0) {
      return mirrored.plus(values);
    }
    Grid sum = mirrored.plus(values.boundedPart());
    long stride = Checked.gcd(step, values.unboundedStep());
    long below = Math.max(sum.corner(), 0) / stride;
    return sum.moved(-below * stride)
        .with(stride, values.unboundedStep() == 0 ? below + 1 : UNBOUNDED);
  }

  /** The naturals of a grid. */
  private PeriodicSet points(Grid grid) {
    List<Axis> axes = merged(grid.axes());
    PeriodicSet inner = PeriodicSet.of(0);
    for (int index = 0; index < axes.size(); index++) {
      Axis axis = axes.get(index);
      long chunks = inner.isFinite() ? inner.max() / axis.step() + 1 : UNBOUNDED;
      long classes = classesThatMerge(axes.subList(0, index), axis);
      if (classes < Math.min(chunks, axis.count())) {
        return byClasses(grid.origin(), axes, index, classes);
      }
      PeriodicSet copied = inner;
      inner =
          chunks <= axis.count()
              ? unionOfCopies(chunks, chunk -> repeated(copied, chunk * axis.step(), axis))
              : unionOfCopies(
                  axis.count(), copy -> copied.shift(Checked.multiply(copy, axis.step())));
    }
    return inner.shift(grid.origin());
  }

  /** The members in one step's length from {@code first} on, repeated along the axis. */
  private static PeriodicSet repeated(PeriodicSet set, long first, Axis axis) {
    PeriodicSet chunk = set.slice(first, Checked.add(first, axis.step()), -first);
    long end =
        axis.isUnbounded() ? UNBOUNDED : Checked.add(axis.span(), Math.max(chunk.max(), 0) + 1);
    return PeriodicSet.between(0, end, ResidueSet.of(axis.step(), chunk)).shift(first);
  }

  /** The least k for which k times the axis's step merges with one of the finer axes. */
  private static long classesThatMerge(List<Axis> finer, Axis axis) {
    long least = UNBOUNDED;
    for (Axis fine : finer) {
      long gcd = Checked.gcd(fine.step(), axis.step());
      if (fine.count() >= axis.step() / gcd) {
        least = Math.min(least, fine.step() / gcd);
      }
    }
    return least;
  }

  private PeriodicSet byClasses(long origin, List<Axis> axes, int index, long classes) {
    Axis axis = axes.get(index);
    List<Axis> others = new ArrayList<>(axes);
    others.remove(index);
    return unionOfCopies(
        classes,
        first -> {
          long count = axis.isUnbounded() ? UNBOUNDED : (axis.count() - 1 - first) / classes + 1;
          Grid part = new Grid(origin, others).moved(Checked.multiply(first, axis.step()));
          return points(part.with(Checked.multiply(classes, axis.step()), count));
        });
  }

  /** Sorted by step, with every axis that a finer one fills in merged into that. */
  private static List<Axis> merged(List<Axis> given) {
    List<Axis> axes = new ArrayList<>(given);
    axes.sort(Comparator.comparingLong(Axis::step));
    for (int fine = 0; fine < axes.size(); fine++) {
      for (int coarse = fine + 1; coarse < axes.size(); coarse++) {
        Axis low = axes.get(fine);
        Axis high = axes.get(coarse);
        long ratio = high.step() / low.step();
        if (high.step() % low.step() == 0 && low.count() >= ratio) {
          long count =
              low.isUnbounded() || high.isUnbounded()
                  ? UNBOUNDED
                  : Checked.add(low.count(), Checked.multiply(ratio, high.count() - 1));
          axes.set(fine, new Axis(low.step(), count));
          axes.remove(coarse);
          coarse = fine;
        }
      }
    }
    return axes;
  }

  private PeriodicSet unionOfCopies(long count, LongFunction<PeriodicSet> copy) {
    spend(Checked.cappedProduct(count, ArithmeticStrategy.STEPS_FOR_A_COPY));
    return count == 0 ? PeriodicSet.NONE : unionOfCopies(0, count, copy);
  }

  private PeriodicSet unionOfCopies(long first, long end, LongFunction<PeriodicSet> copy) {
    long middle = (first + end) / 2;
    if (end - first == 1) {
      PeriodicSet only = copy.apply(first);
      spend(only.size());
      return only;
    }
    PeriodicSet left = unionOfCopies(first, middle, copy);
    PeriodicSet right = unionOfCopies(middle, end, copy);
    spend(Checked.cappedSum(left.clashWith(right), (long) left.size() + right.size()));
    return left.union(right);
  }

  private void spend(long cost) {
    if (cost > meter.left()) {
      throw Obstacle.gaveUp(
              "large steps that do not divide one another add up to too irregular a set of values;"
                  + " use smaller ones")
          .raised();
    }
    meter.count(cost);
  }
}
