package org.strobe.dfa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import org.strobe.arith.PeriodicSet;
import org.strobe.bdd.Ints;
import org.strobe.budget.Meter;

/**
 * An ultimately periodic word.
 *
 * @param letters for each position, the tracks that have a 1
 * @param loopStart the position from which the letters repeat for ever; at least one does
 */
public record Lasso(List<Set<Integer>> letters, int loopStart) {
  public Lasso {
    letters = List.copyOf(letters);
  }

  public static Set<Integer> letter(int... ones) {
    Set<Integer> letter = new TreeSet<>();
    for (int track : ones) {
      letter.add(track);
    }
    return letter;
  }

  public boolean endsInZeros() {
    return letters.subList(loopStart, letters.size()).stream().allMatch(Set::isEmpty);
  }

  /** The positions at which the track has a 1. */
  public PeriodicSet ones(int track) {
    return PeriodicSet.fromLasso(
        loopStart, letters.size() - loopStart, position -> letters.get(position).contains(track));
  }

  /** A short well-formed word that the automaton accepts; its sets are finite if they can be. */
  public static Optional<Lasso> acceptedBy(Dfa automaton, Meter meter) {
    Dfa dfa = Product.withNumbers(automaton, Track.NUMBER.among(automaton.tracks()), meter);
    return search(dfa, track -> true).or(() -> search(dfa, Track::isFinite));
  }

  /** Finds a word whose loop has 0s on the given tracks. */
  private static Optional<Lasso> search(Dfa dfa, IntPredicate zeroInLoop) {
    StateGraph loops = new StateGraph(dfa, zeroInLoop);
    BitSet goals = loops.lasting(dfa.accepting());
    StateGraph paths = new StateGraph(dfa, track -> false);
    int[] cameBy = new int[paths.size()];
    Arrays.fill(cameBy, Ints.ABSENT);
    cameBy[0] = -1;
    Ints queue = new Ints();
    queue.add(0);
    for (int i = 0; i < queue.size(); i++) {
      if (goals.get(queue.get(i))) {
        List<Set<Integer>> letters = lettersTo(dfa, queue.get(i), cameBy);
        return Optional.of(closed(letters, dfa, queue.get(i), loops, goals));
      }
      follow(dfa, paths, 2 * queue.get(i), cameBy, queue);
    }
    return Optional.empty();
  }

  /** Queues the new states behind an edge. Numbers try their 1 first, and sets their 0. */
  private static void follow(Dfa dfa, StateGraph graph, int edge, int[] cameBy, Ints queue) {
    int vertex = graph.target(edge);
    if (vertex < 0 || cameBy[vertex] != Ints.ABSENT) {
      return;
    }
    cameBy[vertex] = edge;
    if (vertex < dfa.states()) {
      queue.add(vertex);
    } else {
      int first = Track.of(dfa.diagram().track(vertex - dfa.states())) == Track.NUMBER ? 1 : 0;
      follow(dfa, graph, 2 * vertex + first, cameBy, queue);
      follow(dfa, graph, 2 * vertex + 1 - first, cameBy, queue);
    }
  }

  private static List<Set<Integer>> lettersTo(Dfa dfa, int state, int[] cameBy) {
    List<Set<Integer>> letters = new ArrayList<>();
    Set<Integer> ones = new TreeSet<>();
    for (int edge = cameBy[state]; edge >= 0; edge = cameBy[edge / 2]) {
      if (edge / 2 < dfa.states()) {
        letters.add(ones);
        ones = new TreeSet<>();
      } else if (edge % 2 == 1) {
        ones.add(dfa.diagram().track(edge / 2 - dfa.states()));
      }
    }
    Collections.reverse(letters);
    return letters;
  }

  /** Walks on among the lasting vertices until a state repeats. */
  private static Lasso closed(
      List<Set<Integer>> letters, Dfa dfa, int start, StateGraph graph, BitSet lasting) {
    Map<Integer, Integer> positions = new HashMap<>();
    int vertex = start;
    while (!positions.containsKey(vertex)) {
      positions.put(vertex, letters.size());
      Set<Integer> ones = new TreeSet<>();
      for (vertex = graph.target(2 * vertex); vertex >= dfa.states(); ) {
        int edge = 2 * vertex;
        if (!lasting.get(graph.target(edge))) {
          ones.add(dfa.diagram().track(vertex - dfa.states()));
          edge++;
        }
        vertex = graph.target(edge);
      }
      letters.add(ones);
    }
    return new Lasso(letters, positions.getOrDefault(vertex, 0));
  }
}
