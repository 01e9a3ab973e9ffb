package org.strobe.silent;

import org.strobe.arith.Block;
import org.strobe.arith.PeriodicSet;
import org.strobe.graph.Edge;

/** Adds {@code amount} to a value of the guard, which never takes it below 0. */
public record SilentMove(PeriodicSet guard, long amount, int target) {
  static SilentMove of(Edge silent) {
    Block block = silent.relation().blocks().get(0);
    return new SilentMove(block.from(), block.shifts().min(), silent.target());
  }

  Block block() {
    return Block.move(guard, amount);
  }
}
