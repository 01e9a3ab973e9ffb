package org.strobe.passage;

import java.util.List;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Meter;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;

/**
 * Pairs that are written down, as a passage. It stands in where combining them with others would
 * take too many blocks.
 */
final class WrittenPassage implements Passage {
  private final PairSet pairs;

  WrittenPassage(PairSet pairs) {
    this.pairs = pairs;
  }

  @Override
  public ExplicitGraph graph() {
    return new ExplicitGraph(
        List.of(0),
        List.of(List.of(new Edge(Edge.SILENT, pairs, 1)), List.of()),
        List.of(PeriodicSet.NONE, PeriodicSet.ALL));
  }

  @Override
  public PairSet lowerBound() {
    return pairs;
  }

  @Override
  public PairSet upperBound() {
    return pairs;
  }

  @Override
  public Passage inverse() {
    return new WrittenPassage(pairs.inverse());
  }

  @Override
  public boolean contains(long value, long next, Meter meter) {
    return pairs.contains(value, next);
  }

  @Override
  public PeriodicSet image(PeriodicSet values, Meter meter) {
    return pairs.image(values);
  }
}
