package org.strobe.graph;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicSet;

/**
 * A state of a block's marker dOCA between $1 and $2. The automaton has tested the block's first
 * set, now moves one way while it counts the distance through a lasso, and tests the second set
 * where it stops.
 *
 * @param distances how far it may move in all
 * @param counted how far it has moved, wound round the lasso of the distances
 * @param exit the values at which it may stop
 */
public record MarkerState(boolean rising, PeriodicSet distances, long counted, PeriodicSet exit) {
  /** The states that the automaton may enter at $1: one for each way that the block can move. */
  public static List<MarkerState> entering(Block block) {
    return Stream.of(
            new MarkerState(true, block.shifts().up(), 0, block.to()),
            new MarkerState(false, block.shifts().down(), 0, block.to()))
        .filter(marker -> !marker.distances.isEmpty())
        .toList();
  }

  /** Whether the distance so far allows $2. */
  public boolean mayStop() {
    return distances.contains(counted);
  }

  /** The state after one more unit move, unless it could never stop again. */
  public Optional<MarkerState> next() {
    if (counted >= distances.max()) {
      return Optional.empty();
    }
    long next =
        counted + 1 - distances.threshold() == distances.period()
            ? distances.threshold()
            : counted + 1;
    return Optional.of(new MarkerState(rising, distances, next, exit));
  }
}
