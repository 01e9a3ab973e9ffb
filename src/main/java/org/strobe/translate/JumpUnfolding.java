package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.Grid;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.graph.Edge;
import org.strobe.phrase.RelationFormula;

/**
 * Spells the jumps of a straight eOCA out as silent moves that all go one way.
 *
 * <p>An unbounded progression is a loop, and a bounded one a chain of optional moves that double,
 * so the size follows the digits of the constants. Equal chains are shared.
 */
final class JumpUnfolding {
  /** A state that may still make the given moves, and then reads a letter. */
  private record Rest(
      List<Grid.Axis> axes, int sign, PeriodicSet exit, List<String> letters, int target) {}

  private final EocaBuilder unfolded;
  private final Map<Rest, Integer> rests = new HashMap<>();
  private final Eoca eoca;

  private JumpUnfolding(Eoca eoca) {
    this.eoca = eoca;
    this.unfolded = new EocaBuilder(eoca.domain());
  }

  /**
   * A jump that {@code set} or a range of amounts can say stays one edge. Every other edge of the
   * result has a single shift.
   */
  static Eoca toMoves(Eoca eoca, Budget budget) {
    JumpUnfolding unfolding = new JumpUnfolding(eoca);
    for (int state = 0; state < eoca.size(); state++) {
      unfolding.unfolded.addState(eoca.states().get(state), eoca.accepting(state));
    }
    for (int state = 0; state < eoca.size(); state++) {
      for (Edges.Bundle bundle : Edges.bundled(eoca.edges(state))) {
        for (Block block : RelationFormula.shortBlocks(bundle.relation(), budget)) {
          budget.addState(unfolding.unfolded.size());
          Optional<Block> move = asOneMove(block);
          if (move.isPresent()) {
            for (String letter : bundle.letters()) {
              unfolding.unfolded.addEdge(
                  state, letter, PeriodicRelation.of(move.get()), bundle.target());
            }
          } else {
            unfolding.addJumps(state, bundle, block, block.shifts().up(), 1);
            unfolding.addJumps(state, bundle, block, block.shifts().down(), -1);
          }
        }
      }
    }
    return unfolding.unfolded.build(eoca.initial()).reachable(budget);
  }

  private static Optional<Block> asOneMove(Block block) {
    Shifts shifts = block.shifts();
    if (!shifts.isSingle() && block.to().isSingle()) {
      return Optional.of(new Block(block.preimage(block.to()), block.to(), Shifts.ALL));
    }
    Block free = new Block(block.from(), PeriodicSet.ALL, shifts);
    boolean oneWay =
        (shifts.min() >= 0 && shifts.max() != Checked.UNBOUNDED)
            || (shifts.max() <= 0 && shifts.min() != -Checked.UNBOUNDED);
    boolean range =
        !shifts.isSingle() && oneWay && shifts.equals(Shifts.range(shifts.min(), shifts.max()));
    return range && block.to().containsAll(free.image(PeriodicSet.ALL))
        ? Optional.of(free)
        : Optional.empty();
  }

  private void addJumps(
      int source, Edges.Bundle bundle, Block block, PeriodicSet distances, int sign) {
    for (Grid grid : Grid.cover(distances)) {
      long first = sign * grid.origin();
      if (grid.axes().isEmpty()) {
        bundle
            .letters()
            .forEach(letter -> add(source, letter, block.domainAt(first), first, bundle.target()));
      } else {
        Rest rest = new Rest(grid.axes(), sign, block.to(), bundle.letters(), bundle.target());
        add(source, Edge.SILENT, block.from(), first, stateFor(rest));
      }
    }
  }

  private int stateFor(Rest rest) {
    Integer known = rests.get(rest);
    if (known != null) {
      return known;
    }
    int state = unfolded.addState("to_" + eoca.states().get(rest.target()), PeriodicSet.NONE);
    rests.put(rest, state);
    List<Grid.Axis> axes = new ArrayList<>(rest.axes());
    if (!axes.isEmpty() && axes.get(axes.size() - 1).isUnbounded()) {
      add(
          state,
          Edge.SILENT,
          PeriodicSet.ALL,
          rest.sign() * axes.remove(axes.size() - 1).step(),
          state);
    }
    if (axes.isEmpty()) {
      rest.letters().forEach(letter -> add(state, letter, rest.exit(), 0, rest.target()));
      return state;
    }
    Grid.Axis axis = axes.remove(axes.size() - 1);
    if (axis.count() % 2 == 1) {
      axes.add(new Grid.Axis(axis.step(), axis.count() - 1));
    } else if (axis.count() > 2) {
      axes.add(new Grid.Axis(2 * axis.step(), axis.count() / 2));
    }
    int next = stateFor(new Rest(axes, rest.sign(), rest.exit(), rest.letters(), rest.target()));
    add(state, Edge.SILENT, PeriodicSet.ALL, 0, next);
    add(state, Edge.SILENT, PeriodicSet.ALL, rest.sign() * axis.step(), next);
    return state;
  }

  private void add(int source, String letter, PeriodicSet guard, long amount, int target) {
    unfolded.addEdge(source, letter, PeriodicRelation.of(Block.move(guard, amount)), target);
  }
}
