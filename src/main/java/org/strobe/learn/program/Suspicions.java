package org.strobe.learn.program;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.strobe.learn.hypothesis.Hypothesis;
import org.strobe.learn.hypothesis.Piecewise.Stretch;
import org.strobe.strategy.ProgramLearningStrategy;

/** Where the rules of a hypothesis suggest that more is hidden, so that tests should go there. */
final class Suspicions {
  private static final long[] ROUND_DIGITS = {10, 15, 20, 25, 30, 40, 50, 60};
  private static final long[] CLOCK_PERIODS = {1440, 3600, 86_400};
  private static final long[] SMALL_PRIMES = {2, 3, 5, 7};

  private final Hypothesis hypothesis;

  Suspicions(Hypothesis hypothesis) {
    this.hypothesis = hypothesis;
  }

  /**
   * Each period and start of a phase that the letter has in some state. It may have them in other
   * stretches too.
   */
  List<List<Long>> phasesOf(int letter) {
    return IntStream.range(0, hypothesis.states())
        .boxed()
        .flatMap(state -> hypothesis.rule(state, letter).stretches().stream())
        .filter(stretch -> stretch.period() > 1)
        .flatMap(
            stretch ->
                stretch.phases().stream().map(phase -> List.of(stretch.period(), phase.start())))
        .distinct()
        .toList();
  }

  NavigableSet<Long> values(int state, int letter) {
    NavigableSet<Long> round =
        LongStream.of(CLOCK_PERIODS).boxed().collect(Collectors.toCollection(TreeSet::new));
    LongStream.iterate(1, power -> power > 0, power -> 2 * power).forEach(round::add);
    LongStream.iterate(1, power -> power < Long.MAX_VALUE / 1000, power -> 10 * power)
        .forEach(power -> LongStream.of(ROUND_DIGITS).forEach(digits -> round.add(digits * power)));
    NavigableSet<Long> values = new TreeSet<>(round);
    List<Stretch> stretches = hypothesis.rule(state, letter).stretches();
    if (!isRare(state, letter) || isNeverTaken(letter)) {
      round.forEach(value -> values.add(value - 1));
    }
    for (Stretch stretch : stretches) {
      if (stretch.first() == stretch.last() && stretches.size() > 1) {
        values.addAll(List.of(2 * stretch.first(), 2 * stretch.first() + 1));
        round.forEach(value -> values.add(stretch.first() + value));
      }
      LongStream.of(SMALL_PRIMES)
          .filter(prime -> stretch.period() % prime == 0)
          .forEach(
              prime ->
                  stretch
                      .phases()
                      .forEach(phase -> values.add(phase.start() + stretch.period() / prime)));
    }
    return values;
  }

  /**
   * Whether the letter is taken at lone values, at a long period or nowhere. Then more such values
   * may be hidden.
   */
  boolean isRare(int state, int letter) {
    List<Stretch> stretches = hypothesis.rule(state, letter).stretches();
    return isNeverTaken(letter)
        || stretches.stream()
            .anyMatch(stretch -> stretch.period() > ProgramLearningStrategy.DETOUR_CONFIGURATIONS)
        || IntStream.range(1, stretches.size())
            .anyMatch(
                index ->
                    stretches.get(index).refuses()
                        && stretches.get(index - 1).first() == stretches.get(index - 1).last());
  }

  boolean isNeverTaken(int letter) {
    return IntStream.range(0, hypothesis.states())
        .allMatch(
            state ->
                hypothesis.rule(state, letter).stretches().stream().allMatch(Stretch::refuses));
  }
}
