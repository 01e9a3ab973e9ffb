package org.strobe.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.machine.Word;

/**
 * Looks for a shortest accepted word, one letter a layer, with whole sets of values. It serves to
 * improve a witness, and never gives a verdict.
 */
final class LayeredSearch {
  private record Arrival(Node parent, Edge edge) {}

  /** The values at which a control state is first reached with this layer's number of letters. */
  private static final class Node {
    final int control;
    final List<Arrival> arrivals = new ArrayList<>(1);
    PeriodicSet values = PeriodicSet.NONE;

    Node(int control) {
      this.control = control;
    }
  }

  private final CounterGraph graph;
  private final Budget budget;
  private final Reached reached;
  private long stepsLeft;
  private long ruledOut;

  LayeredSearch(CounterGraph graph, long steps, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    this.reached = new Reached(graph);
    this.stepsLeft = steps;
  }

  /** No accepted word has fewer letters than this. */
  long lowerBound() {
    return ruledOut;
  }

  /** A shortest word, ending in the least value that the search saw, unless the steps run out. */
  Optional<Word> run() {
    Map<Integer, Node> layer = new LinkedHashMap<>();
    for (int control : graph.initial()) {
      layer.computeIfAbsent(control, Node::new).values = PeriodicSet.of(0);
    }
    while (!layer.isEmpty()) {
      Optional<Node> end =
          layer.values().stream()
              .filter(node -> !accepted(node).isEmpty())
              .min(Comparator.comparingLong(node -> accepted(node).min()));
      if (end.isPresent()) {
        return Optional.of(wordTo(end.get()));
      }
      ruledOut++;
      List<Node> nodes = new ArrayList<>(layer.values());
      nodes.sort(Comparator.comparingInt(node -> graph.weight(node.control)));
      layer = new LinkedHashMap<>();
      for (Node node : nodes) {
        if (stepsLeft < 0) {
          return Optional.empty();
        }
        expand(node, layer);
      }
    }
    return Optional.empty();
  }

  private PeriodicSet accepted(Node node) {
    return node.values.intersect(graph.accepting(node.control));
  }

  private void expand(Node node, Map<Integer, Node> next) {
    node.values = reached.fresh(node.control, node.values);
    if (node.values.isEmpty()) {
      return;
    }
    budget.addState(next.size());
    reached.add(node.control, node.values);
    stepsLeft -= reached.size(node.control) / 8;
    for (Edge edge : graph.edges(node.control)) {
      budget.tick();
      PeriodicSet image = edge.relation().image(node.values);
      stepsLeft -= 1 + image.size() / 4;
      if (!image.isEmpty()) {
        Node target = next.computeIfAbsent(edge.target(), Node::new);
        target.values = target.values.union(image);
        target.arrivals.add(new Arrival(node, edge));
        stepsLeft -= target.values.size() / 4;
      }
    }
  }

  private Word wordTo(Node end) {
    List<Word.Item> events = new ArrayList<>();
    long value = accepted(end).min();
    for (Node node = end; !node.arrivals.isEmpty(); ) {
      Arrival best = node.arrivals.get(0);
      long least = Checked.UNBOUNDED;
      for (Arrival arrival : node.arrivals) {
        budget.tick();
        PeriodicSet before = arrival.edge().relation().preimage(PeriodicSet.of(value));
        long source = before.intersect(arrival.parent().values).min();
        if (source >= 0 && source < least) {
          least = source;
          best = arrival;
        }
      }
      events.add(new Word.Event(best.edge().letter(), value));
      value = least;
      node = best.parent();
    }
    Collections.reverse(events);
    return new Word(events);
  }
}
