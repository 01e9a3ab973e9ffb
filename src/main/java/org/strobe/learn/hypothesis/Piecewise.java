package org.strobe.learn.hypothesis;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongToIntFunction;
import java.util.stream.Collectors;
import org.strobe.learn.Effect;
import org.strobe.learn.Numerals;

/**
 * What one letter does in one state, at every value.
 *
 * @param stretches in rising order; the first also holds below its start
 */
public record Piecewise(List<Stretch> stretches) {
  /** The target of a letter that is refused. */
  static final int NOWHERE = -1;

  /** One way to answer. */
  public record Branch(Effect effect, int target) {
    static final Branch REFUSAL = new Branch(new Effect.Constant(0), NOWHERE);

    public boolean refuses() {
      return target == NOWHERE;
    }

    public boolean agreesAt(long x, Branch other) {
      return target == other.target && effect.apply(x) == other.effect.apply(x);
    }
  }

  /** A branch for the remainders from {@code start} up to the next phase's. */
  public record Phase(long start, Branch branch) {}

  /**
   * The values from {@code start} up to the next stretch's, where the remainder decides the branch.
   *
   * @param first the least of them that was sampled
   * @param last the greatest
   * @param phases in rising order from 0; there is one if the period is 1
   */
  public record Stretch(long start, long first, long last, long period, List<Phase> phases) {
    Stretch(long first, long last, long period, List<Phase> phases) {
      this(first, first, last, period, phases);
    }

    Stretch startingAt(long value) {
      return new Stretch(value, first, last, period, phases);
    }

    static Stretch uniform(long first, long last, Branch branch) {
      return new Stretch(first, last, 1, List.of(new Phase(0, branch)));
    }

    /**
     * The value from which its step lands on the lowest, if that lies above the stretch before.
     * Wrap-arounds and underflows start there.
     */
    public OptionalLong floorAbove(Stretch lower, long lowest) {
      return period == 1
              && at(first).effect() instanceof Effect.Plus plus
              && plus.step() < 0
              && lower.last() < lowest - plus.step()
          ? OptionalLong.of(lowest - plus.step())
          : OptionalLong.empty();
    }

    public Branch at(long x) {
      return phases.get(phaseAt(x)).branch();
    }

    public boolean refuses() {
      return phases.stream().allMatch(phase -> phase.branch().refuses());
    }

    int phaseAt(long x) {
      int index = phases.size() - 1;
      long remainder = index == 0 ? 0 : Math.floorMod(x, period);
      while (phases.get(index).start() > remainder) {
        index--;
      }
      return index;
    }
  }

  public Branch at(long x) {
    return stretches.get(indexAt(x)).at(x);
  }

  int indexAt(long x) {
    int index = stretches.size() - 1;
    while (index > 0 && stretches.get(index).start() > x) {
      index--;
    }
    return index;
  }

  /**
   * Gives the values between two stretches to one of them. That is the one that grew last, unless
   * it is a lone fact, and so an exception to what held before. One that falls to the lowest value
   * starts where it can.
   *
   * @param age of the fact about a value; a newer one has a greater number
   * @param turned whether to take the other side each time
   */
  Piecewise withGapsFilled(LongToIntFunction age, boolean turned, long lowest) {
    List<Stretch> moved = new ArrayList<>(List.of(stretches.get(0)));
    for (int index = 1; index < stretches.size(); index++) {
      Stretch lower = stretches.get(index - 1);
      Stretch upper = stretches.get(index);
      boolean isUpperNewer = age.applyAsInt(upper.first()) > age.applyAsInt(lower.last());
      Stretch newer = isUpperNewer ? upper : lower;
      boolean fromAbove = isUpperNewer ^ (newer.first() == newer.last()) ^ turned;
      moved.add(
          upper.startingAt(
              upper
                  .floorAbove(lower, lowest)
                  .orElse(fromAbove ? lower.last() + 1 : upper.first())));
    }
    return new Piecewise(moved);
  }

  /**
   * Reads better, and is the same at the sampled values: each threshold lies at the rounder of the
   * two samples around it, and a jump from 0 alone is a reset.
   */
  Piecewise polished(long lowest) {
    Stretch first = stretches.get(0);
    boolean jumpsFromZero =
        first.first() == 0
            && first.last() == 0
            && first.at(0).effect() instanceof Effect.Plus plus
            && Math.abs(plus.step()) > 1;
    Branch setting =
        new Branch(new Effect.Constant(first.at(0).effect().apply(0)), first.at(0).target());
    List<Stretch> polished =
        new ArrayList<>(List.of(jumpsFromZero ? Stretch.uniform(0, 0, setting) : first));
    for (Stretch next : stretches.subList(1, stretches.size())) {
      Stretch before = polished.get(polished.size() - 1);

      boolean isRounderBelow =
          Numerals.oddity(before.last()) < Numerals.oddity(next.first()) && before.period() == 1;
      polished.add(
          next.startingAt(
              next.floorAbove(before, lowest)
                  .orElse(isRounderBelow ? before.last() + 1 : next.first())));
    }
    return new Piecewise(polished);
  }

  public Set<Integer> targets() {
    return stretches.stream()
        .flatMap(stretch -> stretch.phases().stream())
        .map(phase -> phase.branch().target())
        .filter(target -> target != NOWHERE)
        .collect(Collectors.toSet());
  }

  /** How many cases it takes to say this. */
  public int cases() {
    return stretches.stream().mapToInt(stretch -> stretch.phases().size()).sum();
  }
}
