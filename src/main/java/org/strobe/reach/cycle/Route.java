package org.strobe.reach.cycle;

import static org.strobe.arith.Checked.UNBOUNDED;

import java.util.List;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Sumset;
import org.strobe.budget.Outcome;
import org.strobe.graph.Edge;

/** A path with fixed differences, and the values from which it can be taken. */
public record Route(PeriodicSet guard, Walk walk) {
  static final Route EMPTY = new Route(PeriodicSet.ALL, Walk.EMPTY);

  static Route along(Edge edge, long shift) {
    return new Route(edge.pairs().lowerBound().domainAt(shift), Walk.step(edge.letter(), shift));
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
  public long roundsFrom(long value) {
    return guard.streak(value, shift(), UNBOUNDED);
  }

  /** The values of 1 to {@code rounds} rounds, from the seeds that can make them all. */
  public PeriodicSet firstRounds(PeriodicSet seeds, long rounds, Sumset sums) {
    PeriodicSet able = seeds.intersect(sums.lasting(guard, shift(), rounds));
    return sums.walk(able, shift(), rounds).shift(shift());
  }

  /**
   * Values that one or more rounds of this cycle lead to from the seeds: all those of the seed
   * {@code sample}, and those of the other seeds as far as the allowance of the sums lasts.
   */
  public PeriodicSet orbit(PeriodicSet seeds, long sample, Sumset sums) {
    long step = shift();
    long rounds = roundsFrom(sample);
    long last =
        rounds == UNBOUNDED ? UNBOUNDED : Checked.add(sample, Checked.multiply(rounds - 1, step));
    return Outcome.of(() -> orbitUpTo(last, rounds, seeds, sums))
        .orElseGet(
            tooIrregular ->
                PeriodicSet.progression(Math.min(sample, last), Math.abs(step), rounds)
                    .shift(step));
  }

  /**
   * The orbit of all seeds, where the sample makes so many rounds and starts its last at {@code
   * last}.
   */
  private PeriodicSet orbitUpTo(long last, long rounds, PeriodicSet seeds, Sumset sums) {
    long step = shift();
    PeriodicSet window = PeriodicSet.ALL;
    if (rounds != UNBOUNDED) {
      window = step > 0 ? PeriodicSet.range(0, last) : PeriodicSet.atLeast(last);
    }
    PeriodicSet clear = window.minus(sums.walk(window.minus(guard), -step, UNBOUNDED));
    PeriodicSet starts = sums.walk(seeds.intersect(clear), step, UNBOUNDED).intersect(window);
    // A periodic guard allows the same number of rounds in each of its periods, so seeds outside
    // the sample's period may make them too.
    PeriodicSet others = seeds.minus(clear).intersect(guard);
    return rounds == UNBOUNDED || others.isEmpty()
        ? starts.shift(step)
        : starts.shift(step).union(firstRounds(others, rounds, sums));
  }
}
