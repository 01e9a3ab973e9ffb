package org.strobe.spec.resolve;

import dk.brics.automaton.State;
import dk.brics.automaton.Transition;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.machine.StrongAutomaton;
import org.strobe.source.Span;
import org.strobe.source.Spans;
import org.strobe.spec.resolve.PatternReader.Atom;

/**
 * Turns the positions of a pattern into a strong automaton, merging those with the same future.
 *
 * <p>dk.brics does the merging. A character stands for an atom together with its rank among the
 * equal atoms that leave one state. That makes the automaton deterministic as it is, so minimising
 * never builds subsets, and dropping the ranks again keeps the language.
 */
final class PositionAutomaton {
  /**
   * Past this many states times characters, or this many states, minimising costs too much and is
   * left out. Saved monitor states name the resulting states, so neither number may change.
   */
  private static final int LARGEST_TABLE = 50_000;

  private static final int MOST_STATES = 1_000;

  private record Edge(Atom atom, int target) {}

  private final List<List<Edge>> edges = new ArrayList<>();
  private final Set<Integer> accepting;

  /** Position 0 is the start; entering any other reads its atom. */
  PositionAutomaton(List<Atom> atomAt, List<Set<Integer>> follow, Set<Integer> accepting) {
    for (Set<Integer> targets : follow) {
      edges.add(
          targets.stream()
              .map(target -> new Edge(atomAt.get(target), target))
              .filter(edge -> !edge.atom().letters().isEmpty())
              .toList());
    }
    this.accepting = accepting;
  }

  /** Numbers the states in the order of a search from the start, the same on every run. */
  Declaration declare(String name, Span span, Domain domain) {
    int[] block = blocks();
    Map<Integer, Integer> stateOfBlock = new HashMap<>(Map.of(block[0], 0));
    List<Integer> positions = new ArrayList<>(List.of(0));
    List<String> states = new ArrayList<>();
    List<Integer> finals = new ArrayList<>();
    List<StrongAutomaton.Transition> transitions = new ArrayList<>();
    Spans spans = new Spans(span.source());
    for (int state = 0; state < positions.size(); state++) {
      states.add("q" + state);
      if (accepting.contains(positions.get(state))) {
        finals.add(state);
      }
      for (Edge edge : edges.get(positions.get(state))) {
        if (block[edge.target()] >= 0) {
          if (stateOfBlock.putIfAbsent(block[edge.target()], positions.size()) == null) {
            positions.add(edge.target());
          }
          int target = Objects.requireNonNull(stateOfBlock.get(block[edge.target()]));
          Atom atom = edge.atom();
          transitions.add(
              new StrongAutomaton.Transition(state, target, atom.letters(), atom.guard()));
          spans.add(atom.span().start(), atom.span().end());
        }
      }
    }
    StrongAutomaton automaton =
        new StrongAutomaton(name, states, List.of(0), finals, transitions, domain, true);
    List<Span> nowhere = Collections.nCopies(states.size(), span);
    return new Declaration(automaton, span, nowhere, spans, spans, List.of(), List.of());
  }

  /** For each position a number that it shares with those it merges with, or -1 if it is dead. */
  private int[] blocks() {
    IdentityHashMap<Formula, Integer> guards = new IdentityHashMap<>();
    Map<List<Object>, Character> characters = new HashMap<>();
    List<List<Character>> labels = new ArrayList<>();
    for (List<Edge> leaving : edges) {
      Map<List<Object>, Integer> ranks = new HashMap<>();
      List<Character> row = new ArrayList<>();
      for (Edge edge : leaving) {
        int guard = guards.computeIfAbsent(edge.atom().guard(), added -> guards.size());
        List<Object> atom = List.of(edge.atom().letters(), guard);
        List<Object> ranked = List.of(atom, ranks.merge(atom, 1, Integer::sum));
        row.add(characters.computeIfAbsent(ranked, added -> (char) characters.size()));
        if (edges.size() > MOST_STATES || edges.size() * characters.size() > LARGEST_TABLE) {
          return IntStream.range(0, edges.size()).toArray();
        }
      }
      labels.add(row);
    }
    return blocksOf(minimal(labels), labels);
  }

  private State minimal(List<List<Character>> labels) {
    List<State> states = Stream.generate(State::new).limit(edges.size()).toList();
    for (int position = 0; position < edges.size(); position++) {
      states.get(position).setAccept(accepting.contains(position));
      for (int i = 0; i < edges.get(position).size(); i++) {
        State target = states.get(edges.get(position).get(i).target());
        states.get(position).addTransition(new Transition(labels.get(position).get(i), target));
      }
    }
    dk.brics.automaton.Automaton automaton = new dk.brics.automaton.Automaton();
    automaton.setInitialState(states.get(0));
    automaton.minimize();
    return automaton.getInitialState();
  }

  /** Walks the positions and the minimal automaton side by side. */
  private int[] blocksOf(State start, List<List<Character>> labels) {
    int[] block = new int[edges.size()];
    Arrays.fill(block, -1);
    block[0] = 0;
    IdentityHashMap<State, Integer> firstPosition = new IdentityHashMap<>();
    firstPosition.put(start, 0);
    Queue<Map.Entry<Integer, State>> queue = new ArrayDeque<>(List.of(Map.entry(0, start)));
    while (!queue.isEmpty()) {
      Map.Entry<Integer, State> pair = queue.remove();
      for (int i = 0; i < edges.get(pair.getKey()).size(); i++) {
        int target = edges.get(pair.getKey()).get(i).target();
        State image = pair.getValue().step(labels.get(pair.getKey()).get(i));
        if (image != null && block[target] < 0) {
          block[target] = firstPosition.computeIfAbsent(image, added -> target);
          queue.add(Map.entry(target, image));
        }
      }
    }
    return block;
  }
}
