package org.strobe.reach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.graph.CounterGraph;
import org.strobe.graph.Edge;
import org.strobe.machine.DataWord;

/**
 * Looks for a shortest accepted word, one letter a layer, with whole sets of values. It serves to
 * improve a witness, and never gives a verdict.
 *
 * <p>Layers are taken by their letters so far plus those that are needed at least, so that what
 * cannot lead to a short word waits.
 */
final class LayeredSearch {
  private record Arrival(Node parent, Edge edge) {}

  private record Layer(long atLeast, long letters) implements Comparable<Layer> {
    @Override
    public int compareTo(Layer other) {
      int byBound = Long.compare(atLeast, other.atLeast);
      return byBound != 0 ? byBound : Long.compare(letters, other.letters);
    }
  }

  /** The values at which a control state is first reached with its layer's number of letters. */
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
  private final TreeMap<Layer, Map<Integer, Node>> layers = new TreeMap<>();
  private final Meter meter;
  private final long zero;
  private long lowerBound;

  LayeredSearch(CounterGraph graph, long steps, Budget budget) {
    this.graph = graph;
    this.zero = graph.domain().start();
    this.budget = budget;
    this.reached = new Reached(graph);
    this.meter = Meter.of(budget, steps);
  }

  /** No accepted word has fewer letters than this. */
  long lowerBound() {
    return lowerBound;
  }

  /** A shortest word, with values as near to 0 as the search saw, unless the steps run out. */
  Optional<DataWord> run() {
    graph.initial().forEach(control -> node(control, 0).values = PeriodicSet.of(zero));
    while (!layers.isEmpty()) {
      Layer layer = layers.firstKey();
      List<Node> nodes = new ArrayList<>(layers.pollFirstEntry().getValue().values());
      lowerBound = layer.atLeast();
      Node end = null;
      for (Node node : nodes) {
        budget.tick();
        end =
            distance(accepted(node)) < (end == null ? Checked.UNBOUNDED : distance(accepted(end)))
                ? node
                : end;
      }
      if (end != null) {
        return Optional.of(wordTo(end));
      }
      nodes.sort(Comparator.comparingInt(node -> graph.weight(node.control)));
      for (Node node : nodes) {
        if (meter.left() < 0) {
          return Optional.empty();
        }
        expand(node, layer.letters() + 1);
      }
    }
    return Optional.empty();
  }

  private Node node(int control, long letters) {
    Layer layer = new Layer(letters + graph.lettersNeeded(control), letters);
    return layers
        .computeIfAbsent(layer, unused -> new LinkedHashMap<>())
        .computeIfAbsent(control, Node::new);
  }

  private PeriodicSet accepted(Node node) {
    return node.values.intersect(graph.accepting(node.control));
  }

  /** How far the values are from 0, as the user counts. */
  private long distance(PeriodicSet values) {
    return values.isEmpty() ? Checked.UNBOUNDED : Math.abs(values.nearest(zero) - zero);
  }

  private void expand(Node node, long letters) {
    budget.tick();
    node.values = reached.fresh(node.control, node.values);
    if (node.values.isEmpty()) {
      return;
    }
    budget.addState(layers.size());
    reached.add(node.control, node.values);
    meter.count(reached.cost(node.control, node.values) / 8);
    for (Edge edge : graph.edges(node.control)) {
      budget.tick();
      PeriodicSet image = edge.pairs().image(node.values, meter);
      meter.count(1 + image.size() / 4);
      if (!image.isEmpty()) {
        Node target = node(edge.target(), letters);
        meter.count(Math.min(target.values.clashWith(image) / 8, Integer.MAX_VALUE));
        target.values = target.values.union(image);
        target.arrivals.add(new Arrival(node, edge));
        meter.count(target.values.size() / 4);
      }
    }
  }

  private DataWord wordTo(Node end) {
    List<DataWord.Item> events = new ArrayList<>();
    long value = accepted(end).nearest(zero);
    for (Node node = end; !node.arrivals.isEmpty(); ) {
      Arrival best = node.arrivals.get(0);
      PeriodicSet nearest = PeriodicSet.NONE;
      for (Arrival arrival : node.arrivals) {
        budget.tick();
        PeriodicSet before = arrival.edge().pairs().preimage(PeriodicSet.of(value));
        PeriodicSet sources = before.intersect(arrival.parent().values);
        if (distance(sources) < distance(nearest)) {
          nearest = sources;
          best = arrival;
        }
      }
      events.add(new DataWord.Event(best.edge().letter(), value));
      value = nearest.nearest(zero);
      node = best.parent();
    }
    Collections.reverse(events);
    return new DataWord(events);
  }
}
