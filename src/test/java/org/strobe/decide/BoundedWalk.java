package org.strobe.decide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A random machine whose counter stays within a bound, with steps that need not divide one another.
 * It runs itself by the definitions, and shares nothing with the product but its text.
 */
record BoundedWalk(
    boolean isOca, int states, int bound, int accepting, Guard lastValue, List<Move> moves) {
  static final String SILENT = "";
  static final List<String> LETTERS = List.of("a", "b");

  record Guard(String text, IntPredicate holds) {}

  /** Adds from {@code least} to {@code most}, modulo {@code modulus} if that is not 0. */
  record Move(
      int source, int target, String letter, int least, int most, int modulus, Guard guard) {}

  record Configuration(int state, int value) {}

  static BoundedWalk random(Random random, int bound) {
    boolean isOca = random.nextInt(3) > 0;
    int states = 1 + random.nextInt(4);
    int[] steps =
        IntStream.range(0, 3).map(unused -> (int) Math.pow(bound, random.nextDouble())).toArray();
    List<Move> moves = new ArrayList<>();
    for (int count = states + 2 + random.nextInt(4); moves.size() < count; ) {
      int source = moves.size() % states;
      boolean first = moves.size() < states;
      int target =
          first ? (source + 1) % states : random.nextBoolean() ? source : random.nextInt(states);
      int step = steps[random.nextInt(steps.length)] * (first || random.nextBoolean() ? 1 : -1);
      boolean silent = isOca && !moves.isEmpty() && random.nextInt(3) > 0;
      int modulus = !isOca && step > 0 && random.nextInt(3) == 0 ? 1 + random.nextInt(bound) : 0;
      int spread = step > 0 && modulus == 0 && random.nextInt(8) == 0 ? random.nextInt(50) : 0;
      moves.add(
          new Move(
              source,
              target,
              silent ? SILENT : LETTERS.get(random.nextInt(2)),
              step,
              step + spread,
              modulus,
              test(random, bound, steps)));
    }
    Guard last =
        isOca && random.nextInt(4) == 0 ? test(random, bound, steps) : new Guard("true", x -> true);
    return new BoundedWalk(isOca, states, bound, random.nextInt(states), last, moves);
  }

  private static Guard test(Random random, int bound, int[] steps) {
    int limit = random.nextInt(bound);
    int modulus =
        2 + (random.nextBoolean() ? steps[random.nextInt(steps.length)] : random.nextInt(20));
    int residue = random.nextInt(modulus);
    return switch (random.nextInt(9)) {
      case 0 -> new Guard("x < " + limit, x -> x < limit);
      case 1 -> new Guard("x >= " + limit / 8, x -> x >= limit / 8);
      case 2 -> new Guard("x != " + limit, x -> x != limit);
      case 3 -> new Guard("x % " + modulus + " != " + residue, x -> x % modulus != residue);
      case 4 -> new Guard("x % " + modulus + " <= " + residue, x -> x % modulus <= residue);
      case 5 -> new Guard("x % " + modulus + " = 0", x -> x % modulus == 0);
      default -> new Guard("true", x -> true);
    };
  }

  /** The same, but for one guard. */
  BoundedWalk mutated(Random random) {
    List<Move> changed = new ArrayList<>(moves);
    Move old = changed.remove(random.nextInt(moves.size()));
    Guard guard = test(random, bound, new int[] {Math.abs(old.least())});
    changed.add(
        new Move(
            old.source(),
            old.target(),
            old.letter(),
            old.least(),
            old.most(),
            old.modulus(),
            guard));
    return new BoundedWalk(isOca, states, bound, accepting, lastValue, changed);
  }

  String text(String name) {
    StringBuilder text =
        new StringBuilder(
            (isOca ? "oca " : "strong ") + name + " { initial q0; final q" + accepting);
    text.append(isOca ? " when " + lastValue.text() : "").append("\n");
    for (Move move : moves) {
      text.append("  q" + move.source() + " -> q" + move.target());
      String letter = move.letter().equals(SILENT) ? "" : " on " + move.letter();
      if (isOca) {
        String amount =
            move.least() == move.most()
                ? "" + Math.abs(move.least())
                : move.least() + ".." + move.most();
        text.append(
            (move.least() > 0 ? " inc " : " dec ")
                + amount
                + letter
                + " when x + "
                + move.most()
                + " <= "
                + bound);
      } else if (move.modulus() > 0) {
        text.append(letter + " when x' = (x + " + move.least() + ") % " + move.modulus());
      } else {
        text.append(
            letter
                + " when "
                + move.least()
                + " <= x' - x <= "
                + move.most()
                + " and x + "
                + move.most()
                + " <= "
                + bound);
      }
      text.append(" and " + move.guard().text() + "\n");
    }
    return text + "}\n";
  }

  List<Configuration> after(Configuration from, String letter) {
    List<Configuration> next = new ArrayList<>();
    for (Move move : moves) {
      if (move.source() == from.state()
          && move.letter().equals(letter)
          && move.guard().holds().test(from.value())) {
        if (move.modulus() > 0) {
          next.add(
              new Configuration(move.target(), (from.value() + move.least()) % move.modulus()));
        } else if (from.value() + move.most() <= bound && from.value() + move.least() >= 0) {
          IntStream.rangeClosed(move.least(), move.most())
              .forEach(by -> next.add(new Configuration(move.target(), from.value() + by)));
        }
      }
    }
    return next;
  }

  /**
   * All that the given letters, {@link #SILENT} maybe among them, lead to in any number of moves.
   */
  List<Configuration> closure(Collection<Configuration> seeds, List<String> letters) {
    BitSet seen = new BitSet();
    List<Configuration> all = new ArrayList<>();
    Deque<Configuration> pending = new ArrayDeque<>(seeds);
    while (!pending.isEmpty()) {
      Configuration next = pending.remove();
      if (!seen.get(next.value() * states + next.state())) {
        seen.set(next.value() * states + next.state());
        all.add(next);
        letters.forEach(letter -> pending.addAll(after(next, letter)));
      }
    }
    return all;
  }

  /** For each value of the next event, the states that it leads to. */
  SortedMap<Integer, Set<Integer>> read(Set<Integer> from, int value, String letter) {
    SortedMap<Integer, Set<Integer>> targets = new TreeMap<>();
    for (Configuration before : silently(from, value)) {
      after(before, letter)
          .forEach(
              next ->
                  targets
                      .computeIfAbsent(next.value(), unused -> new TreeSet<>())
                      .add(next.state()));
    }
    return targets;
  }

  boolean accepts(Set<Integer> from, int value) {
    return silently(from, value).stream().anyMatch(this::isFinal);
  }

  boolean isFinal(Configuration configuration) {
    return configuration.state() == accepting && lastValue.holds().test(configuration.value());
  }

  private List<Configuration> silently(Set<Integer> from, int value) {
    return closure(
        from.stream().map(state -> new Configuration(state, value)).toList(), List.of(SILENT));
  }
}
