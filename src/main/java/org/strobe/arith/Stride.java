package org.strobe.arith;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.strobe.arith.Grid.Axis;
import org.strobe.budget.LimitException;
import org.strobe.budget.Obstacle;
import org.strobe.strategy.SizeLimits;

/** The first {@code count} terms of first + step · N. The count may be unbounded. */
public record Stride(long first, long step, long count) {

  /** Disjoint progressions that make up the set: each of its grids, cut along its longest axis. */
  public static List<Stride> cover(PeriodicSet set) {
    return cover(set, SizeLimits.STRIDES);
  }

  /** Gives up past so many. */
  public static List<Stride> cover(PeriodicSet set, int most) {
    List<Stride> progressions = new ArrayList<>();
    for (Grid grid : Grid.cover(set)) {
      List<Axis> axes = new ArrayList<>(grid.axes());
      axes.sort(Comparator.comparingLong(Axis::count));
      Axis longest = axes.isEmpty() ? new Axis(1, 1) : axes.remove(axes.size() - 1);
      List<Stride> parts = List.of(new Stride(grid.origin(), longest.step(), longest.count()));
      for (Axis axis : axes) {
        if (Checked.cappedProduct(parts.size(), axis.count()) > most - progressions.size()) {
          throw tooManyCases(longest.step(), most);
        }
        List<Stride> copies = new ArrayList<>();
        for (long copy = 0; copy < axis.count(); copy++) {
          for (Stride part : parts) {
            long first = Checked.add(part.first, copy * axis.step());
            copies.add(new Stride(first, part.step, part.count));
          }
        }
        parts = copies;
      }
      progressions.addAll(parts);
    }
    return progressions;
  }

  public PeriodicSet toSet() {
    return PeriodicSet.progression(first, step, count);
  }

  /** The greatest term, or {@code UNBOUNDED}. */
  public long last() {
    return count == UNBOUNDED ? UNBOUNDED : first + (count - 1) * step;
  }

  /** Into how many parts {@link #refined} cuts this. */
  long partsAt(long coarserStep) {
    return coarserStep == UNBOUNDED ? count : Math.min(count, coarserStep / step);
  }

  /** The same terms, as progressions whose step is the given multiple of this one's. */
  List<Stride> refined(long coarserStep) {
    long classes = partsAt(coarserStep);
    List<Stride> parts = new ArrayList<>();

    for (long index = 0; index < classes; index++) {
      long terms = count == UNBOUNDED ? UNBOUNDED : (count - 1 - index) / classes + 1;
      parts.add(new Stride(Checked.add(first, index * step), coarserStep, terms));
    }
    return parts;
  }

  static LimitException tooManyCases(long step, int limit) {
    return Obstacle.tooLarge(
            "steps of "
                + step
                + " would have to be told apart in more than "
                + limit
                + " cases; use smaller constants")
        .raised();
  }
}
