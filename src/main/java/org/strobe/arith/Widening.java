package org.strobe.arith;

/**
 * Over-approximates a growing set by one progression, in such a way that growth soon stops: the
 * step only shrinks to a divisor, and a bound that moves jumps to the end of what is possible.
 */
public final class Widening {
  private Widening() {}

  /** A superset of {@code before} and {@code more}, where {@code more} lies in {@code possible}. */
  public static PeriodicSet of(PeriodicSet before, PeriodicSet more, PeriodicSet possible) {
    if (more.isEmpty() || before.isEmpty()) {
      return more.isEmpty() ? before : span(more.min(), more.max(), stepOf(more, more.min()));
    }
    long anchor = before.min();
    long step = Checked.gcd(stepOf(before, anchor), stepOf(more, anchor));
    long first = anchor;
    if (more.min() < anchor) {
      first = possible.min() + (anchor - possible.min()) % step;
    }
    return span(first, more.max() > before.max() ? possible.max() : before.max(), step);
  }

  /** The same, for each of a block's sets. */
  public static Block of(Block before, Block more, Block possible) {
    return new Block(
        of(before.from(), more.from(), possible.from()),
        of(before.to(), more.to(), possible.to()),
        new Shifts(
            of(before.shifts().up(), more.shifts().up(), possible.shifts().up()),
            of(before.shifts().down(), more.shifts().down(), possible.shifts().down())));
  }

  private static PeriodicSet span(long first, long last, long step) {
    PeriodicSet ray = PeriodicSet.progression(first, step);
    return last == Checked.UNBOUNDED ? ray : ray.intersect(PeriodicSet.range(first, last));
  }

  /** The greatest number that divides the distance of every member from the anchor. */
  private static long stepOf(PeriodicSet set, long anchor) {
    long step = 0;
    for (Grid grid : Grid.cover(set)) {
      step = Checked.gcd(step, Math.abs(grid.origin() - anchor));
      for (Grid.Axis axis : grid.axes()) {
        step = Checked.gcd(step, axis.step());
      }
    }
    return step;
  }
}
