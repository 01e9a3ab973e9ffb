package org.strobe.eoca;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.graph.Edge;
import org.strobe.scaled.PairSets;

/** Ways to regroup the edges that leave one state. */
public final class Edges {
  /** An edge that stands for several letters. */
  public record Bundle(List<String> letters, PeriodicRelation relation, int target) {}

  private record Arrow(PeriodicRelation relation, int target, boolean silent) {}

  private Edges() {}

  /** One edge for each letter and target. Silent edges keep their single shifts, and stay apart. */
  public static List<Edge> merged(List<Edge> edges) {
    Set<Integer> targets = new HashSet<>();
    for (Edge edge : edges) {
      targets.add(edge.target());
    }
    if (targets.size() == edges.size()) {
      return edges;
    }
    Set<Edge> merged = new LinkedHashSet<>();
    Map<Integer, Map<String, Set<PairSet>>> parallel = new LinkedHashMap<>();
    for (Edge edge : edges) {
      if (edge.isSilent()) {
        merged.add(edge);
      } else {
        parallel
            .computeIfAbsent(edge.target(), unused -> new LinkedHashMap<>(2))
            .computeIfAbsent(edge.letter(), unused -> new LinkedHashSet<>(2))
            .add(edge.pairs());
      }
    }
    List<Edge> result = new ArrayList<>(merged);
    parallel.forEach(
        (target, byLetter) ->
            byLetter.forEach(
                (letter, relations) ->
                    result.add(
                        new Edge(letter, PairSets.unionOf(List.copyOf(relations)), target))));
    return result;
  }

  /** One bundle for each relation and target; that of a silent edge has no letters. */
  public static List<Bundle> bundled(List<Edge> edges) {
    Map<Arrow, List<String>> letters = new LinkedHashMap<>();
    for (Edge edge : new LinkedHashSet<>(edges)) {
      Arrow move = new Arrow(edge.relation(), edge.target(), edge.isSilent());
      List<String> shared = letters.computeIfAbsent(move, unused -> new ArrayList<>());
      if (!edge.isSilent()) {
        shared.add(edge.letter());
      }
    }
    List<Bundle> bundles = new ArrayList<>();
    letters.forEach((move, shared) -> bundles.add(new Bundle(shared, move.relation, move.target)));
    return bundles;
  }
}
