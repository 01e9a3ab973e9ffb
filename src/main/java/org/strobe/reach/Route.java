package org.strobe.reach;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.List;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.TooComplexException;

/** A path with fixed differences, and the values from which it can be taken. */
record Route(PeriodicSet guard, Walk walk) {
  static final Route EMPTY = new Route(PeriodicSet.ALL, Walk.EMPTY);

  static Route along(Edge edge, long shift) {
    return new Route(edge.relation().domainAt(shift), Walk.step(edge.letter(), shift));
  }

  long shift() {
    return walk.shift;
  }

  Route then(Route next) {
    return new Route(
        guard.intersect(next.guard.shift(-shift())), Walk.sequence(List.of(walk, next.walk)));
  }

  Route repeated(long times) {
    return times == 1
        ? this
        : new Route(Sumset.thorough().lasting(guard, shift(), times), walk.repeated(times));
  }

  /** How often a cycle can be taken in a row from this value, at least. */
  long roundsFrom(long value) {
    return guard.streak(value, shift(), UNBOUNDED);
  }

  /** The values of 1 to {@code rounds} rounds, from the seeds that can make them all. */
  PeriodicSet firstRounds(PeriodicSet seeds, long rounds, Sumset sums) {
    PeriodicSet able = seeds.intersect(sums.lasting(guard, shift(), rounds));
    return sums.walk(able, shift(), rounds).shift(shift());
  }

  /**
   * Values that one or more rounds of this cycle lead to from the seeds: all those of the seed
   * {@code sample}, and those of the other seeds as far as the sums have the patience.
   */
  PeriodicSet orbit(PeriodicSet seeds, long sample, Sumset sums) {
    long step = shift();
    long rounds = roundsFrom(sample);
    long last =
        rounds == UNBOUNDED ? UNBOUNDED : Checked.add(sample, Checked.multiply(rounds - 1, step));
    try {

      PeriodicSet window = PeriodicSet.ALL;
      if (rounds != UNBOUNDED) {
        window = step > 0 ? PeriodicSet.range(0, last) : PeriodicSet.atLeast(last);
      }
      PeriodicSet clear = window.minus(sums.walk(window.minus(guard), -step, UNBOUNDED));
      PeriodicSet starts = sums.walk(seeds.intersect(clear), step, UNBOUNDED).intersect(window);
      // Under a periodic guard, seeds in other laps can go as far as the sample does in its own.
      PeriodicSet others = seeds.minus(clear).intersect(guard);
      return rounds == UNBOUNDED || others.isEmpty()
          ? starts.shift(step)
          : starts.shift(step).union(firstRounds(others, rounds, sums));
    } catch (TooComplexException tooIrregular) {
      return PeriodicSet.progression(Math.min(sample, last), Math.abs(step), rounds).shift(step);
    }
  }
}
