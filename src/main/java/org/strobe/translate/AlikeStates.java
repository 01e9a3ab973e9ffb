package org.strobe.translate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.strobe.arith.Effort;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.graph.Edge;
import org.strobe.scaled.PairSets;
import org.strobe.strategy.AdviceStrategy;

/**
 * Lets one state stand in for another that behaves like it on all the values that reach that other.
 * Bisimulation cannot see this, as it compares the edges for all values.
 */
final class AlikeStates {
  private record Way(String letter, int target) {}

  private final Eoca eoca;
  private final List<PeriodicSet> reached;
  private final Budget budget;

  /** For each state, the one that stands in for it. That one stands for itself. */
  private int[] standIn;

  private AlikeStates(Eoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    reached = UsefulValues.reachedIn(eoca, budget);
    standIn = IntStream.range(0, eoca.size()).toArray();
  }

  /** The same language, with as few states as a greedy search finds. */
  static Eoca merged(Eoca eoca, Budget budget) {
    if (eoca.size() < 2 || eoca.size() > AdviceStrategy.STATES_TO_COMPARE) {
      return eoca;
    }
    AlikeStates alike = new AlikeStates(eoca, budget);
    Effort.within(AdviceStrategy.PIECES_FOR_TRIMMING, alike::mergeAll);
    return alike.quotient();
  }

  private boolean mergeAll() {
    for (int state = eoca.size() - 1; state >= 0; state--) {
      for (int other = 0; other < eoca.size() && standIn[state] == state; other++) {
        int[] trial = standIn.clone();
        if (other != state && standIn[other] == other && merges(state, other, trial)) {
          standIn = trial;
        }
      }
    }
    return true;
  }

  /**
   * Whether {@code other} can stand in for all that {@code state} does, if their targets are merged
   * as needed.
   */
  private boolean merges(int state, int other, int[] trial) {
    int[] members = IntStream.range(0, trial.length).filter(each -> trial[each] == state).toArray();
    for (int member : members) {
      trial[member] = other;
    }
    return IntStream.of(members).allMatch(member -> agrees(member, trial));
  }

  private boolean agrees(int member, int[] trial) {
    budget.tick();
    PeriodicSet values = reached.get(member);
    PeriodicSet accepted = eoca.accepting(member).intersect(values);
    PeriodicSet byTheOther = eoca.accepting(trial[member]).intersect(values);
    if (!accepted.containsAll(byTheOther) || !byTheOther.containsAll(accepted)) {
      return false;
    }
    Map<Way, PairSet> mine = ways(member, values, trial);
    Map<Way, PairSet> theirs = ways(trial[member], values, trial);
    for (Map.Entry<Way, PairSet> way : mine.entrySet()) {
      if (!isSame(way.getValue(), theirs.getOrDefault(way.getKey(), PeriodicRelation.NONE))) {
        return theirs.entrySet().stream()
            .filter(
                twin ->
                    twin.getKey().letter().equals(way.getKey().letter())
                        && !mine.containsKey(twin.getKey())
                        && isSame(twin.getValue(), way.getValue()))
            .findFirst()
            .filter(
                twin ->
                    merges(way.getKey().target(), twin.getKey().target(), trial)
                        && agrees(member, trial))
            .isPresent();
      }
    }
    return mine.keySet().containsAll(theirs.keySet());
  }

  private Map<Way, PairSet> ways(int state, PeriodicSet values, int[] trial) {
    Map<Way, PairSet> ways = new LinkedHashMap<>();
    for (Edge edge : eoca.edges(state)) {
      PairSet pairs = PairSets.intersect(edge.pairs(), PeriodicRelation.from(values), budget);
      if (!pairs.isEmpty()) {
        ways.merge(
            new Way(edge.letter(), trial[edge.target()]),
            pairs,
            (one, more) -> PairSets.unionOf(List.of(one, more)));
      }
    }
    return ways;
  }

  private boolean isSame(PairSet one, PairSet other) {
    return PairSets.containsAll(one, other, budget) && PairSets.containsAll(other, one, budget);
  }

  private Eoca quotient() {
    EocaBuilder merged = new EocaBuilder(eoca.domain());
    for (int state = 0; state < eoca.size(); state++) {
      merged.addState(eoca.states().get(state), eoca.accepting(state));
      for (Edge edge :
          Edges.merged(
              eoca.edges(state).stream()
                  .map(own -> new Edge(own.letter(), own.pairs(), standIn[own.target()]))
                  .toList())) {
        merged.addEdge(state, edge.letter(), edge.pairs(), edge.target());
      }
    }
    return merged
        .build(eoca.initial().stream().map(state -> standIn[state]).toList())
        .reachable(budget);
  }
}
