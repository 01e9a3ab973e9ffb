package org.strobe.silent;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.Composition;
import org.strobe.arith.Effort;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.arith.Widening;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.passage.Passage;
import org.strobe.strategy.ArithmeticStrategy;
import org.strobe.strategy.ClosureStrategy;

/**
 * Closes silent moves by composing blocks, with each cycle that it meets taken any number of times
 * at once. It adds true pairs only, and ends only when no move adds one, so it is exact if it ends.
 * Where it would not end, it can stop short, or widen until it does.
 */
final class AcceleratedClosure {

  /**
   * Pairs of values that lead from the source to a state. They follow from the parent's by the
   * move, or, if there is no move, by repeating a cycle.
   */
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

    PeriodicRelation pairs() {
      return PeriodicRelation.of(nodes.stream().map(node -> node.block).toList());
    }
  }

  private final Precision precision;
  private final Budget budget;
  private final Map<Integer, Known> known = new LinkedHashMap<>();
  private final Deque<Node> pending = new ArrayDeque<>();
  private int largeBlocks;
  private int irregularLeaps;

  private AcceleratedClosure(Precision precision, Budget budget) {
    this.precision = precision;
    this.budget = budget;
  }

  /**
   * From the given values of the source, within an {@link Effort} of so many pieces. A subset is
   * what was found by then.
   */
  static Outcome<Map<Integer, PeriodicRelation>> from(
      int source,
      PeriodicSet values,
      IntFunction<List<SilentMove>> moves,
      Precision precision,
      long pieces,
      Budget budget) {
    AcceleratedClosure closure = new AcceleratedClosure(precision, budget);
    Outcome<Boolean> ended =
        Effort.within(
            pieces, () -> closure.run(new Node(source, Block.move(values, 0), null, null), moves));
    return ended.isDone() || precision == Precision.CAUTIOUS
        ? Effort.within(pieces, closure::relations)
        : Outcome.blocked(Passage.IRREGULAR);
  }

  private boolean run(Node start, IntFunction<List<SilentMove>> moves) {
    offer(start);
    while (!pending.isEmpty()) {
      Node node = pending.remove();
      node.expanded = true;
      leapFrom(node);
      for (SilentMove move : node.superseded ? List.<SilentMove>of() : moves.apply(node.state)) {
        for (Block block : Composition.exact(node.block, move.block(), 1, budget)) {
          offer(new Node(move.target(), block, node, move));
        }
      }
    }
    return true;
  }

  private Map<Integer, PeriodicRelation> relations() {
    Map<Integer, PeriodicRelation> relations = new LinkedHashMap<>();
    known.forEach(
        (state, here) -> {
          here.nodes.removeIf(
              node ->
                  precision == Precision.CAUTIOUS
                      && node.block.size() > ClosureStrategy.BLOCK_OF_A_BOUND);
          relations.put(state, here.pairs());
        });
    return relations;
  }

  private Known at(int state) {
    return known.computeIfAbsent(state, unused -> new Known());
  }

  private void offer(Node given) {
    budget.tick();
    if (given.block.size() > ClosureStrategy.LARGE_BLOCK
        && ++largeBlocks > ClosureStrategy.LARGE_BLOCKS) {
      throw Passage.IRREGULAR.raised();
    }
    Known here = at(given.state);

    Effort.spend((long) ArithmeticStrategy.PIECES_A_COMPARISON * here.nodes.size());
    boolean full = here.added >= precision.blocks;
    if ((full && precision == Precision.CAUTIOUS) || isKnown(given.block, here)) {
      return;
    }
    if (here.added >= ClosureStrategy.BLOCKS_A_STATE) {
      throw Passage.IRREGULAR.raised();
    }
    here.added++;
    Node node = full ? widened(given, here) : joinedWithWaiting(given, here);
    if (node.move != null && !here.nodes.isEmpty()) {
      findCycles(node, here.leaps);
    }
    here.nodes.forEach(other -> other.superseded = full || encloses(node.block, other.block));
    here.nodes.removeIf(other -> other.superseded);
    here.nodes.add(node);
    if (node.move == null) {
      pending.addFirst(node);
    } else {
      pending.addLast(node);
    }
  }

  /** One block that encloses the node's and all that are known. */
  private static Node widened(Node node, Known here) {
    Block wide = here.nodes.get(0).block;
    for (Node other : here.nodes) {
      wide = Widening.of(wide, other.block, other.block);
    }
    PeriodicSet range =
        node.move == null ? node.block.to() : node.move.block().image(PeriodicSet.ALL);
    Block possible = new Block(PeriodicSet.ALL, range, Shifts.ALL);
    return new Node(
        node.state, Widening.of(wide, node.block.intersect(possible), possible), null, null);
  }

  /** Paths that part and meet again go on as one block, or their number would double each time. */
  private Node joinedWithWaiting(Node node, Known here) {
    for (Node other : here.nodes) {
      if (!other.expanded && node.move != null && other.move != null) {
        Outcome<Optional<Block>> joined = Outcome.of(() -> exactHull(node.block, other.block));
        if (!joined.isDone()) {
          return node;
        }
        if (joined.orRaise().isPresent()) {
          return new Node(node.state, joined.orRaise().get(), node.parent, node.move);
        }
      }
    }
    return node;
  }

  /** The hull of two blocks, if it holds no pair that they do not. */
  private Optional<Block> exactHull(Block one, Block other) {
    Block hull = one.hull(other);
    return PeriodicRelation.of(List.of(one, other)).containsAll(PeriodicRelation.of(hull), budget)
        ? Optional.of(hull)
        : Optional.empty();
  }

  /** False if that is too complex to tell. */
  private static boolean encloses(Block outer, Block inner) {
    return Outcome.of(() -> outer.encloses(inner)).orElse(false);
  }

  /** False if that is too complex to tell. */
  private boolean isKnown(Block block, Known here) {
    return Outcome.of(
            () ->
                here.nodes.stream().anyMatch(node -> encloses(node.block, block))
                    || here.pairs().containsAll(PeriodicRelation.of(block), budget))
        .orElse(false);
  }

  /** The moves back to an earlier node of the same state form a cycle, the leaps left aside. */
  private static void findCycles(Node end, Leaps leaps) {
    PeriodicSet guard = PeriodicSet.ALL;
    long shift = 0;
    int returns = 0;
    for (Node node = end;
        node.parent != null && returns < ClosureStrategy.RETURNS_TO_LOOK_BACK;
        node = node.parent) {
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

  private void leapFrom(Node node) {
    for (Block leap : at(node.state).leaps.blocks()) {
      if (!node.superseded) {
        after(node.block, leap).forEach(block -> offer(new Node(node.state, block, node, null)));
      }
    }
  }

  /**
   * The block followed by any number of rounds of a cycle. That only saves steps, so where it takes
   * too many blocks it is left out, or, for a superset, covered by one block.
   */
  private List<Block> after(Block block, Block leap) {
    boolean irregular = block.shifts().clashWith(leap.shifts()) > ClosureStrategy.LARGE_BLOCK / 4;
    if (irregular
        && (precision != Precision.EXACT || ++irregularLeaps > ClosureStrategy.IRREGULAR_LEAPS)) {
      return List.of();
    }
    return Outcome.of(() -> Composition.exact(block, leap, ClosureStrategy.CASES_A_LEAP, budget))
        .orElseGet(
            tooManyCases ->
                precision == Precision.GENEROUS
                    ? List.of(Composition.generous(block, leap))
                    : List.of());
  }
}
