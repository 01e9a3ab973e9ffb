package org.strobe.learn.hypothesis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.strobe.learn.ask.Letters;
import org.strobe.strategy.ProgramLearningStrategy;

/**
 * Searches a hypothesis for words, within a bound. Finding none proves nothing, and only costs
 * letters.
 */
public final class Ways {
  /** A point of a search, with the way to it. */
  record Step<T>(T point, @Nullable Step<T> before, int letter, int depth) {
    public int[] word() {
      int[] word = new int[depth];
      for (Step<T> step = this; step.before != null; step = step.before) {
        word[step.depth - 1] = step.letter;
      }
      return word;
    }
  }

  private record Twins(Configuration one, Configuration other) {}

  private Ways() {}

  /** A shortest word from one configuration to another. */
  public static Optional<int[]> between(
      Hypothesis hypothesis, Configuration from, Configuration to, int bound) {
    return way(hypothesis, from, to, new ArrayDeque<>(), bound);
  }

  /**
   * Like {@link #between}, for one that is far away. It heads for the value, so the word may be
   * longer than need be.
   */
  public static Optional<int[]> towards(
      Hypothesis hypothesis, Configuration from, Configuration to, int bound) {
    return way(hypothesis, from, to, nearestFirst(to.value()), bound);
  }

  private static Optional<int[]> way(
      Hypothesis hypothesis,
      Configuration from,
      Configuration to,
      Queue<Step<Configuration>> queue,
      int bound) {
    return search(
            from,
            hypothesis.letters(),
            hypothesis::safelyAfter,
            step -> step.point().equals(to),
            queue,
            bound,
            bound)
        .map(Step::word);
  }

  /**
   * A way of at most so many letters to the wanted configuration nearest to a value, among those
   * that a search meets.
   */
  static Optional<Step<Configuration>> nearest(
      Hypothesis hypothesis,
      Configuration from,
      long value,
      Predicate<Configuration> wanted,
      int letters) {
    Queue<Step<Configuration>> queue = nearestFirst(value);
    List<Step<Configuration>> best = new ArrayList<>();
    Predicate<Step<Configuration>> noting =
        step -> {
          if (wanted.test(step.point())
              && (best.isEmpty() || distance(step, value) < distance(best.get(0), value))) {
            best.add(0, step);
            best.subList(1, best.size()).clear();
          }
          return !best.isEmpty() && distance(best.get(0), value) == 0;
        };
    return search(
            from,
            hypothesis.letters(),
            hypothesis::safelyAfter,
            noting,
            queue,
            ProgramLearningStrategy.SEARCHED_CONFIGURATIONS,
            letters)
        .or(() -> best.stream().findFirst());
  }

  private static Queue<Step<Configuration>> nearestFirst(long value) {
    return new PriorityQueue<>(
        Comparator.<Step<Configuration>>comparingLong(step -> distance(step, value))
            .thenComparingInt(Step::depth));
  }

  private static long distance(Step<Configuration> step, long value) {
    return Math.abs(step.point().value() - value);
  }

  /** A shortest word that two configurations of one value answer differently. */
  public static Optional<int[]> separating(
      Hypothesis hypothesis, Configuration one, Configuration other, int bound) {
    BiFunction<Twins, Integer, @Nullable Twins> next =
        (twins, letter) -> {
          Configuration first = hypothesis.safelyAfter(twins.one(), letter);
          Configuration second = hypothesis.safelyAfter(twins.other(), letter);
          return (first == null || second == null || first.equals(second))
              ? null
              : new Twins(first, second);
        };
    return search(
            new Twins(one, other),
            hypothesis.letters(),
            next,
            step -> tellingLetter(hypothesis, step.point()) >= 0,
            new ArrayDeque<>(),
            bound,
            bound)
        .map(
            step -> Letters.of(step.word()).add(tellingLetter(hypothesis, step.point())).toArray());
  }

  private static int tellingLetter(Hypothesis hypothesis, Twins twins) {
    for (int letter = 0; letter < hypothesis.letters(); letter++) {
      Configuration first = hypothesis.after(twins.one(), letter);
      Configuration second = hypothesis.after(twins.other(), letter);
      if ((first == null || second == null)
          ? (first == null) != (second == null)
          : (first.value() != second.value()
              || hypothesis.isFinal(first.state()) != hypothesis.isFinal(second.state()))) {
        return letter;
      }
    }
    return -1;
  }

  private static <T> Optional<Step<T>> search(
      T start,
      int letters,
      BiFunction<T, Integer, @Nullable T> next,
      Predicate<Step<T>> wanted,
      Queue<Step<T>> queue,
      int bound,
      int longest) {
    Step<T> first = new Step<>(start, null, 0, 0);
    if (wanted.test(first)) {
      return Optional.of(first);
    }
    Set<T> seen = new HashSet<>(List.of(start));
    queue.add(first);
    while (!queue.isEmpty() && seen.size() < bound) {
      Step<T> step = queue.remove();
      for (int letter = 0; letter < letters && step.depth() < longest; letter++) {
        T point = next.apply(step.point(), letter);
        if (point != null && seen.add(point)) {
          Step<T> further = new Step<>(point, step, letter, step.depth() + 1);
          if (wanted.test(further)) {
            return Optional.of(further);
          }
          queue.add(further);
        }
      }
    }
    return Optional.empty();
  }
}
