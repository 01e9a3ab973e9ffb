package org.strobe.translate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.TooComplexException;

/**
 * Closes silent moves by composing blocks, with each cycle that it meets taken any number of times
 * at once. It adds true pairs only, and ends only when no move adds one, so it is exact if it ends.
 */
final class AcceleratedClosure {
  private static final int MAX_BLOCKS_A_STATE = 400;
  private static final int MAX_RETURNS = 8;

  /** Pairs from the source to a state, by a move from the parent's, or by a leap if none. */
  private static final class Node {
    final int state;
    final Block block;
    final @Nullable Node parent;
    final @Nullable SilentMove move;
    boolean superseded;
    boolean expanded;

    Node(int state, Block block, @Nullable Node parent, @Nullable SilentMove move) {
      this.state = state;
      this.block = block;
      this.parent = parent;
      this.move = move;
    }
  }

  private static final class Known {
    final List<Node> nodes = new ArrayList<>();
    final Leaps leaps = new Leaps();
    int added;
  }

  private final Budget budget;
  private final Map<Integer, Known> known = new LinkedHashMap<>();
  private final Deque<Node> pending = new ArrayDeque<>();

  private AcceleratedClosure(Budget budget) {
    this.budget = budget;
  }

  static Map<Integer, Relation> from(
      int source, IntFunction<List<SilentMove>> moves, Budget budget) {
    AcceleratedClosure closure = new AcceleratedClosure(budget);
    closure.offer(new Node(source, Block.move(PeriodicSet.ALL, 0), null, null));
    while (!closure.pending.isEmpty()) {
      Node node = closure.pending.remove();
      node.expanded = true;
      closure.leapFrom(node);
      for (SilentMove move : node.superseded ? List.<SilentMove>of() : moves.apply(node.state)) {
        Relation step = Relation.of(Block.move(move.guard(), move.amount()));
        for (Block block : Relation.of(node.block).then(step, budget).blocks()) {
          closure.offer(new Node(move.target(), block, node, move));
        }
      }
    }
    Map<Integer, Relation> relations = new LinkedHashMap<>();
    closure.known.forEach((state, here) -> relations.put(state, pairsOf(here)));
    return relations;
  }

  private static Relation pairsOf(Known here) {
    return Relation.of(here.nodes.stream().map(node -> node.block).toList());
  }

  private Known at(int state) {
    return known.computeIfAbsent(state, unused -> new Known());
  }

  private void offer(Node given) {
    budget.tick();
    Known here = at(given.state);
    if (isKnown(given.block, here)) {
      return;
    }
    Node node = joinedWithWaiting(given, here);
    if (++here.added > MAX_BLOCKS_A_STATE) {
      throw new TooComplexException("silent moves need too many progressions");
    }
    if (node.move != null && !here.nodes.isEmpty()) {
      findCycles(node, here.leaps);
    }
    here.nodes.forEach(other -> other.superseded = encloses(node.block, other.block));
    here.nodes.removeIf(other -> other.superseded);
    here.nodes.add(node);
    if (node.move == null) {
      pending.addFirst(node);
    } else {
      pending.addLast(node);
    }
  }

  /** Paths that part and meet again go on as one block, or their number would double each time. */
  private Node joinedWithWaiting(Node node, Known here) {
    for (Node other : here.nodes) {
      if (!other.expanded && node.move != null && other.move != null) {
        Block hull = node.block.hull(other.block);
        if (Relation.of(List.of(node.block, other.block)).containsAll(Relation.of(hull), budget)) {
          return new Node(node.state, hull, node.parent, node.move);
        }
      }
    }
    return node;
  }

  private static boolean encloses(Block outer, Block inner) {
    try {
      return outer.encloses(inner);
    } catch (TooComplexException periodsClash) {
      return false;
    }
  }

  private boolean isKnown(Block block, Known here) {
    return here.nodes.stream().anyMatch(node -> encloses(node.block, block))
        || pairsOf(here).containsAll(Relation.of(block), budget);
  }

  /** The moves back to an earlier node of the same state form a cycle, the leaps left aside. */
  private static void findCycles(Node end, Leaps leaps) {
    PeriodicSet guard = PeriodicSet.ALL;
    long shift = 0;
    int returns = 0;
    for (Node node = end; node.parent != null && returns < MAX_RETURNS; node = node.parent) {
      if (node.move == null) {
        continue;
      }
      guard = node.move.guard().intersect(guard.shift(-node.move.amount()));
      shift = Checked.add(shift, node.move.amount());
      if (guard.isEmpty() || (node.parent.state == end.state && leaps.addCycle(guard, shift))) {
        return;
      }
      returns += node.parent.state == end.state ? 1 : 0;
    }
  }

  /** A leap only saves steps, so one that falls into too many cases is left out. */
  private void leapFrom(Node node) {
    for (Block leap : at(node.state).leaps.blocks()) {
      if (node.superseded) {
        return;
      }
      List<Block> blocks;
      try {
        blocks = Relation.of(node.block).then(Relation.of(leap), budget).blocks();
      } catch (TooComplexException tooManyCases) {
        continue;
      }
      if (blocks.size() <= MAX_BLOCKS_A_STATE / 4) {
        blocks.forEach(block -> offer(new Node(node.state, block, node, null)));
      }
    }
  }
}
