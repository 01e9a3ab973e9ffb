package org.strobe.learn.hypothesis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.strobe.arith.Checked;
import org.strobe.learn.hypothesis.Piecewise.Phase;
import org.strobe.learn.hypothesis.Piecewise.Stretch;
import org.strobe.learn.hypothesis.Streaks.Streak;

/**
 * Extends the facts about one letter in one state to all values, in as few cases as it can find.
 */
final class Fitting {
  /** A period is tried from so many streaks on: fewer are as short without one. */
  private static final int STREAKS_FOR_A_PERIOD = 4;

  private static final int MOST_PERIODS = 40;

  /** Stretches for all facts from some index on, and what they cost to say. */
  private record Cover(List<Stretch> stretches, double cost) {
    Cover after(Stretch first) {
      double own = first.phases().size() + (first.period() > 1 ? 1.25 : 0);
      return new Cover(Stream.concat(Stream.of(first), stretches.stream()).toList(), cost + own);
    }
  }

  private final List<Fact> facts;
  private final boolean isFinished;
  private final Map<Integer, Cover> covers = new HashMap<>();
  private final List<Long> periods;

  private Fitting(List<Fact> facts, boolean isFinished) {
    this.facts = facts;
    this.isFinished = isFinished;
    this.periods = periods();
    covers.put(facts.size(), new Cover(List.of(), 0));
  }

  /**
   * @param facts at least one, by rising x
   * @param isFinished whether the rule is to be read, and not tested. Then two cases may become one
   *     step that wraps, and a period must be seen twice
   */
  static Piecewise of(List<Fact> facts, boolean isFinished) {
    return new Piecewise(new Fitting(facts, isFinished).cover(0).stretches());
  }

  private Cover cover(int from) {
    Cover best = covers.get(from);
    if (best != null) {
      return best;
    }
    Streak streak = Streaks.longest(facts, from, isFinished);
    best =
        cover(streak.end())
            .after(
                Stretch.uniform(
                    facts.get(from).x(), facts.get(streak.end() - 1).x(), streak.branch()));
    for (int index = 0; index < periods.size() && best.cost() >= STREAKS_FOR_A_PERIOD; index++) {
      best = withPeriod(from, periods.get(index), best);
    }
    covers.put(from, best);
    return best;
  }

  /**
   * Takes the phases from the first two periods, and then as many further facts as they explain.
   */
  private Cover withPeriod(int from, long period, Cover best) {
    int end = from;
    while (end < facts.size() && (facts.get(end).x() - facts.get(from).x()) / period < 2) {
      end++;
    }
    Optional<Stretch> stretch = periodic(from, end, period);
    int repeatedFrom = end;
    if (stretch.isEmpty() || stretch.get().phases().size() >= best.cost()) {
      return best;
    }
    for (; end < facts.size(); end++) {
      Fact next = facts.get(end);
      if (!next.follows(stretch.get().at(next.x()))) {
        Optional<Stretch> refitted = periodic(from, end + 1, period);
        if (refitted.isEmpty()
            || refitted.get().phases().size() > stretch.get().phases().size() + 1) {
          break;
        }
        stretch = refitted;
      }
    }
    Cover cover =
        cover(end)
            .after(
                new Stretch(
                    facts.get(from).x(), facts.get(end - 1).x(), period, stretch.get().phases()));
    return cover.cost() < best.cost() && (!isFinished || end > repeatedFrom) ? cover : best;
  }

  /** Nothing if two facts with one remainder need different branches. */
  private Optional<Stretch> periodic(int from, int end, long period) {
    ToLongFunction<Fact> remainder = fact -> Math.floorMod(fact.x(), period);
    List<Fact> sorted =
        facts.subList(from, end).stream().sorted(Comparator.comparingLong(remainder)).toList();
    List<Phase> phases = new ArrayList<>();
    for (int at = 0; at < sorted.size(); ) {
      Streak streak = Streaks.plain(sorted, at);
      int next = streak.end();
      while (next > at
          && next < sorted.size()
          && remainder.applyAsLong(sorted.get(next - 1))
              == remainder.applyAsLong(sorted.get(next))) {
        next--;
      }
      if (next == at) {
        return Optional.empty();
      }
      phases.add(new Phase(at == 0 ? 0 : remainder.applyAsLong(sorted.get(at)), streak.branch()));
      at = next;
    }
    return phases.size() < 2
        ? Optional.empty()
        : Optional.of(new Stretch(facts.get(from).x(), facts.get(end - 1).x(), period, phases));
  }

  /**
   * The distances between the starts, and between the ends, of streaks with one target; and their
   * common divisors.
   */
  private List<Long> periods() {
    List<Fact> starts = new ArrayList<>();
    List<Fact> ends = new ArrayList<>();
    for (int at = 0; at < facts.size(); ) {
      starts.add(facts.get(at));
      at = Streaks.plain(facts, at).end();
      ends.add(facts.get(at - 1));
    }
    SortedSet<Long> found = new TreeSet<>();
    for (List<Fact> edges : List.of(starts, ends)) {
      for (int one = 0; one < edges.size() && edges.size() >= STREAKS_FOR_A_PERIOD; one++) {
        long common = 0;
        for (int other = one + 2; other < edges.size(); other++) {
          if (areAlike(edges.get(one), edges.get(other))) {
            long distance = edges.get(other).x() - edges.get(one).x();
            common = Checked.gcd(common, distance);
            found.addAll(List.of(distance, common));
          }
        }
      }
    }
    return found.tailSet(2L).stream().limit(MOST_PERIODS).toList();
  }

  private static boolean areAlike(Fact one, Fact other) {
    return one.target() == other.target()
        && (one.next() == other.next() || one.next() - one.x() == other.next() - other.x());
  }
}
