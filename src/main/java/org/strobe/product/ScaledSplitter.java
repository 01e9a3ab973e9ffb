package org.strobe.product;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.strobe.arith.PairSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.Edge;
import org.strobe.graph.StateSet;
import org.strobe.passage.SearchedPairs;
import org.strobe.scaled.PairSets;

/** The subset construction where some guard is scaled. It cuts by one edge after the other. */
final class ScaledSplitter implements SubsetSplitter {
  private final StraightEoca eoca;
  private final Budget budget;

  ScaledSplitter(StraightEoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
  }

  @Override
  public void split(
      StateSet subset, String letter, PairSet pairs, BiConsumer<StateSet, PairSet> part) {
    Map<StateSet, PairSet> parts = Map.of(StateSet.EMPTY, pairs);
    for (int index = 0; index < subset.size(); index++) {
      for (Edge edge : eoca.edges(subset.get(index), letter)) {
        parts = edge.pairs() instanceof SearchedPairs ? parts : cut(parts, edge);
      }
    }
    parts.forEach(part);
  }

  private Map<StateSet, PairSet> cut(Map<StateSet, PairSet> parts, Edge edge) {
    Map<StateSet, PairSet> finer = new LinkedHashMap<>();
    parts.forEach(
        (targets, pairs) -> {
          budget.addState(finer.size());
          StateSet more = targets.with(edge.target());
          if (more.equals(targets)) {
            add(finer, targets, pairs);
          } else {
            add(finer, more, PairSets.intersect(pairs, edge.pairs(), budget));
            add(finer, targets, PairSets.minus(pairs, edge.pairs(), budget));
          }
        });
    return finer;
  }

  private static void add(Map<StateSet, PairSet> parts, StateSet targets, PairSet pairs) {
    if (!pairs.hasNoParts()) {
      parts.merge(targets, pairs, (one, other) -> PairSets.unionOf(List.of(one, other)));
    }
  }
}
