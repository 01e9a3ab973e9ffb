package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.ArrayList;
import java.util.List;

/** A progression in several dimensions: the origin plus some multiple of each axis's step. */
public record Grid(long origin, List<Axis> axes) {
  public Grid {
    axes = List.copyOf(axes);
  }

  /** The multiples 0 to count - 1 of a positive step; the count may be unbounded. */
  public record Axis(long step, long count) {
    public boolean isUnbounded() {
      return count == UNBOUNDED;
    }

    long span() {
      return Checked.multiply(step, count - 1);
    }
  }

  /** Disjoint grids that make up the set, inner axes first. About one for each of its pieces. */
  public static List<Grid> cover(PeriodicSet set) {
    List<Grid> grids = new ArrayList<>();
    long first = 0;
    for (int piece = 0; piece < set.pieces(); piece++) {
      long end = set.endOf(piece);
      ResidueSet pattern = set.patternAt(piece);
      if (pattern.isAll()) {
        grids.add(new Grid(first, List.of()).with(1, end == UNBOUNDED ? end : end - first));
      } else if (!pattern.isConstant()) {
        long period = pattern.period;
        long start = pattern.next(first, true);
        long laps = end == UNBOUNDED ? end : (end - start) / period;
        long split = end == UNBOUNDED ? 0 : (end - start) % period;
        PeriodicSet lap = pattern.shift(-start).residues();
        addLaps(lap.slice(0, split, 0), start, new Axis(period, Checked.cappedSum(laps, 1)), grids);
        addLaps(lap.slice(split, period, 0), start, new Axis(period, laps), grids);
      }
      first = end;
    }
    return grids;
  }

  private static void addLaps(PeriodicSet lap, long start, Axis laps, List<Grid> grids) {
    for (Grid inner : cover(lap)) {
      grids.add(inner.moved(start).with(laps.step(), laps.count()));
    }
  }

  Grid moved(long distance) {
    return new Grid(Checked.add(origin, distance), axes);
  }

  Grid with(long step, long count) {
    if (count == 1) {
      return this;
    }
    List<Axis> more = new ArrayList<>(axes);
    more.add(new Axis(step, count));
    return new Grid(origin, more);
  }

  /** The greatest point, leaving unbounded axes aside. */
  long corner() {
    long corner = origin;
    for (Axis axis : axes) {
      corner = axis.isUnbounded() ? corner : Checked.add(corner, axis.span());
    }
    return corner;
  }

  /** The step of the unbounded axis, or 0. A grid of a {@link #cover} has at most one, the last. */
  long unboundedStep() {
    Axis outer = axes.isEmpty() ? null : axes.get(axes.size() - 1);
    return outer != null && outer.isUnbounded() ? outer.step() : 0;
  }

  /** All sums of a point of this grid and one of the other's. */
  Grid plus(Grid other) {
    List<Axis> both = new ArrayList<>(axes);
    both.addAll(other.axes);
    return new Grid(Checked.add(origin, other.origin), both);
  }

  /** The grid without its unbounded axis. */
  Grid boundedPart() {
    return unboundedStep() == 0 ? this : new Grid(origin, axes.subList(0, axes.size() - 1));
  }
}
