package org.strobe.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Finds the edges of a control state that read one letter, without a pass over its other edges. A
 * state is indexed when it is first asked about. For one job at a time.
 */
public final class EdgesByLetter {
  private final IntFunction<List<Edge>> edges;
  private final Map<Integer, Map<String, List<Edge>>> indexed = new HashMap<>();

  public EdgesByLetter(IntFunction<List<Edge>> edges) {
    this.edges = edges;
  }

  /** In the order in which the state has them. */
  public List<Edge> of(int control, String letter) {
    Map<String, List<Edge>> byLetter = indexed.get(control);
    if (byLetter == null) {
      byLetter = new HashMap<>();
      for (Edge edge : edges.apply(control)) {
        byLetter.computeIfAbsent(edge.letter(), unused -> new ArrayList<>(2)).add(edge);
      }
      indexed.put(control, byLetter);
    }
    return byLetter.getOrDefault(letter, List.of());
  }
}
