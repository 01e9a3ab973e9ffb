package org.strobe.silent;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.Block;
import org.strobe.arith.Grid;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;

/**
 * Builds a graph of silent moves from any relations, which it spells out as moves by fixed amounts.
 */
public final class SilentGraph {
  private final List<List<Edge>> outgoing = new ArrayList<>();
  private final List<PeriodicSet> observed = new ArrayList<>();

  /** A state that closures will have a relation for. */
  public int addState() {
    return add(PeriodicSet.ALL);
  }

  /**
   * An unbounded progression of amounts is a loop, and a bounded one a chain of optional moves that
   * double.
   */
  public void addMoves(int source, PeriodicRelation pairs, int target) {
    for (Block block : pairs.blocks()) {
      if (block.shifts().isSingle()) {
        move(source, block.domainAt(block.shifts().min()), block.shifts().min(), target);
      } else {
        addJumps(source, block, block.shifts().up(), 1, target);
        addJumps(source, block, block.shifts().down(), -1, target);
      }
    }
  }

  public SilentClosure closure(Budget budget) {
    return new SilentClosure(
        new ExplicitGraph(List.of(), outgoing, observed), Purpose.WRITING, budget);
  }

  private void addJumps(int source, Block block, PeriodicSet distances, int sign, int target) {
    for (Grid grid : Grid.cover(distances)) {
      int at = move(source, block.from(), sign * grid.origin(), add(PeriodicSet.NONE));
      for (Grid.Axis axis : grid.axes()) {
        if (axis.isUnbounded()) {
          move(at, PeriodicSet.ALL, sign * axis.step(), at);
        }
        long left = axis.isUnbounded() ? 0 : axis.count() - 1;
        for (long steps = 1; left > 0; steps *= 2) {
          int next =
              move(
                  at,
                  PeriodicSet.ALL,
                  sign * axis.step() * Math.min(steps, left),
                  add(PeriodicSet.NONE));
          at = move(at, PeriodicSet.ALL, 0, next);
          left -= Math.min(steps, left);
        }
      }
      move(at, block.to(), 0, target);
    }
  }

  private int add(PeriodicSet accepting) {
    outgoing.add(new ArrayList<>());
    observed.add(accepting);
    return outgoing.size() - 1;
  }

  private int move(int source, PeriodicSet guard, long amount, int target) {
    PeriodicRelation pairs = PeriodicRelation.of(Block.move(guard, amount));
    if (!pairs.hasNoParts()) {
      outgoing.get(source).add(new Edge(Edge.SILENT, pairs, target));
    }
    return target;
  }
}
