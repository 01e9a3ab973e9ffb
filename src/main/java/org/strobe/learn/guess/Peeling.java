package org.strobe.learn.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.strobe.arith.Checked;
import org.strobe.learn.Effect;
import org.strobe.learn.Numerals;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Splits one letter's events into kinds, such as "plus one" and "back to 0". It takes off, one
 * after another, the kind that most shortens a description of the values.
 */
public final class Peeling {
  private static final List<Effect> FACTORS =
      Stream.of(
              new long[][] {
                {2, 0, 1},
                {3, 0, 1},
                {4, 0, 1},
                {10, 0, 1},
                {2, 1, 1},
                {1, 0, 2},
                {1, 1, 2},
                {1, 0, 4},
                {3, 0, 2},
                {3, 0, 4},
                {7, 0, 8},
                {7, 0, 10},
                {4, 0, 5},
                {9, 0, 10}
              })
          .<Effect>map(factor -> new Effect.Scaled(factor[0], factor[1], factor[2]))
          .toList();

  /** A rule for fewer of the events would only pick out a common value among many. */
  private static final double LEAST_SHARE = 0.05;

  /** Small values follow many factors by chance. */
  private static final double FACTOR_SHARE = 0.3;

  private static final double MOST = 0.75;

  /** A step or a value stands out if it is this many times commoner than its neighbours. */
  private static final int PEAK = 8;

  private final Wheel wheel;
  private final int all;
  private final List<List<Criterion>> kinds = new ArrayList<>();

  private Peeling(Wheel wheel, int all) {
    this.all = all;
    this.wheel = wheel;
  }

  /** An event is of the first kind whose criteria all hold. The last kind has none. */
  public static List<List<Criterion>> of(EventSample events, Wheel wheel) {
    Peeling peeling = new Peeling(wheel, events.size());
    peeling.split(events, List.of());
    return peeling.kinds;
  }

  private void split(EventSample events, List<Criterion> common) {
    EventSample left = events;
    while (left.size() > 0
        && kinds.size() + common.size() + 1 < LogLearningStrategy.KINDS_A_LETTER) {
      Optional<Criterion> best = best(left);
      if (best.isEmpty()) {
        break;
      }
      List<Criterion> both = Stream.concat(common.stream(), best.stream()).toList();
      if (best.get() instanceof Criterion.Follows) {
        kinds.add(both);
      } else {
        split(left.where(best.get(), true), both);
      }
      left = left.where(best.get(), false);
    }
    kinds.add(common);
  }

  private Optional<Criterion> best(EventSample events) {
    long[] steps = events.sorted(View.STEP, wheel);
    long[] values = events.sorted(View.VALUE, wheel);
    Criterion stepping = new Criterion.Follows(wheel.plus(Series.commonest(steps)));
    Criterion resetting = new Criterion.Follows(new Effect.Constant(Series.commonest(values)));
    boolean prefersStep =
        Series.distinct(steps) < Series.distinct(values)
            || (Series.distinct(steps) == Series.distinct(values)
                && Math.abs(Series.commonest(steps)) <= 1
                && events.x(0) != 0);
    List<Criterion> candidates =
        new ArrayList<>(prefersStep ? List.of(stepping, resetting) : List.of(resetting, stepping));
    FACTORS.forEach(factor -> candidates.add(new Criterion.Follows(factor)));
    for (Criterion rule : candidates) {
      if (events.size() >= needed(rule, events) && events.count(rule) == events.size()) {
        return Optional.of(rule);
      }
    }
    candidates.removeIf(rule -> !standsOut(rule, events));
    band(View.STEP, steps).ifPresent(candidates::add);
    band(View.VALUE, values).ifPresent(candidates::add);
    alignment(View.VALUE, values).ifPresent(candidates::add);
    alignment(View.STEP, steps).ifPresent(candidates::add);
    Criterion best = null;
    double least = cost(events) - 1e-9;
    for (Criterion candidate : candidates) {
      double cost = costWith(candidate, events);
      best = cost < least ? candidate : best;
      least = Math.min(least, cost - 1e-9);
    }
    long choices = Math.min(Series.distinct(steps), Series.distinct(values));
    boolean isList =
        choices <= LogLearningStrategy.LISTED_CHOICES
            && events.size() >= choices * LogLearningStrategy.MISSING_EVENTS;
    return best != null
        ? Optional.of(best)
        : isList ? Optional.of(prefersStep ? stepping : resetting) : direction(events);
  }

  /**
   * How many events it takes to believe a rule. Among other events of its letter, a few may share a
   * value by chance.
   */
  private double needed(Criterion rule, EventSample events) {
    boolean isOddValue =
        rule instanceof Criterion.Follows follows
            && follows.effect() instanceof Effect.Constant constant
            && constant.value() > 1;
    return isOddValue && events.count(rule) < all ? LogLearningStrategy.MISSING_EVENTS : 3;
  }

  /** Whether a rule is more than the commonest of many like steps or values. */
  private boolean standsOut(Criterion rule, EventSample events) {
    long count = events.count(rule);
    if (count < Math.max(needed(rule, events), LEAST_SHARE * events.size())) {
      return false;
    }
    EventSample inside = events.where(rule, true);
    EventSample outside = events.where(rule, false);
    boolean isStep = Series.distinct(inside.sorted(View.STEP, wheel)) == 1;
    if (!isStep && Series.distinct(inside.sorted(View.VALUE, wheel)) > 1) {
      return count >= FACTOR_SHARE * events.size();
    }
    View view = isStep ? View.STEP : View.VALUE;
    long own = view.of(inside.x(0), inside.value(0), wheel);
    long reach = 2 * Math.max(1, Series.stride(events.sorted(view, wheel)));
    long[] others = outside.sorted(view, wheel);
    return (count >= MOST * events.size() && kinds.isEmpty())
        || count >= (long) PEAK * Series.countWithin(others, own - reach, own + reach);
  }

  /**
   * The direction that nearly all steps have. It costs nothing to name, and a step against it is
   * the likeliest exception.
   */
  private Optional<Criterion> direction(EventSample events) {
    return Stream.of(
            new long[][] {
              {1, Long.MAX_VALUE}, {Long.MIN_VALUE, -1}, {0, Long.MAX_VALUE}, {Long.MIN_VALUE, 0}
            })
        .<Criterion>map(range -> new Criterion.Within(View.STEP, wheel, range[0], range[1]))
        .filter(
            range ->
                events.size() >= LogLearningStrategy.EDGE_EVENTS
                    && events.count(range) >= (1 - LEAST_SHARE) * events.size())
        .findFirst()
        .filter(range -> events.count(range) < events.size());
  }

  /**
   * Of saying each value within the narrower of two ranges: that of the steps, or that of the
   * values.
   */
  private double cost(EventSample events) {
    Spread steps = new Spread();
    Spread values = new Spread();
    for (int index = 0; index < events.size(); index++) {
      steps.add(wheel.step(events.x(index), events.value(index)));
      values.add(events.value(index));
    }
    // The ends of a range are numbers too, which matters where it holds only a few events.
    double ends =
        events.size() == 0
            ? 0
            : Math.log1p(
                Math.min(Math.abs((double) steps.most()), Math.abs((double) values.most())));
    return events.size() * Math.min(steps.breadth(), values.breadth()) + ends;
  }

  private double costWith(Criterion criterion, EventSample events) {
    EventSample inside = events.where(criterion, true);
    EventSample outside = events.where(criterion, false);
    double choice =
        Stream.of(inside, outside)
            .mapToDouble(
                part ->
                    (double) part.size()
                        * Math.log((double) events.size() / Math.max(1, part.size())))
            .sum();
    double own =
        criterion instanceof Criterion.Follows
            ? Math.log1p(
                Math.min(
                    Math.abs((double) inside.value(0)),
                    Math.abs((double) wheel.step(inside.x(0), inside.value(0)))))
            : cost(inside);
    return LogLearningStrategy.KIND_COST + choice + own + cost(outside);
  }

  /**
   * The numbers around the median, up to the first gaps that are wider than all of them. Its fences
   * are round.
   */
  private Optional<Criterion> band(View view, long[] sorted) {
    int low = sorted.length / 2 - sorted.length / 8;
    int high = sorted.length / 2 + sorted.length / 8;
    int widest = low;
    for (int at = low; at < high; at++) {
      widest = sorted[at + 1] - sorted[at] > sorted[widest + 1] - sorted[widest] ? at : widest;
    }
    if (high > low && sorted[widest + 1] - sorted[widest] > (sorted[high] - sorted[low]) / 2 + 1) {
      low = widest + 1;
      high = Math.min(sorted.length - 1, low + sorted.length / 8);
    }
    for (int before = -1; before != high - low; ) {
      before = high - low;
      long reach = Math.max(1, sorted[high] - sorted[low]);
      low = Series.countUpTo(sorted, sorted[low] - reach - 1);
      high = Series.countUpTo(sorted, sorted[high] + reach) - 1;
    }
    if (high - low + 1 == sorted.length
        || high - low < LogLearningStrategy.MISSING_EVENTS
        || sorted[low] == sorted[high]) {
      return Optional.empty();
    }
    long margin = (sorted[high] - sorted[low]) / 10;
    long least =
        low == 0
            ? Long.MIN_VALUE
            : Numerals.roundest(sorted[low] - 5 * margin, sorted[low] - margin);
    long most =
        high == sorted.length - 1
            ? Long.MAX_VALUE
            : Numerals.roundest(sorted[high] + margin, sorted[high] + 5 * margin);
    return Optional.of(new Criterion.Within(view, wheel, least, most));
  }

  /**
   * The greatest unit that most numbers, but not all, are aligned to. It is the stride of some few
   * of them.
   */
  private Optional<Criterion> alignment(View view, long[] sorted) {
    long[] distinct = LongStream.of(sorted).distinct().toArray();
    long base = Series.commonest(sorted);
    long best = 1;
    for (int part = 1;
        part < LogLearningStrategy.EDGE_EVENTS
            && distinct.length > LogLearningStrategy.LISTED_CHOICES;
        part++) {
      long unit = 0;
      for (int next = 0; next < 4; next++) {
        unit =
            Checked.gcd(
                unit,
                Math.abs(
                    sorted[(int) ((part * 7919L + next * (sorted.length / 4 + 1L)) % sorted.length)]
                        - base));
      }
      long tried = unit;
      LongPredicate fits = number -> (number - base) % tried == 0;
      if (unit > best
          && LongStream.of(sorted).filter(fits).count() >= MOST * sorted.length
          && LongStream.of(distinct).filter(fits).count() > LogLearningStrategy.LISTED_CHOICES) {
        best = unit;
      }
    }
    long unit = best;
    return LongStream.of(distinct).allMatch(number -> (number - base) % unit == 0)
        ? Optional.empty()
        : Optional.of(new Criterion.Aligned(view, wheel, unit, Math.floorMod(base, unit)));
  }
}
