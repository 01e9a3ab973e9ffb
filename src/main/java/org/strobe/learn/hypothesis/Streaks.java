package org.strobe.learn.hypothesis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.strobe.arith.Checked;
import org.strobe.learn.Effect;
import org.strobe.learn.hypothesis.Piecewise.Branch;

/** Finds how many facts in a row one branch explains. */
final class Streaks {
  private static final long[] DIVISORS = {2, 3, 4, 5, 8, 10, 16, 100};

  /** A branch, and the index after the last fact that it explains. */
  record Streak(Branch branch, int end) {}

  private Streaks() {}

  /** By a fixed step or a reset. Of one fact either is true, and then the smaller number wins. */
  static Streak plain(List<Fact> facts, int from) {
    Fact first = facts.get(from);
    if (first.target() == Piecewise.NOWHERE) {
      return of(facts, from, Branch.REFUSAL.effect());
    }
    long step = first.next() - first.x();
    Streak stepping = of(facts, from, new Effect.Plus(step));
    Streak resetting = of(facts, from, new Effect.Constant(first.next()));
    boolean stepIsSmaller = Math.abs(step) <= Math.max(1, Math.abs(first.next()));
    return stepping.end() > resetting.end() || (stepping.end() == resetting.end() && stepIsSmaller)
        ? stepping
        : resetting;
  }

  /** By any effect. One with more parameters must explain more facts, or it would fit by chance. */
  static Streak longest(List<Fact> facts, int from, boolean mayWrap) {
    Streak best = plain(facts, from);
    int end = best.end();
    while (end < facts.size() && facts.get(end).target() == best.branch().target()) {
      end++;
    }
    if (end == best.end()) {
      return best;
    }
    if (mayWrap) {
      int plainEnd = best.end();
      best =
          wrapping(facts.get(from), facts.get(plainEnd))
              .map(effect -> of(facts, from, effect))
              .filter(streak -> streak.end() > plainEnd)
              .orElse(best);
    }
    for (Effect effect : proportional(facts.subList(from, end))) {
      Streak streak = of(facts, from, effect);
      List<Fact> explained = facts.subList(from, streak.end());
      boolean isLinear = effect instanceof Effect.Scaled scaled && scaled.divisor() == 1;
      best =
          streak.end() > best.end()
                  && explained.size() >= (isLinear ? 3 : 5)
                  && takesThreePlainStreaks(explained)
              ? streak
              : best;
    }
    return best;
  }

  private static boolean takesThreePlainStreaks(List<Fact> facts) {
    int first = plain(facts, 0).end();
    return first < facts.size() && plain(facts, first).end() < facts.size();
  }

  private static List<Effect> proportional(List<Fact> facts) {
    try {
      return Stream.concat(scaling(facts).stream(), rounding(facts).stream()).toList();
    } catch (ArithmeticException tooLarge) {
      return List.of();
    }
  }

  private static Streak of(List<Fact> facts, int from, Effect effect) {
    Branch branch = new Branch(effect, facts.get(from).target());
    int end = from;
    while (end < facts.size() && facts.get(end).follows(branch)) {
      end++;
    }
    return new Streak(branch, end);
  }

  private static Optional<Effect> wrapping(Fact before, Fact after) {
    long rise = before.next() - before.x();
    long fall = after.next() - after.x();
    return rise > 0 && fall < 0 && rise - fall > 0
        ? Optional.of(new Effect.Wrapped(rise <= -fall ? rise : fall, rise - fall))
        : Optional.empty();
  }

  /** The slope is read off the first fact and each later one. */
  private static Set<Effect> scaling(List<Fact> facts) {
    Set<Effect> found = new LinkedHashSet<>();
    Fact first = facts.get(0);
    for (long divisor : LongStream.concat(LongStream.of(1), LongStream.of(DIVISORS)).toArray()) {
      for (Fact other : facts.subList(1, facts.size())) {
        long times =
            Math.round((double) (other.next() - first.next()) * divisor / (other.x() - first.x()));
        if (times != 0 && times != divisor && Checked.gcd(Math.abs(times), divisor) == 1) {
          ToLongFunction<Fact> least =
              fact ->
                  Math.subtractExact(
                      Math.multiplyExact(fact.next(), divisor),
                      Math.multiplyExact(times, fact.x()));
          found.add(new Effect.Scaled(times, offset(facts, least, divisor), divisor));
        }
      }
    }
    return found;
  }

  /** The unit divides the differences between the first few results. */
  private static Set<Effect> rounding(List<Fact> facts) {
    Set<Effect> found = new LinkedHashSet<>();
    long unit = 0;
    for (Fact other : facts) {
      unit = Checked.gcd(unit, Math.abs(other.next() - facts.get(0).next()));
      if (unit > 1) {
        long rest = Math.floorMod(other.next(), unit);
        found.add(
            new Effect.Rounded(
                offset(facts, fact -> fact.next() - rest - fact.x(), unit), unit, rest));
      }
    }
    return found;
  }

  /**
   * Each fact allows {@code width} offsets from its least on. Returns the one nearest to 0 that the
   * most facts in a row allow.
   */
  private static long offset(List<Fact> facts, ToLongFunction<Fact> least, long width) {
    long low = Long.MIN_VALUE;
    long high = Long.MAX_VALUE;
    for (Fact fact : facts) {
      long start = least.applyAsLong(fact);
      long end = Math.addExact(start, width - 1);
      if (start > high || end < low) {
        break;
      }
      low = Math.max(low, start);
      high = Math.min(high, end);
    }
    return Math.max(low, Math.min(0, high));
  }
}
