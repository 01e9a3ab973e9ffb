package org.strobe.decide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random automaton whose values never pass a top, both as text and as plain Java that shares
 * nothing with Strobe.
 */
record BoundedMachine(boolean strong, int top, List<Move> moves, int last, Guard accepting) {
  static final int STATES = 3;
  static final String LETTERS = "ab";
  private static final char SILENT = ' ';

  /** Whether the counter may go from x to the next value. */
  interface Condition {
    boolean allows(int x, int next);
  }

  /** {@code text} is what follows the arrow, with %s for the letter. */
  record Guard(String text, Condition test) {
    Guard and(String more, Condition also) {
      return new Guard(
          text + " and " + more, (x, next) -> test.allows(x, next) && also.allows(x, next));
    }
  }

  record Move(int source, int target, char letter, Guard guard) {}

  /** The kinds of machine, which call for different methods. */
  enum Kind {
    STRONG,
    COUNTER,
    ROTATING,
    FORGETFUL
  }

  static BoundedMachine random(Random random, Kind kind, int top) {
    int states = kind == Kind.ROTATING ? 1 : 1 + random.nextInt(STATES);
    List<Move> moves = new ArrayList<>();
    for (int count = 0;
        count < states + (kind == Kind.ROTATING ? 0 : 1 + random.nextInt(3));
        count++) {
      int source = count < states ? count : random.nextInt(states);
      int target = count < states ? (count + 1) % states : random.nextInt(states);
      boolean silent = kind == Kind.COUNTER && count > 0 && random.nextInt(3) == 0;
      moves.add(
          new Move(
              source,
              target,
              silent ? SILENT : LETTERS.charAt(random.nextInt(2)),
              guard(random, kind, top)));
    }
    int modulus = kind == Kind.COUNTER ? 1 + random.nextInt(3) : 1;
    Guard accepting =
        new Guard(
            kind == Kind.COUNTER ? " when x % " + modulus + " = 0" : "",
            (x, next) -> x % modulus == 0);
    return new BoundedMachine(kind != Kind.COUNTER, top, moves, random.nextInt(states), accepting);
  }

  /** Accepts every word that avoids one value. */
  static BoundedMachine avoiding(int value, int top) {
    Guard guard =
        new Guard("%s when x' != " + value + " and x' <= " + top, (x, next) -> next != value);
    return new BoundedMachine(
        true,
        top,
        List.of(new Move(0, 0, 'a', guard), new Move(0, 0, 'b', guard)),
        0,
        new Guard("", (x, next) -> true));
  }

  /** A copy in which one move no longer starts from one value. */
  BoundedMachine narrowed(Random random) {
    List<Move> changed = new ArrayList<>(moves);
    int index = random.nextInt(moves.size());
    int hole = random.nextInt(top);
    Move move = moves.get(index);
    changed.set(
        index,
        new Move(
            move.source,
            move.target,
            move.letter,
            move.guard.and("x != " + hole, (x, next) -> x != hole)));
    return new BoundedMachine(strong, top, changed, last, accepting);
  }

  private static Guard guard(Random random, Kind kind, int top) {
    int step = 1 + random.nextInt(top / 4);
    int bound = top - random.nextInt(top / 2);
    int modulus = 2 + random.nextInt(5);
    Guard wrapping =
        new Guard(
            "%s when x' = (x + " + step + ") % " + bound, (x, next) -> next == (x + step) % bound);
    List<Guard> choices =
        switch (kind) {
          case ROTATING -> List.of(wrapping);
          case FORGETFUL ->
              List.of(
                  new Guard(
                      "%s when " + step + " <= x' <= " + bound,
                      (x, next) -> step <= next && next <= bound));
          case COUNTER ->
              List.of(
                  new Guard(
                      "inc " + step + " %s when x <= " + (bound - step),
                      (x, next) -> next == x + step && next <= bound),
                  new Guard(
                      "inc %s when x < " + bound, (x, next) -> next == x + 1 && next <= bound),
                  new Guard(
                      "dec " + step + " %s when x % " + modulus + " != 1",
                      (x, next) -> next == x - step && x % modulus != 1));
          case STRONG ->
              List.of(
                  wrapping,
                  new Guard(
                      "%s when x' = x + " + step + " and x' <= " + bound,
                      (x, next) -> next == x + step && next <= bound),
                  new Guard("%s when x' = x - " + step, (x, next) -> next == x - step),
                  new Guard(
                      "%s when x + " + step + " <= x' <= x + " + (step + 1) + " and x' < " + bound,
                      (x, next) -> x + step <= next && next <= x + step + 1 && next < bound),
                  new Guard(
                      "%s when x < x' <= " + bound + " and x' % " + 3 * modulus + " = 2",
                      (x, next) -> x < next && next <= bound && next % (3 * modulus) == 2));
        };
    return choices.get(random.nextInt(choices.size()));
  }

  String text(String name) {
    StringBuilder text =
        new StringBuilder(
            (strong ? "strong " : "oca ") + name + " { initial 0; final " + last + accepting.text);
    for (Move move : moves) {
      text.append(
          ";\n  "
              + move.source
              + " -> "
              + move.target
              + " "
              + move.guard.text.replace("%s", move.letter == SILENT ? "" : "on " + move.letter));
    }
    return text + "\n}\n";
  }

  /**
   * For each next value, the states, as bits, that the letter leads to from some states and a
   * value.
   */
  int[] after(int states, int value, char letter) {
    int[] before = silently(states, value);
    int[] after = new int[top + 1];
    for (int x = 0; x <= top; x++) {
      step(before[x], x, letter, after);
    }
    return after;
  }

  boolean accepts(int states, int value) {
    int[] reached = silently(states, value);
    return IntStream.rangeClosed(0, top)
        .anyMatch(x -> (reached[x] >> last & 1) == 1 && accepting.test.allows(x, x));
  }

  private int[] silently(int states, int value) {
    int[] reached = new int[top + 1];
    int[] expanded = new int[top + 1];
    reached[value] = states;
    while (!Arrays.equals(reached, expanded)) {
      for (int x = 0; x <= top; x++) {
        int fresh = reached[x] & ~expanded[x];
        expanded[x] = reached[x];
        step(fresh, x, SILENT, reached);
      }
    }
    return reached;
  }

  private void step(int states, int x, char letter, int[] into) {
    for (Move move : moves) {
      for (int next = 0;
          move.letter == letter && (states >> move.source & 1) == 1 && next <= top;
          next++) {
        into[next] |= move.guard.test.allows(x, next) ? 1 << move.target : 0;
      }
    }
  }
}
