package org.strobe.learn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import org.strobe.Subject;
import org.strobe.Word;

/**
 * A deterministic system for tests: it can be asked, can write random traces, and knows its own
 * spec.
 */
final class Machine implements Subject {
  /** The guard says both when the rule applies and what its value is. {@code value} may draw. */
  private record Rule(
      String source,
      String letter,
      String target,
      String guard,
      LongPredicate applies,
      ToLongBiFunction<Long, Random> value) {}

  private final List<Rule> rules = new ArrayList<>();
  private final Map<List<String>, List<Rule>> byStart = new HashMap<>();
  private final Set<String> letters = new TreeSet<>();
  private final Set<String> unfinished = new TreeSet<>();
  private final Random noRandom = new Random(0);
  private String state = "s0";
  private long value;

  /** A rule for the values from least to most, where a greatest of -1 means none. */
  Machine add(
      int source,
      String letter,
      int target,
      long least,
      long most,
      String term,
      LongUnaryOperator effect) {
    String guard = "x' = " + term + " and x >= " + least + (most < 0 ? "" : " and x <= " + most);
    return add(
        source,
        letter,
        target,
        guard,
        x -> x >= least && (most < 0 || x <= most),
        (x, random) -> effect.applyAsLong(x));
  }

  Machine step(int source, String letter, int target, long least, long most, long step) {
    return add(source, letter, target, least, most, "x + " + step, x -> x + step);
  }

  Machine step(int source, String letter, int target, long step) {
    return step(source, letter, target, 0, -1, step);
  }

  Machine set(int source, String letter, int target, long least, long most, long constant) {
    return add(source, letter, target, least, most, Long.toString(constant), x -> constant);
  }

  Machine add(
      int source,
      String letter,
      int target,
      String guard,
      LongPredicate applies,
      ToLongBiFunction<Long, Random> draw) {
    Rule rule = new Rule("s" + source, letter, "s" + target, guard, applies, draw);
    rules.add(rule);
    byStart.computeIfAbsent(List.of(rule.source(), letter), key -> new ArrayList<>()).add(rule);
    letters.add(letter);
    return this;
  }

  /** A trace may not end in this state. */
  Machine unfinished(int number) {
    unfinished.add("s" + number);
    return this;
  }

  List<String> letters() {
    return List.copyOf(letters);
  }

  String spec() {
    Set<String> finals = new TreeSet<>(Set.of("s0"));
    rules.forEach(rule -> finals.add(rule.target()));
    finals.removeAll(unfinished);
    return rules.stream()
        .map(
            rule ->
                "  %s -> %s on %s when %s\n"
                    .formatted(rule.source(), rule.target(), rule.letter(), rule.guard()))
        .collect(
            Collectors.joining(
                "",
                "strong System {\n  initial s0\n"
                    + (finals.isEmpty() ? "" : "  final " + String.join(", ", finals) + "\n"),
                "}\n"));
  }

  /**
   * Each trace likes some letters more than others, as real clients do. It goes on until it may
   * end.
   */
  List<Word.Event> trace(Random random) {
    reset();
    Map<String, Double> taste = new HashMap<>();
    letters.forEach(letter -> taste.put(letter, Math.pow(random.nextDouble(), 2) + 0.02));
    List<Word.Event> events = new ArrayList<>();
    for (int length = 20 + random.nextInt(180);
        events.size() < length || (unfinished.contains(state) && events.size() < 10_000); ) {
      Rule chosen = null;
      long next = 0;
      double total = 0;
      for (Rule rule : rules) {
        long drawn =
            rule.source().equals(state) && rule.applies().test(value)
                ? rule.value().applyAsLong(value, random)
                : -1;
        total += drawn < 0 ? 0 : taste.get(rule.letter());
        if (drawn >= 0 && random.nextDouble() * total <= taste.get(rule.letter())) {
          chosen = rule;
          next = drawn;
        }
      }
      if (chosen == null) {
        break;
      }
      state = chosen.target();
      value = next;
      events.add(new Word.Event(chosen.letter(), value));
    }
    return events;
  }

  @Override
  public void reset() {
    state = "s0";
    value = 0;
  }

  @Override
  public boolean mayEndAtStart() {
    return !unfinished.contains("s0");
  }

  @Override
  public Response step(String letter) {
    for (Rule rule : byStart.getOrDefault(List.of(state, letter), List.of())) {
      long next = rule.applies().test(value) ? rule.value().applyAsLong(value, noRandom) : -1;
      if (next >= 0) {
        state = rule.target();
        value = next;
        return new Response(false, value, !unfinished.contains(state));
      }
    }
    return Response.NO;
  }
}
