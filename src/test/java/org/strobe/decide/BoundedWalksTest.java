package org.strobe.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.decide.BoundedWalk.Configuration;
import org.strobe.graph.Numbering;
import org.strobe.machine.Question;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.strategy.ClosureStrategy;
import org.strobe.strategy.Engine;
import org.strobe.strategy.SearchStrategy;

/**
 * Holds the verdicts on bounded machines with steps up to 30,000 to a search of their
 * configurations. {@code -Dwalks=5000} asks that many questions.
 */
class BoundedWalksTest {
  private static final int QUESTIONS = Integer.getInteger("walks", 150);
  private static final int BOUND = 30_000;

  /** Where the test's own search is quadratic in the values. */
  private static final int SMALL_BOUND = 1_000;

  private static final List<String> ALL_MOVES = List.of(BoundedWalk.SILENT, "a", "b");

  private record Asked(String spec, boolean holds) {}

  @Test
  void everyQuestionGetsTheRightVerdict() {
    Set<Enum<?>> methods = new HashSet<>();
    Set<Boolean> verdicts = new HashSet<>();
    List<String> unknown = new ArrayList<>();
    for (int seed = 0; seed < QUESTIONS; seed++) {
      Asked asked = ask(new Random(31L * seed * seed + seed));
      Question question = RandomSpecs.parse(asked.spec()).queries().get(0).question();
      Budget budget = Budget.unlimited();
      Outcome<Decision> decision =
          Outcome.of(() -> Decider.decide(question, Engine.AUTO, new GuardCache(0), budget));
      decision.obstacle().ifPresent(obstacle -> unknown.add(asked.spec() + obstacle.reason()));
      assertEquals(
          asked.holds(), decision.map(Decision::holds).orElse(asked.holds()), asked.spec());
      methods.addAll(budget.credited());
      verdicts.add(asked.holds());
    }
    assertEquals(List.of(), unknown);
    assertEquals(Set.of(true, false), verdicts);
    assertTrue(
        methods.containsAll(List.of(SearchStrategy.Method.PLAIN, ClosureStrategy.Method.SEARCH)),
        methods::toString);
  }

  static Asked ask(Random random) {
    return switch (random.nextInt(8)) {
      case 0, 1, 2 -> aboutTheLastValue(BoundedWalk.random(random, BOUND), random);
      case 3, 4 -> aboutAWord(BoundedWalk.random(random, BOUND), random);
      case 5 ->
          aboutAStep(
              BoundedWalk.random(random, random.nextBoolean() ? BOUND : SMALL_BOUND), random);
      default ->
          aboutAMutant(
              BoundedWalk.random(random, random.nextBoolean() ? BOUND : SMALL_BOUND), random);
    };
  }

  private static Asked aboutTheLastValue(BoundedWalk walk, Random random) {
    List<Configuration> reached = walk.closure(List.of(new Configuration(0, 0)), ALL_MOVES);
    int value =
        reached.get(random.nextInt(reached.size())).value() + (random.nextInt(3) == 0 ? 1 : 0);
    boolean hit =
        reached.stream()
            .flatMap(
                before ->
                    BoundedWalk.LETTERS.stream()
                        .flatMap(letter -> walk.after(before, letter).stream()))
            .distinct()
            .anyMatch(last -> last.value() == value && walk.accepts(Set.of(last.state()), value));
    return new Asked(
        spec(walk, "pattern Hit { .* .[x' = " + value + "] }\ncheck empty A & Hit"), !hit);
  }

  /** A run of the machine, whose last value may be off by one. */
  private static Asked aboutAWord(BoundedWalk walk, Random random) {
    StringJoiner word = new StringJoiner(" ");
    StringJoiner pattern = new StringJoiner(" ");
    Set<Integer> states = Set.of(0);
    int value = 0;
    for (int length = 1 + random.nextInt(6); length > 0 && !states.isEmpty(); length--) {
      String letter = walk.moves().get(0).letter();
      String other = BoundedWalk.LETTERS.get(random.nextInt(2));
      letter = walk.read(states, value, other).isEmpty() ? letter : other;
      SortedMap<Integer, Set<Integer>> next = walk.read(states, value, letter);
      value = next.isEmpty() ? value : List.copyOf(next.keySet()).get(random.nextInt(next.size()));
      value += length == 1 && random.nextInt(3) == 0 ? 1 : 0;
      states = next.getOrDefault(value, Set.of());
      word.add(letter + "(" + value + ")");
      pattern.add(letter + "[x' = " + value + "]");
    }
    String question =
        random.nextBoolean()
            ? "check A accepts [" + word + "]"
            : "pattern W { " + pattern + " }\ncheck W <= A";
    return new Asked(spec(walk, question), walk.accepts(states, value));
  }

  /** Whether every event of an accepted word falls by at most so much. */
  private static Asked aboutAStep(BoundedWalk walk, Random random) {
    if (walk.isOca() && walk.bound() > SMALL_BOUND) {
      return aboutTheLastValue(walk, random);
    }
    int fall = random.nextInt(walk.bound() / (1 + random.nextInt(30)));
    Follower falls = (states, value, letter) -> next -> next >= value - fall ? states : Set.of();
    return new Asked(
        spec(walk, "pattern S { .[x' >= x - " + fall + "]* }\ncheck A <= S"),
        isIncluded(walk, falls, (states, value) -> !states.isEmpty()));
  }

  private static Asked aboutAMutant(BoundedWalk walk, Random random) {
    if (walk.isOca() && walk.bound() > SMALL_BOUND) {
      return aboutAWord(walk, random);
    }
    BoundedWalk mutant = walk.mutated(random);
    Follower follower =
        (states, value, letter) -> {
          SortedMap<Integer, Set<Integer>> targets = mutant.read(states, value, letter);
          return next -> targets.getOrDefault(next, Set.of());
        };
    return new Asked(
        spec(walk, mutant.text("B") + "check A <= B"), isIncluded(walk, follower, mutant::accepts));
  }

  /**
   * The right side of an inclusion: from its states and the last value, its states after each next
   * value.
   */
  private interface Follower {
    IntFunction<Set<Integer>> read(Set<Integer> states, int value, String letter);
  }

  private static boolean isIncluded(
      BoundedWalk walk, Follower right, BiPredicate<Set<Integer>, Integer> rightAccepts) {
    record Both(Set<Integer> left, Set<Integer> right, int value) {}
    Numbering<Both> seen = new Numbering<>();
    seen.of(new Both(Set.of(0), Set.of(0), 0));
    for (int index = 0; index < seen.size(); index++) {
      Both both = seen.get(index);
      if (walk.accepts(both.left(), both.value())
          && !rightAccepts.test(both.right(), both.value())) {
        return false;
      }
      for (String letter : BoundedWalk.LETTERS) {
        IntFunction<Set<Integer>> after = right.read(both.right(), both.value(), letter);
        walk.read(both.left(), both.value(), letter)
            .forEach((value, states) -> seen.of(new Both(states, after.apply(value), value)));
      }
    }
    return true;
  }

  private static String spec(BoundedWalk walk, String question) {
    return "alphabet a, b\n" + walk.text("A") + question + "\n";
  }
}
