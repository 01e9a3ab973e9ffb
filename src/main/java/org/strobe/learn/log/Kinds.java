package org.strobe.learn.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.budget.Budget;
import org.strobe.learn.guess.Criterion;
import org.strobe.learn.guess.EventSample;
import org.strobe.learn.guess.Peeling;
import org.strobe.learn.guess.Spread;
import org.strobe.learn.guess.Tally;
import org.strobe.learn.guess.View;
import org.strobe.learn.guess.Wheel;
import org.strobe.strategy.LogLearningStrategy;

/**
 * Sorts events into kinds, each a letter with a rule for its values. They are the symbols over
 * which states are learnt. A trace's first event has no real x, and so may have kinds of its own.
 */
final class Kinds {
  private static final double ALIKE = 0.97;

  /** An event is of its letter's first kind whose criteria hold. */
  record Kind(int letter, List<Criterion> criteria) {}

  private final List<Kind> all = new ArrayList<>();
  private final List<Criterion[]> tests = new ArrayList<>();

  /** By letter, the number of its first kind: for a trace's first event, and for later ones. */
  private final int[] atStart;

  private final int[] later;
  private final Wheel wheel;
  private final long leastValue;

  /** Reads the events once. */
  Kinds(Spool spool, int letters, Budget budget) {
    int capacity =
        Math.min(LogLearningStrategy.SAMPLE, LogLearningStrategy.ALL_SAMPLES / (2 * letters));
    List<EventSample> firsts =
        Stream.generate(() -> new EventSample(capacity)).limit(letters).toList();
    List<SampleWithExtremes> rests =
        Stream.generate(() -> new SampleWithExtremes(capacity)).limit(letters).toList();
    long least = Long.MAX_VALUE;
    long most = Long.MIN_VALUE;
    for (Spool.Cursor event = spool.read(budget); event.next(); ) {
      least = Math.min(least, event.value);
      most = Math.max(most, event.value);
      if (event.isFirst) {
        firsts.get(event.letter).add(event.x, event.value, 0);
      } else {
        rests.get(event.letter).add(event.x, event.value);
      }
    }
    leastValue = least;
    List<EventSample> samples = rests.stream().map(SampleWithExtremes::events).toList();
    wheel = least < 0 ? Wheel.NONE : Wheel.of(samples, most);
    atStart = new int[letters];
    later = new int[letters];
    for (int letter = 0; letter < letters; letter++) {
      budget.check();
      later[letter] = add(letter, Peeling.of(samples.get(letter), wheel));
      atStart[letter] =
          startsLikeTheRest(firsts.get(letter), samples.get(letter), later[letter])
              ? later[letter]
              : add(letter, Peeling.of(firsts.get(letter), Wheel.NONE));
    }
  }

  int of(Spool.Cursor event) {
    return firstFitting((event.isFirst ? atStart : later)[event.letter], event.x, event.value);
  }

  Kind get(int kind) {
    return all.get(kind);
  }

  int count() {
    return all.size();
  }

  Wheel wheel() {
    return wheel;
  }

  long leastValue() {
    return leastValue;
  }

  private int firstFitting(int from, long x, long value) {
    for (int kind = from; ; kind++) {
      boolean fits = true;
      for (Criterion criterion : tests.get(kind)) {
        fits &= criterion.holds(x, value);
      }
      if (fits) {
        return kind;
      }
    }
  }

  /**
   * Whether nearly all first events follow the exact rules of later ones, or lie within the ranges
   * of their kinds.
   */
  private boolean startsLikeTheRest(EventSample firsts, EventSample rest, int from) {
    Map<Integer, Tally> tallies = new HashMap<>();
    for (int index = 0; index < rest.size(); index++) {
      tallies
          .computeIfAbsent(
              firstFitting(from, rest.x(index), rest.value(index)), kind -> new Tally(wheel, 0))
          .add(rest.x(index), rest.value(index), 0, false);
    }
    return ALIKE * firsts.size()
        <= IntStream.range(0, firsts.size())
            .filter(
                index -> {
                  long value = firsts.value(index);
                  int kind = firstFitting(from, 0, value);
                  Tally tally = tallies.get(kind);
                  return tally != null
                      && tally.count() * LogLearningStrategy.CLUSTERING >= rest.size()
                      && isNear(wheel.step(0, value), tally.spread(View.STEP))
                      && (isNear(value, tally.spread(View.VALUE))
                          || tally.spread(View.STEP).stride() == 0);
                })
            .count();
  }

  private static boolean isNear(long number, Spread spread) {
    double margin = ((double) spread.most() - spread.least()) / LogLearningStrategy.CLUSTERING;
    return number >= spread.least() - margin && number <= spread.most() + margin;
  }

  private int add(int letter, List<List<Criterion>> kinds) {
    int first = all.size();
    for (List<Criterion> criteria : kinds) {
      all.add(new Kind(letter, criteria));
      tests.add(criteria.toArray(Criterion[]::new));
    }
    return first;
  }
}
