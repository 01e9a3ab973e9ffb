package org.strobe.mso.automata;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.mso.automata.UnaryAutomaton.Edge;
import org.strobe.mso.automata.UnaryAutomaton.Symbol;

/**
 * Reads a union of progressions from B1 and B2. Under □ alone, each state runs into a lasso. The
 * one from the initial state gives the smaller value, and one after the first marker the distance.
 */
public final class Decomposition {
  private static final int DEAD = -1;

  /** The states along a lasso, which goes on with the one at {@code prefix} after the last. */
  private record Lasso(List<Integer> states, int prefix) {
    static Lasso from(int start, IntUnaryOperator next, Budget budget) {
      Map<Integer, Integer> positions = new LinkedHashMap<>();
      int state = start;
      while (positions.putIfAbsent(state, positions.size()) == null) {
        budget.tick();
        state = next.applyAsInt(state);
      }
      return new Lasso(List.copyOf(positions.keySet()), positions.getOrDefault(state, 0));
    }

    PeriodicSet where(IntPredicate test) {
      return PeriodicSet.fromLasso(prefix, states.size() - prefix, i -> test.test(states.get(i)));
    }

    /** The times at which the lasso is at the position. */
    PeriodicSet visits(int position) {
      return PeriodicSet.progression(position, position < prefix ? 0 : states.size() - prefix);
    }
  }

  private Decomposition() {}

  public static PeriodicRelation relation(UnaryAutomata automata, Budget budget) {
    List<Block> blocks = blocks(automata.rising(), Symbol.FIRST, Symbol.SECOND, budget);
    for (Block block : blocks(automata.falling(), Symbol.SECOND, Symbol.FIRST, budget)) {
      blocks.add(block.inverse());
    }
    return PeriodicRelation.of(blocks).simplified(budget);
  }

  /** The lengths of the runs from state 0, under one letter, that end in a state that passes. */
  public static PeriodicSet lengths(IntUnaryOperator next, IntPredicate test, Budget budget) {
    return Lasso.from(0, next, budget).where(test);
  }

  private static List<Block> blocks(
      UnaryAutomaton automaton, Symbol opening, Symbol closing, Budget budget) {
    IntUnaryOperator box = step(automaton, Symbol.BOX);
    IntUnaryOperator open = step(automaton, opening);
    IntUnaryOperator close = step(automaton, closing);
    Lasso values = Lasso.from(0, box, budget);
    Map<Integer, List<PeriodicSet>> byTarget = new LinkedHashMap<>();
    for (int position = 0; position < values.states().size(); position++) {
      int target = open.applyAsInt(values.states().get(position));
      byTarget.computeIfAbsent(target, unused -> new ArrayList<>()).add(values.visits(position));
    }
    List<Block> blocks = new ArrayList<>();
    byTarget.forEach(
        (target, visits) -> {
          PeriodicSet distances =
              Lasso.from(target, box, budget).where(state -> close.applyAsInt(state) != DEAD);
          blocks.add(
              new Block(PeriodicSet.unionOf(visits), PeriodicSet.ALL, Shifts.upward(distances)));
        });
    return blocks;
  }

  private static IntUnaryOperator step(UnaryAutomaton automaton, Symbol symbol) {
    int[] targets = new int[automaton.states()];
    Arrays.fill(targets, DEAD);
    for (Edge edge : automaton.edges()) {
      if (edge.symbol() == symbol) {
        targets[edge.from()] = edge.to();
      }
    }
    return state -> state == DEAD ? DEAD : targets[state];
  }
}
