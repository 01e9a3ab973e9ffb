package org.strobe.reach.cycle;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.arith.Effort;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.strategy.ArithmeticStrategy;
import org.strobe.strategy.SearchStrategy;

/** Finds the cycles on the path to a visit, for the differences that the path really took. */
public final class Cycles {

  /** What is known of one control state. */
  private static final class Known {
    final Map<Long, Loop> loops = new LinkedHashMap<>();
    long horizon = SearchStrategy.FIRST_HORIZON;
  }

  private final Budget budget;
  private final Map<Integer, Known> known = new HashMap<>();

  public Cycles(Budget budget) {
    this.budget = budget;
  }

  /**
   * Traces a value back to earlier visits of the same control state, and returns the cycle that can
   * go on from the value, preferring a short one unless a longer one goes much farther.
   */
  public Optional<Route> farthest(Visit end, long value, boolean highest) {
    Known here = known.computeIfAbsent(end.control, unused -> new Known());
    Visit oldest = oldestReturn(end, here.horizon);
    here.horizon = Math.min(2 * here.horizon, Integer.MAX_VALUE);
    Route best = null;
    long bestDistance = 0;
    Route path = Route.EMPTY;
    boolean firstReturn = true;
    for (Visit visit = end; !visit.equals(oldest) && bestDistance < Checked.UNBOUNDED; ) {
      budget.tick();
      Effort.spend(ArithmeticStrategy.PIECES_A_COMPARISON);
      if (!visit.isRepeatable()) {
        break;
      }
      path = visit.routeTo(value - path.shift(), highest).then(path);
      visit = Objects.requireNonNull(visit.parent);
      if (visit.control == end.control && path.shift() != 0) {
        long rounds = path.roundsFrom(value);
        long distance = Checked.cappedProduct(rounds, Math.abs(path.shift()));
        if (firstReturn) {
          remember(here, path);
        }
        firstReturn = false;
        if (rounds >= 2 && distance / 2 >= bestDistance) {
          best = path;
          bestDistance = distance;
        }
      }
      if (!firstReturn && path.guard().isSingle()) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The rotations around a value that the control state's loops so far make up. */
  public List<Rotation> rotations(int control, long value, Meter meter) {
    Collection<Loop> loops = known.getOrDefault(control, new Known()).loops.values();
    List<Rotation> rotations = new ArrayList<>();
    for (Loop rising : loops) {
      for (Loop falling : loops) {
        if (rising.shift() > 0
            && falling.shift() < 0
            && (rising.guard().contains(value) || falling.guard().contains(value))) {
          meter.count(1);
          Rotation.around(value, rising, falling, meter).ifPresent(rotations::add);
        }
      }
    }
    return rotations;
  }

  private static Visit oldestReturn(Visit end, long horizon) {
    Visit oldest = end;
    Visit visit = end.parent;
    int returns = 0;
    for (long back = 0;
        visit != null && back < horizon && returns < SearchStrategy.RETURNS_TO_LOOK_BACK;
        back++) {
      if (visit.control == end.control) {
        oldest = visit;
        returns++;
      }
      visit = visit.parent;
    }
    return oldest;
  }

  private static void remember(Known here, Route cycle) {
    if (here.loops.size() < SearchStrategy.LOOPS_A_STATE || here.loops.containsKey(cycle.shift())) {
      here.loops.computeIfAbsent(cycle.shift(), Loop::new).add(cycle);
    }
  }
}
