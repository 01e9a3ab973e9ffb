package org.strobe.learn.hypothesis;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.strobe.learn.ask.Letters;

/**
 * Searches a hypothesis for words, within a bound. Finding none proves nothing, and only costs
 * letters.
 */
public final class Ways {
  /** A point of a search, with the way to it. */
  public record Step<T>(T point, @Nullable Step<T> before, int letter, int depth) {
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
    return search(
            from,
            hypothesis.letters(),
            hypothesis::safelyAfter,
            to::equals,
            new ArrayDeque<>(),
            bound)
        .map(Step::word);
  }

  /** A way to a wanted configuration that heads for a value. */
  public static Optional<Step<Configuration>> towards(
      Hypothesis hypothesis,
      Configuration from,
      long value,
      java.util.function.Predicate<Configuration> wanted,
      int bound) {
    Queue<Step<Configuration>> nearestFirst =
        new PriorityQueue<>(
            Comparator.<Step<Configuration>>comparingLong(
                    step -> Math.abs(step.point().value() - value))
                .thenComparingInt(Step::depth));
    return search(from, hypothesis.letters(), hypothesis::safelyAfter, wanted, nearestFirst, bound);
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
            twins -> tellingLetter(hypothesis, twins) >= 0,
            new ArrayDeque<>(),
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
      java.util.function.Predicate<T> wanted,
      Queue<Step<T>> queue,
      int bound) {
    Step<T> first = new Step<>(start, null, 0, 0);
    if (wanted.test(start)) {
      return Optional.of(first);
    }
    Set<T> seen = new HashSet<>(List.of(start));
    queue.add(first);
    while (!queue.isEmpty() && seen.size() < bound) {
      Step<T> step = queue.remove();
      for (int letter = 0; letter < letters; letter++) {
        T point = next.apply(step.point(), letter);
        if (point != null && seen.add(point)) {
          Step<T> further = new Step<>(point, step, letter, step.depth() + 1);
          if (wanted.test(point)) {
            return Optional.of(further);
          }
          queue.add(further);
        }
      }
    }
    return Optional.empty();
  }
}
