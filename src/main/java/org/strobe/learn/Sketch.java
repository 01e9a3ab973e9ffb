package org.strobe.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * A learnt strong automaton, with its guards as text. Its states are numbered, and 0 is the initial
 * one.
 *
 * @param remarks the lines of the comment above it
 * @param lowest the least value that it may read
 */
public record Sketch(List<String> remarks, long lowest, Set<Integer> finals, List<Arrow> arrows) {
  /**
   * A transition.
   *
   * @param guard empty if any value will do
   * @param events how many of a log it took, or 0 if there was no log
   * @param remark what else its comment says, or empty
   */
  public record Arrow(
      int source, int target, String letter, String guard, long events, String remark) {
    Arrow renaming(int from, int to) {
      return new Arrow(
          source == from ? to : source,
          target == from ? to : target,
          letter,
          guard,
          events,
          remark);
    }
  }

  /** Of the states that can be reached, each before those that it is the first to lead to. */
  public List<Integer> states() {
    List<Integer> order = new ArrayList<>(List.of(0));
    for (int done = 0; done < order.size(); done++) {
      for (Arrow arrow : arrows) {
        if (arrow.source() == order.get(done) && !order.contains(arrow.target())) {
          order.add(arrow.target());
        }
      }
    }
    return order;
  }

  /**
   * The same language without the start's own transitions, if another state has just the same ones.
   */
  public Sketch withoutTwinOfStart() {
    Function<Integer, Set<List<Object>>> moves =
        state ->
            arrows.stream()
                .filter(arrow -> arrow.source() == state)
                .map(arrow -> List.<Object>of(arrow.letter(), arrow.guard(), arrow.target()))
                .collect(Collectors.toSet());
    for (int twin : states()) {
      if (twin != 0
          && finals.contains(twin) == finals.contains(0)
          && moves.apply(twin).equals(moves.apply(0))) {
        return new Sketch(
            remarks,
            lowest,
            finals,
            arrows.stream().map(arrow -> arrow.renaming(twin, 0)).toList());
      }
    }
    return this;
  }

  public Sketch withRemarks(List<String> others) {
    return new Sketch(others, lowest, finals, arrows);
  }

  /** A round {@code values from} that leaves room below the least value that was seen. */
  public static long lowestFor(long least) {
    return least >= 0
        ? 0
        : least > -(1L << 30) ? -(1L << 31) : least >= -(1L << 48) ? -(1L << 48) : -(1L << 62);
  }
}
