package org.strobe.prove;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.graph.Edge;
import org.strobe.graph.StateSet;
import org.strobe.passage.Passage;
import org.strobe.reach.Invariants;
import org.strobe.strategy.ProofStrategy;

/**
 * The single pairs (x, x') that the rejecting automata of a case have to read, where the check's
 * own search meets few.
 */
final class NeededPairs {
  /** From a state at x, with any of these x'. */
  record Need(int source, long value, PeriodicSet next) {}

  private record Key(int source, String letter, int target) {}

  private final Map<Key, Set<Need>> needs = new HashMap<>();
  private final SideBySide all;

  /** The automata have their silent moves still. */
  NeededPairs(SideBySide all, Budget budget) {
    this.all = all;
    List<PeriodicSet> reached = Invariants.least(all.product, all.product::size, budget).orRaise();
    for (int control = 0; control < reached.size(); control++) {
      for (long value : few(reached.get(control))) {
        add(control, Edge.SILENT, 0, value, PeriodicSet.ALL);
        for (Edge edge : all.product.edges(control)) {
          StateSet after = all.product.subset(edge.target());
          for (long next :
              after.size() == 0
                  ? List.<Long>of()
                  : few(edge.pairs().image(PeriodicSet.of(value)))) {
            for (int index = 0; index < after.size(); index++) {
              add(control, edge.letter(), after.get(index), value, PeriodicSet.of(next));
            }
          }
        }
      }
    }
  }

  /** For the automaton whose states start at an offset, in its own numbers. */
  List<Need> toward(WrittenSilence.Goal goal, int offset, int states) {
    int target =
        goal.equals(WrittenSilence.Goal.END) ? 0 : all.merged.stateOf(offset + goal.target());
    return IntStream.range(0, states)
        .boxed()
        .flatMap(
            state ->
                needs
                    .getOrDefault(
                        new Key(all.merged.stateOf(offset + state), goal.letter(), target),
                        Set.of())
                    .stream()
                    .map(need -> new Need(state, need.value(), need.next())))
        .toList();
  }

  private void add(int control, String letter, int target, long value, PeriodicSet next) {
    StateSet subset = all.product.subset(control);
    for (int index = 0; index < subset.size(); index++) {
      needs
          .computeIfAbsent(
              new Key(subset.get(index), letter, target), unused -> new LinkedHashSet<>())
          .add(new Need(subset.get(index), value, next));
    }
  }

  private static List<Long> few(PeriodicSet values) {
    List<Long> members = values.first(ProofStrategy.VALUES_ONE_BY_ONE + 1);
    if (members.size() > ProofStrategy.VALUES_ONE_BY_ONE) {
      throw Passage.IRREGULAR.raised();
    }
    return members;
  }
}
