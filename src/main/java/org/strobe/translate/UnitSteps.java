package org.strobe.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.graph.Edge;
import org.strobe.graph.MarkerState;
import org.strobe.machine.DataWord;
import org.strobe.phrase.RelationFormula;
import org.strobe.strategy.SizeLimits;

/**
 * Runs the marker dOCAs of a straight eOCA in unit steps, sharing those that are equal. Its edges
 * read {@link DataWord#UP}, {@link DataWord#DOWN} or a letter, and spell the encodings of the
 * accepted words. Costs one state for each place in a lasso of distances.
 */
final class UnitSteps extends LazyGraph<UnitSteps.State> {
  /** In a state of the eOCA if the marker is absent, else on the way there with the letter. */
  record State(int target, String letter, @Nullable MarkerState marker) {
    static State at(int state) {
      return new State(state, "", null);
    }
  }

  private final Eoca eoca;
  private final Budget budget;
  private final Map<PeriodicRelation, List<Block>> blocks = new HashMap<>();

  private UnitSteps(Eoca eoca, Budget budget) {
    super(eoca.domain());
    this.eoca = eoca;
    this.budget = budget;
  }

  static Eoca apply(Eoca straight, Budget budget) {
    UnitSteps steps = new UnitSteps(straight, budget);
    steps.refuseIfTooLarge();
    return steps.build(budget);
  }

  /** Each place in a lasso is a state with a move. */
  private void refuseIfTooLarge() {
    Set<State> lassos = new HashSet<>();
    long places = 0;
    for (List<Edge> edges : eoca.graph().outgoing()) {
      for (Edge edge : edges) {
        for (MarkerState marker :
            blocksOf(edge).stream()
                .flatMap(block -> MarkerState.entering(block).stream())
                .toList()) {
          long length = Math.max(marker.distances().threshold(), marker.distances().period());
          places =
              Checked.cappedSum(
                  places,
                  lassos.add(new State(edge.target(), edge.letter(), marker))
                      ? Math.max(0, length - 2)
                      : 0);
          if (places > SizeLimits.AUTOMATON / 2) {
            throw Eoca.tooLarge(
                "counting to "
                    + (length > SizeLimits.AUTOMATON / 2 ? length : "each of its steps")
                    + " in unit moves");
          }
        }
      }
    }
  }

  private List<Block> blocksOf(Edge edge) {
    return blocks.computeIfAbsent(
        edge.relation(), each -> RelationFormula.shortBlocks(each, budget));
  }

  @Override
  List<State> starts() {
    return eoca.initial().stream().map(State::at).toList();
  }

  @Override
  List<Edge> edgesOf(State state) {
    List<Edge> edges = new ArrayList<>();
    if (state.marker() != null) {
      addSteps(edges, PeriodicSet.ALL, state.letter(), state.marker(), state.target());
      return edges;
    }
    for (Edge edge : eoca.edges(state.target())) {
      for (Block block : blocksOf(edge)) {
        for (MarkerState marker : MarkerState.entering(block)) {
          addSteps(edges, block.from(), edge.letter(), marker, edge.target());
        }
      }
    }
    return edges;
  }

  private void addSteps(
      List<Edge> edges, PeriodicSet guard, String letter, MarkerState marker, int target) {
    if (marker.mayStop()) {
      addUnit(edges, letter, guard.intersect(marker.exit()), State.at(target));
    }
    String move = marker.rising() ? DataWord.UP : DataWord.DOWN;
    marker.next().ifPresent(next -> addUnit(edges, move, guard, new State(target, letter, next)));
  }

  @Override
  PeriodicSet acceptingAt(State state) {
    return state.marker() == null ? eoca.accepting(state.target()) : PeriodicSet.NONE;
  }

  @Override
  String nameOf(State state) {
    String name = eoca.states().get(state.target());
    return state.marker() == null ? name : (state.marker().rising() ? "up_to_" : "down_to_") + name;
  }
}
