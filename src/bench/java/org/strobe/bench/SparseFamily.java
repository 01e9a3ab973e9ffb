package org.strobe.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Random OCAs with two transitions a state. One follows a ring on the letter a and never blocks, so
 * every state lies on an accepting run; the other goes anywhere. That one reads b in {@code Det},
 * and in {@code Non} reads either letter or is silent.
 */
final class SparseFamily implements Family {
  private static final List<String> MOVES = List.of("", "inc", "dec", "dec");
  private static final List<String> GUARDS = List.of("", "", "when x = 0", "when x > 0");

  private record Edge(int source, int target, String label) {
    Edge labelled(String other) {
      return new Edge(source, target, other);
    }
  }

  @Override
  public String title() {
    return "Sparse OCAs of n states";
  }

  @Override
  public List<Integer> sizes() {
    return List.of(100, 300, 1000, 3000, 10_000);
  }

  @Override
  public String spec(int size) {
    return copies("Det", size, List.of("on b"))
        + copies("Non", size, List.of("on a", "on a", "on b", "on b", ""));
  }

  /** An OCA and three copies of it, under other state names and in another order. */
  private static String copies(String name, int size, List<String> letters) {
    Random random = new Random(size);
    List<Edge> edges = new ArrayList<>();
    for (int state = 0; state < size; state++) {
      edges.add(new Edge(state, (state + 1) % size, random.nextInt(3) == 0 ? "inc on a" : "on a"));
    }
    for (int state = 0; state < size; state++) {
      String action = (pick(MOVES, random) + " " + pick(letters, random)).strip();
      String label = (action.isEmpty() ? "skip" : action) + " " + pick(GUARDS, random);
      edges.add(new Edge(state, random.nextInt(size), label.strip()));
    }
    Edge middle = edges.get(size / 2);
    List<Edge> narrowed = new ArrayList<>(edges);
    narrowed.set(size / 2, middle.labelled(middle.label + " when x > 1"));
    List<Edge> changed = new ArrayList<>(edges);
    changed.set(size / 2, middle.labelled("on c"));
    return oca(name, size, edges, random)
        + oca(name + "Renamed", size, edges, random)
        + oca(name + "Narrowed", size, narrowed, random)
        + oca(name + "Changed", size, changed, random)
        + """
        check NAME == NAMERenamed   // expect holds
        check NAMENarrowed <= NAME  // expect holds
        check NAME == NAMEChanged   // expect fails
        """
            .replace("NAME", name);
  }

  private static String oca(String name, int size, List<Edge> edges, Random random) {
    List<String> states = new ArrayList<>(IntStream.range(0, size).mapToObj(i -> "q" + i).toList());
    Collections.shuffle(states, random);
    List<String> lines = new ArrayList<>();
    for (Edge edge : edges) {
      lines.add(
          "  " + states.get(edge.source) + " -> " + states.get(edge.target) + " " + edge.label);
    }
    for (int state = 9; state < size; state += 10) {
      lines.add("  final " + states.get(state));
    }
    Collections.shuffle(lines, random);
    return "oca %s {\n  initial %s\n%s\n}\n"
        .formatted(name, states.get(0), String.join("\n", lines));
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
