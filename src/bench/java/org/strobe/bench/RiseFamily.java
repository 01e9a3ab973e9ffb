package org.strobe.bench;

import java.util.List;

/**
 * "The n-th event from the end was a rise", which no deterministic automaton says in under 2^n
 * states.
 */
final class RiseFamily implements Family {
  @Override
  public String title() {
    return "The n-th event from the end was a rise";
  }

  @Override
  public List<Integer> sizes() {
    return List.of(12, 25, 50, 100, 200);
  }

  @Override
  public String spec(int size) {
    return chain("Rise", "q", "x' > x", size)
        + chain("Renamed", "r", "x' > x", size)
        + chain("Leap", "q", "x' > x + 1", size)
        + chain("Earlier", "q", "x' > x", size + 1)
        + chain("NoRise", "q", "x' <= x", size)
        + chain("Long", "q", "true", size)
        + guessing(size)
        + """
        check Rise == Renamed        // expect holds
        check Rise == Guessing       // expect holds
        check Leap <= Rise           // expect holds
        check Long <= Rise | NoRise  // expect holds
        check Rise <= Leap           // expect fails
        check Earlier <= Rise        // expect fails
        """;
  }

  /** The words whose event at that distance from the end satisfies the guard. */
  private static String chain(String name, String state, String guard, int distance) {
    StringBuilder text = new StringBuilder("strong " + name + " {\n");
    text.append("  initial %1$s0; final %1$s%2$d\n".formatted(state, distance));
    text.append("  %1$s0 -> %1$s0 on a\n  %1$s0 -> %1$s1 on a when %2$s\n".formatted(state, guard));
    for (int i = 1; i < distance; i++) {
      text.append("  %1$s%2$d -> %1$s%3$d on a\n".formatted(state, i, i + 1));
    }
    return text.append("}\n").toString();
  }

  /**
   * Guesses whether each next event will rise, so none of its states simulates one of Rise's chain.
   */
  private static String guessing(int distance) {
    StringBuilder text = new StringBuilder("strong Guessing {\n");
    text.append("  initial idle, up0; final up%d\n".formatted(distance));
    text.append("  idle -> idle on a\n  idle -> up0 on a\n");
    for (int i = 0; i < distance; i++) {
      for (String guess : i + 1 < distance ? List.of("up", "down") : List.of("up")) {
        text.append("  up%d -> %s%d on a when x' > x\n".formatted(i, guess, i + 1));
        if (i > 0) {
          text.append("  down%d -> %s%d on a when x' <= x\n".formatted(i, guess, i + 1));
        }
      }
    }
    return text.append("}\n").toString();
  }
}
