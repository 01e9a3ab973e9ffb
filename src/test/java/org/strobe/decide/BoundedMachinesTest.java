package org.strobe.decide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.graph.CounterGraph;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.machine.RandomSpecs;
import org.strobe.mso.GuardCache;
import org.strobe.product.Operands;
import org.strobe.reach.Emptiness;
import org.strobe.silent.Purpose;
import org.strobe.spec.Specification;
import org.strobe.strategy.Engine;
import org.strobe.strategy.SearchStrategy;

/**
 * Holds every search and every short cut to a search of all configurations, and sees that each gets
 * its turn.
 */
class BoundedMachinesTest {
  private static final int QUESTIONS = 700;

  private record Configuration(int value, int left, int right) {}

  private final Map<String, Integer> decided = new TreeMap<>();

  /** The length of a shortest word that the left accepts and the right rejects, or -1. */
  private static int shortestSurplus(BoundedMachine left, BoundedMachine right) {
    Map<Configuration, Integer> distances = new HashMap<>(Map.of(new Configuration(0, 1, 1), 0));
    Deque<Configuration> pending = new ArrayDeque<>(distances.keySet());
    while (!pending.isEmpty()) {
      Configuration at = pending.remove();
      if (left.accepts(at.left, at.value) && !right.accepts(at.right, at.value)) {
        return distances.get(at);
      }
      for (char letter : BoundedMachine.LETTERS.toCharArray()) {
        int[] lefts = left.after(at.left, at.value, letter);
        int[] rights = right.after(at.right, at.value, letter);
        for (int value = 0; value < lefts.length; value++) {
          Configuration next = new Configuration(value, lefts[value], rights[value]);
          if (next.left != 0 && distances.putIfAbsent(next, distances.get(at) + 1) == null) {
            pending.add(next);
          }
        }
      }
    }
    return -1;
  }

  @Test
  void everyMethodAgreesWithASearchOfAllConfigurations() {
    Random random = new Random(1);
    for (int question = 0; question < QUESTIONS; question++) {
      BoundedMachine.Kind kind =
          BoundedMachine.Kind.values()[random.nextInt(random.nextBoolean() ? 2 : 4)];
      int top =
          kind == BoundedMachine.Kind.COUNTER
              ? List.of(12, 60).get(random.nextInt(2))
              : List.of(60, 150, 300).get(random.nextInt(3));
      BoundedMachine one = BoundedMachine.random(random, kind, top);
      switch (random.nextInt(12)) {
        case 0 -> judge(one, one);
        case 1 -> judge(one.narrowed(random), one);
        case 2, 3, 4, 5 -> judge(one, one.narrowed(random));
        case 6 -> judge(one, BoundedMachine.random(random, kind, top));
        default -> judge(one, BoundedMachine.avoiding(random.nextInt(top), top));
      }
    }
    List<String> expected =
        new ArrayList<>(
            List.of("Shortcut.MERGING holds", "Shortcut.SIMULATION holds", "alone WIDENING holds"));
    for (String method :
        List.of(
            "Shortcut.TABLE",
            "Leap.REPETITION",
            "Leap.ROTATION",
            "ClosureStrategy.Method.QUICK_OSCILLATION",
            "ClosureStrategy.Method.ACCELERATION",
            "alone ACCELERATION",
            "alone BACKWARD",
            "alone SUMMARIES")) {
      expected.addAll(List.of(method + " holds", method + " fails"));
    }
    for (String outcome : expected) {
      int count =
          decided.entrySet().stream()
              .filter(each -> each.getKey().endsWith(outcome))
              .mapToInt(Map.Entry::getValue)
              .sum();
      assertTrue(count >= 5, outcome + " is too rare among " + decided);
    }
    assertTrue(decided.getOrDefault("unknown", 0) < QUESTIONS / 100, decided::toString);
    assertTrue(decided.get("alone ACCELERATION holds") > QUESTIONS / 5, decided::toString);
  }

  private void judge(BoundedMachine left, BoundedMachine right) {
    Outcome.obstacleTo(() -> compare(left, right))
        .ifPresent(obstacle -> decided.merge("unknown", 1, Integer::sum));
  }

  private void compare(BoundedMachine left, BoundedMachine right) {
    String text = left.text("A") + right.text("B");
    Specification spec = RandomSpecs.parse(text);
    int shortest = shortestSurplus(left, right);
    String verdict = shortest < 0 ? " holds" : " fails";
    GuardCache guards = new GuardCache(0);
    Budget budget = Budget.unlimited();
    Decision decision =
        Decider.decide(spec.query("test", "A <= B").question(), Engine.AUTO, guards, budget);
    assertEquals(shortest < 0, decision.holds(), text);
    decision
        .witness()
        .filter(Decision.Witness::shortest)
        .ifPresent(witness -> assertEquals(shortest, witness.word().length().intValue(), text));
    budget
        .credited()
        .forEach(
            method ->
                decided.merge(
                    method.getDeclaringClass().getCanonicalName() + "." + method + verdict,
                    1,
                    Integer::sum));

    Expression surplus = spec.expression("test", "A - B");
    CounterGraph product =
        Operands.of(List.of(surplus), Purpose.SEARCHING, guards, budget).product(surplus);
    // Summaries cost the cube of the constants.
    Engine engine = left.top() <= 60 ? Engine.AUTO : Engine.ACCELERATION;
    for (SearchStrategy.Method search :
        product.initial().isEmpty() ? List.<SearchStrategy.Method>of() : engine.searches()) {
      Emptiness.decide(product, List.of(search), budget)
          .value()
          .ifPresent(
              found -> {
                assertEquals(shortest >= 0, found.isPresent(), search + " on\n" + text);
                found.ifPresent(
                    each ->
                        assertTrue(
                            isAccepted(left, each.word()) && !isAccepted(right, each.word()),
                            search + " on\n" + text));
                decided.merge("alone " + search + verdict, 1, Integer::sum);
              });
    }
  }

  private static boolean isAccepted(BoundedMachine machine, DataWord word) {
    int states = 1;
    int value = 0;
    for (DataWord.Event event : word.unrolled()) {
      states = machine.after(states, value, event.letter().charAt(0))[(int) event.value()];
      value = (int) event.value();
    }
    return machine.accepts(states, value);
  }
}
