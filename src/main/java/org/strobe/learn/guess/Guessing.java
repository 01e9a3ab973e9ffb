package org.strobe.learn.guess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.strobe.learn.Effect;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Finds the guard of a transition: all that its events keep, as far as that is unlikely to be
 * chance.
 */
public final class Guessing {
  /**
   * What surrounds the transition.
   *
   * @param occasions the fresh events that left its state
   * @param lowest the least value of the spec
   * @param ceiling the modulus at which the log's values wrap, or 0
   * @param direction 1 if the log's values never fall and often rise, -1 for the reverse, and else
   *     0
   */
  public record Context(EventSample occasions, long lowest, long ceiling, int direction) {}

  /** A remainder is stated if it is this unlikely to be kept by chance, in nats. */
  private static final double UNLIKELY = 12;

  private final Tally tally;
  private final Context context;
  private final Wheel wheel;
  private final List<Criterion> criteria = new ArrayList<>();

  private Guessing(Tally tally, Context context) {
    this.tally = tally;
    this.context = context;
    // A step that never met the modulus is taken to wrap like the others, unless it should have met
    // it.
    Spread steps = tally.spread(View.STEP);
    double way = (double) tally.count() * Math.max(Math.abs(steps.least()), Math.abs(steps.most()));
    boolean wraps =
        tally.wraps() > 0 || way < LogLearningStrategy.MISSING_TURNS * tally.wheel().modulus();
    wheel = wraps ? tally.wheel() : Wheel.NONE;
  }

  /**
   * {@code known} are criteria that all the events meet. Ranges among them are stated even if the
   * events do not press against them.
   */
  public static Guess of(Tally tally, List<Criterion> known, Context context) {
    Guessing guessing = new Guessing(tally, context);
    Optional<Effect> effect = guessing.effect(known);
    if (effect.isPresent()) {
      guessing.criteria.add(new Criterion.Follows(effect.get()));
    } else {
      guessing.addRanges(known);
    }
    guessing.addConditionsOnX();
    return new Guess(List.copyOf(guessing.criteria));
  }

  /**
   * Without a known one, it takes several events to believe a number, but only one for a step of 0
   * or 1, or a return to 0.
   */
  private Optional<Effect> effect(List<Criterion> known) {
    Spread steps = tally.spread(View.STEP);
    for (Criterion criterion : known) {
      if (criterion instanceof Criterion.Follows follows) {
        return Optional.of(
            follows.effect() instanceof Effect.Wrapped wrapped
                ? wheel.plus(wrapped.step())
                : follows.effect());
      }
    }
    boolean isEnough =
        tally.count()
            >= (tally.spread(View.BEFORE).most() == 0 ? 3 : LogLearningStrategy.MISSING_EVENTS);
    boolean isNatural = Math.abs(steps.least()) <= 1 && tally.spread(View.BEFORE).most() != 0;
    if (steps.stride() == 0
        && (isNatural || (isEnough && tally.spread(View.VALUE).stride() != 0))) {
      return Optional.of(wheel.plus(steps.least()));
    }
    Spread values = tally.spread(View.VALUE);
    boolean isZero = values.least() == 0 && tally.spread(View.BEFORE).most() != 0;
    return values.stride() == 0 && (isEnough || isZero)
        ? Optional.of(new Effect.Constant(values.least()))
        : Optional.empty();
  }

  private void addRanges(List<Criterion> known) {
    long leastStep = stepBound(-1).orElse(fence(known, View.STEP).least());
    long mostStep = stepBound(1).orElse(fence(known, View.STEP).most());
    boolean leavesTheWheel =
        context.ceiling() > 0
            && Math.max(tally.spread(View.VALUE).most(), tally.spread(View.BEFORE).most())
                >= context.ceiling();
    if (!leavesTheWheel && (leastStep != Long.MIN_VALUE || mostStep != Long.MAX_VALUE)) {
      criteria.add(new Criterion.Within(View.STEP, wheel, leastStep, mostStep));
    }
    boolean isDrawnAfresh = tally.spread(View.STEP).breadth() >= tally.spread(View.VALUE).breadth();
    long least = side(View.VALUE, -1).cliff(isDrawnAfresh).orElse(fence(known, View.VALUE).least());
    long most =
        context.ceiling() > tally.spread(View.VALUE).most()
            ? context.ceiling() - 1
            : Long.MAX_VALUE;
    most =
        Math.min(
            most, side(View.VALUE, 1).cliff(isDrawnAfresh).orElse(fence(known, View.VALUE).most()));
    boolean mayFall = leastStep < 0 && !isDrawnAfresh;
    boolean isImplied =
        least < context.lowest() + (mayFall ? 0 : 1)
            || (wheel.modulus() == 0
                && leastStep != Long.MIN_VALUE
                && (!isDrawnAfresh || least <= context.lowest() + tally.spread(View.STEP).least())
                && leastStep >= 0);
    boolean neverRises = mostStep <= 0 && wheel.modulus() == 0;
    if (!isImplied || (most != Long.MAX_VALUE && !neverRises)) {
      criteria.add(
          new Criterion.Within(
              View.VALUE,
              wheel,
              isImplied ? Long.MIN_VALUE : least,
              neverRises ? Long.MAX_VALUE : most));
    }
    long valueUnit = unit(View.VALUE);
    long stepUnit = unit(View.STEP);
    if (valueUnit > 1) {
      criteria.add(
          new Criterion.Aligned(
              View.VALUE,
              wheel,
              valueUnit,
              Math.floorMod(tally.spread(View.VALUE).least(), valueUnit)));
    }
    if (stepUnit > valueUnit && wheel.modulus() % stepUnit == 0) {
      criteria.add(
          new Criterion.Aligned(
              View.STEP,
              wheel,
              stepUnit,
              Math.floorMod(tally.spread(View.STEP).least(), stepUnit)));
    }
  }

  /**
   * A cliff, a direction, or the end of a light tail. Each must be more than what the ranges of x
   * and x' bring about.
   */
  private OptionalLong stepBound(int sign) {
    Spread steps = tally.spread(View.STEP);
    long extreme = sign > 0 ? steps.most() : -steps.least();
    Side side = side(View.STEP, sign);
    OptionalLong abrupt = side.cliff(true);
    OptionalLong cliff = abrupt.isPresent() || extreme <= 0 ? abrupt : side.farBeyond();
    long direction = extreme < 0 && tally.count() >= LogLearningStrategy.EDGE_EVENTS ? -1 : 0;
    if (cliff.isPresent()
        && crossingByChance(sign, sign * cliff.getAsLong()) >= LogLearningStrategy.MISSING_EVENTS) {
      long bound =
          extreme <= 0 ? Math.min(direction, sign * cliff.getAsLong()) : sign * cliff.getAsLong();
      return OptionalLong.of(sign * (bound == extreme && bound == -steps.stride() ? -1 : bound));
    }
    boolean isTelling =
        context.direction() == -sign
            || crossingByChance(sign, 0) >= LogLearningStrategy.MISSING_TURNS;
    return extreme <= 0 && isTelling && tally.spread(View.BEFORE).most() != 0
        ? OptionalLong.of(sign * direction)
        : OptionalLong.empty();
  }

  /** How many steps would pass a bound if each value followed some other event's x. */
  private double crossingByChance(int sign, long bound) {
    EventSample events = tally.events();
    SplittableRandom random = new SplittableRandom(0);
    int pairs = Math.max(events.size(), LogLearningStrategy.SAMPLE / 8);
    long crossing =
        IntStream.range(0, pairs)
            .filter(
                pair ->
                    sign
                            * wheel.step(
                                events.x(random.nextInt(events.size())),
                                events.value(pair % events.size()))
                        > bound)
            .count();
    return (double) crossing * events.size() / pairs;
  }

  private long unit(View view) {
    long stride = tally.spread(view).stride();
    long distinct = Series.distinct(tally.events().sorted(view, wheel));
    boolean isRepeated =
        distinct > 1 && tally.count() >= distinct * LogLearningStrategy.MISSING_EVENTS;
    return stride > 1
            && distinct > 2
            && ((distinct - 1) * Math.log((double) stride) >= UNLIKELY || isRepeated)
        ? stride
        : 1;
  }

  /** Whether a bound on x follows from those on the step and on x'. */
  private boolean isImplied(long bound, int sign) {
    Criterion.Within steps = fence(criteria, View.STEP);
    Criterion.Within values = fence(criteria, View.VALUE);
    OptionalLong step = sign > 0 ? steps.lower() : steps.upper();
    OptionalLong value = sign > 0 ? values.upper() : values.lower();
    return wheel.modulus() == 0
        && step.isPresent()
        && value.isPresent()
        && sign * Long.compare(value.getAsLong() - step.getAsLong(), bound) <= 0;
  }

  private void addConditionsOnX() {
    Spread before = tally.spread(View.BEFORE);
    long least =
        new Side(tally.fresh(), View.BEFORE, wheel, before, -1)
            .limit(context.occasions())
            .orElse(Long.MIN_VALUE);
    long most =
        new Side(tally.fresh(), View.BEFORE, wheel, before, 1)
            .limit(context.occasions())
            .orElse(Long.MAX_VALUE);
    most = isImplied(most, 1) ? Long.MAX_VALUE : most;
    least = isImplied(least, -1) ? Long.MIN_VALUE : least;
    if (before.stride() == 0 && (least != Long.MIN_VALUE || most != Long.MAX_VALUE)) {
      criteria.add(new Criterion.Within(View.BEFORE, wheel, before.least(), before.least()));
    } else if (least != Long.MIN_VALUE || most != Long.MAX_VALUE) {
      criteria.add(new Criterion.Within(View.BEFORE, wheel, least, most));
    }
    if (before.stride() > 1 && Series.distinct(tally.fresh().sorted(View.BEFORE, wheel)) > 2) {
      Criterion aligned =
          new Criterion.Aligned(
              View.BEFORE, wheel, before.stride(), Math.floorMod(before.least(), before.stride()));
      EventSample inRange =
          context
              .occasions()
              .where(new Criterion.Within(View.BEFORE, wheel, before.least(), before.most()), true);
      double share = (double) inRange.count(aligned) / Math.max(1, inRange.size());
      if (share < 1
          && -Math.log(share) * (tally.fresh().size() - 2)
              >= UNLIKELY + Math.log((double) before.stride())) {
        criteria.add(aligned);
      }
    }
  }

  private Side side(View view, int sign) {
    return new Side(
        view == View.VALUE ? tally.fresh() : tally.events(), view, wheel, tally.spread(view), sign);
  }

  private Criterion.Within fence(List<Criterion> known, View view) {
    long least = Long.MIN_VALUE;
    long most = Long.MAX_VALUE;
    for (Criterion criterion : known) {
      if (criterion instanceof Criterion.Within range && range.view() == view) {
        least = Math.max(least, range.least());
        most = Math.min(most, range.most());
      }
    }
    return new Criterion.Within(view, wheel, least, most);
  }
}
