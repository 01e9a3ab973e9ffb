package org.strobe.monitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.graph.Edge;

/** An eOCA with no silent moves, laid out for finding the moves of a state on a letter. */
final class MoveTable {
  private static final Arc[] NO_MOVES = {};

  /** Enabled at its pairs, if the target is {@code live} at the x that follows. */
  record Arc(PairSet pairs, PeriodicSet live, int target) {}

  private final Eoca eoca;
  private final List<PeriodicSet> live;
  private final ActiveStates noRuns = new ActiveStates(this);
  private final ActiveStates[] runIn;
  private final int[][] letters;
  private final Arc[][][] moves;
  private final Map<String, Integer> stateOfName = new HashMap<>();

  /** {@code live} gives, for each state, the values at which runs may enter it. */
  MoveTable(Eoca eoca, List<PeriodicSet> live, Map<String, Integer> letterNumbers, Budget budget) {
    this.eoca = eoca;
    this.live = live;
    runIn = new ActiveStates[eoca.size()];
    letters = new int[eoca.size()][];
    moves = new Arc[eoca.size()][][];
    for (int state = 0; state < eoca.size(); state++) {
      SortedMap<Integer, List<Arc>> byLetter = new TreeMap<>();
      for (Edge edge : eoca.edges(state)) {
        budget.tick();
        Integer letter = letterNumbers.get(edge.letter());
        if (letter != null && !live.get(edge.target()).isEmpty()) {
          byLetter
              .computeIfAbsent(letter, first -> new ArrayList<>())
              .add(new Arc(edge.pairs(), live.get(edge.target()), edge.target()));
        }
      }
      letters[state] = byLetter.keySet().stream().mapToInt(Integer::intValue).toArray();
      moves[state] =
          byLetter.values().stream().map(list -> list.toArray(NO_MOVES)).toArray(Arc[][]::new);
      stateOfName.put(eoca.states().get(state), state);
      runIn[state] = new ActiveStates(this, state);
    }
  }

  Eoca eoca() {
    return eoca;
  }

  ActiveStates noRuns() {
    return noRuns;
  }

  ActiveStates runIn(int state) {
    return runIn[state];
  }

  ActiveStates runsIn(List<Integer> states) {
    return states.size() == 1
        ? runIn[states.get(0)]
        : new ActiveStates(this, states.stream().mapToInt(Integer::intValue).toArray());
  }

  boolean isLive(int state, long value) {
    return live.get(state).contains(value);
  }

  Optional<Integer> state(String name) {
    return Optional.ofNullable(stateOfName.get(name));
  }

  /** The letters on which the state has moves, in rising order. */
  int[] letters(int state) {
    return letters[state];
  }

  Arc[] moves(int state, int letter) {
    int index = Arrays.binarySearch(letters[state], letter);
    return index < 0 ? NO_MOVES : moves[state][index];
  }
}
