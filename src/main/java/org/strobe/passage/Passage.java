package org.strobe.passage;

import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.graph.ExplicitGraph;

/**
 * The pairs (x, x') for which a path leads through a graph, from its entry at x to its exit at x'.
 * Compared by identity.
 */
public interface Passage {
  /** What every method says when it gives up on silent moves. */
  Obstacle IRREGULAR =
      Obstacle.gaveUp(
          "silent loops with constants this large lead to too irregular a set of values;"
              + " use smaller constants, or give the loops a letter");

  /** Its one initial state is the entry, and its last state the exit, which alone accepts. */
  ExplicitGraph graph();

  /** Some of the pairs. */
  PairSet lowerBound();

  /** All of the pairs, and maybe others. */
  PairSet upperBound();

  Passage inverse();

  /** Costs a search, and gives up if that does. */
  boolean contains(long value, long next, Meter meter);

  /** Costs a search, and gives up if that does. */
  PeriodicSet image(PeriodicSet values, Meter meter);
}
