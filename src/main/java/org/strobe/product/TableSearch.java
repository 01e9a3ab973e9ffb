package org.strobe.product;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Eoca;
import org.strobe.graph.StateSet;
import org.strobe.machine.DataWord;

/**
 * Searches the product of one run and a subset where values are just symbols: breadth first, on
 * tables, and skipping a subset that holds one met before. It needs no preparation, so on an easy
 * question it ends before merging states would.
 */
final class TableSearch {
  private record Node(int run, Minterms.Subset subset, @Nullable Node parent, int symbol) {}

  private final Eoca eoca;
  private final Minterms table;
  private final Meter meter;
  private final List<Node> nodes = new ArrayList<>();

  /** For each state of the run, the subsets that it was met with. */
  private final StateSet[][] met;

  private final int[] metCount;
  private @Nullable Node found;

  /** Of the node that is being expanded. */
  private long steps;

  TableSearch(Eoca eoca, Minterms table, Meter meter) {
    this.eoca = eoca;
    this.table = table;
    this.meter = meter;
    met = new StateSet[eoca.size()][];
    metCount = new int[eoca.size()];
  }

  void start(int run, StateSet subset) {
    offer(run, table.subset(subset), null, 0);
  }

  /** A shortest word, or none by proof. Blocked once the meter's allowance is spent. */
  Outcome<Optional<DataWord>> run() {
    for (int next = 0; next < nodes.size() && found == null; next++) {
      if (meter.left() < 0) {
        return Outcome.blocked(Obstacle.gaveUp("the search by table has spent its steps"));
      }
      expand(nodes.get(next));
    }
    List<DataWord.Item> events = new ArrayList<>();
    for (Node node = found; node != null && node.parent() != null; node = node.parent()) {
      events.add(table.event(node.symbol(), eoca.domain().start()));
    }
    Collections.reverse(events);
    return Outcome.done(found == null ? Optional.empty() : Optional.of(new DataWord(events)));
  }

  private void expand(Node node) {
    int[][] successors = table.successorsOf(node.run());
    steps = -table.steps();
    for (int symbol = 0; symbol < successors.length && found == null; symbol++) {
      if (successors[symbol] != null) {
        Minterms.Subset next = table.after(node.subset(), symbol);
        for (int target : successors[symbol]) {
          offer(target, next, node, symbol);
        }
      }
    }
    meter.count(steps + table.steps());
  }

  private void offer(int run, Minterms.Subset subset, @Nullable Node parent, int symbol) {
    for (int index = metCount[run] - 1; index >= 0; index--) {
      steps += 1 + subset.states.size() / Byte.SIZE;
      if (met[run][index].isWithin(subset.states)) {
        return;
      }
    }
    if (met[run] == null || metCount[run] == met[run].length) {
      met[run] = met[run] == null ? new StateSet[2] : Arrays.copyOf(met[run], 2 * metCount[run]);
    }
    met[run][metCount[run]++] = subset.states;
    Node node = new Node(run, subset, parent, symbol);
    nodes.add(node);
    meter.budget().addState(nodes.size());
    if (found == null && eoca.accepting(run).isAll() && rejects(subset.states)) {
      found = node;
    }
  }

  private boolean rejects(StateSet subset) {
    for (int index = 0; index < subset.size(); index++) {
      if (eoca.accepting(subset.get(index)).isAll()) {
        return false;
      }
    }
    return true;
  }
}
