package org.strobe.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.arith.Block;
import org.strobe.arith.Partition;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Edges;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.graph.Edge;
import org.strobe.graph.StateSet;
import org.strobe.machine.DataWord;
import org.strobe.strategy.SizeLimits;

/**
 * The subset construction on a plain OCA, in step with the paper's automaton for encodings, B_enc.
 *
 * <p>The result is deterministic and complete, has reachable states only, and no two that are
 * equivalent as tables. Exponential at worst.
 */
final class Determinisation extends LazyGraph<Determinisation.State> {
  /** B_enc's state is the way that the counter has gone since the last letter, or 0. */
  record State(StateSet subset, int direction) {}

  private final Eoca plain;
  private final List<String> symbols = new ArrayList<>(List.of(DataWord.UP, DataWord.DOWN));
  private final List<PeriodicSet> zones;
  private final Budget budget;

  private Determinisation(Eoca plain, List<String> alphabet, Budget budget) {
    super(plain.domain());
    this.plain = plain;
    this.budget = budget;
    symbols.addAll(alphabet);
    Set<PeriodicSet> guards = new LinkedHashSet<>();
    plain
        .graph()
        .outgoing()
        .forEach(edges -> edges.forEach(edge -> guards.add(GuardElimination.guardOf(edge))));
    zones = List.copyOf(Partition.of(PeriodicSet.ALL, List.copyOf(guards), budget).values());
  }

  /** Takes and gives an automaton in {@link UnitSteps} with threshold tests only. */
  static Eoca apply(Eoca plain, List<String> alphabet, Budget budget) {
    Determinisation subsets = new Determinisation(plain, alphabet, budget);
    Eoca minimal = Bisimulation.reduce(subsets.build(budget), budget);
    return subsets.completed(Bisimulation.reduce(withoutUselessStates(minimal, budget), budget));
  }

  @Override
  List<State> starts() {
    return List.of(new State(StateSet.of(plain.initial()), 0));
  }

  /** One edge for each zone, so that states can be compared edge by edge. The sink is left out. */
  @Override
  List<Edge> edgesOf(State state) {
    Map<String, List<Edge>> bySymbol = new LinkedHashMap<>();
    for (int index = 0; index < state.subset().size(); index++) {
      for (Edge edge : plain.edges(state.subset().get(index))) {
        if (amountOf(edge.letter()) * state.direction() >= 0) {
          bySymbol.computeIfAbsent(edge.letter(), unused -> new ArrayList<>()).add(edge);
        }
      }
    }
    List<Edge> edges = new ArrayList<>();
    bySymbol.forEach(
        (symbol, candidates) -> {
          for (PeriodicSet zone : zones) {
            budget.tick();
            List<Integer> targets =
                candidates.stream()
                    .filter(edge -> GuardElimination.guardOf(edge).contains(zone.min()))
                    .map(Edge::target)
                    .toList();
            if (!targets.isEmpty()) {
              addUnit(edges, symbol, zone, new State(StateSet.of(targets), amountOf(symbol)));
            }
          }
        });
    return edges;
  }

  @Override
  PeriodicSet acceptingAt(State state) {
    StateSet subset = state.subset();
    boolean accepts =
        state.direction() == 0
            && IntStream.range(0, subset.size())
                .anyMatch(i -> plain.accepting(subset.get(i)).isAll());
    return accepts ? PeriodicSet.ALL : PeriodicSet.NONE;
  }

  @Override
  String nameOf(State state) {
    return "d";
  }

  /** Unlike a full trim this keeps edges that never fire, which often make states equal. */
  private static Eoca withoutUselessStates(Eoca eoca, Budget budget) {
    UsefulValues useful = UsefulValues.of(eoca, budget);
    BitSet needed = new BitSet();
    eoca.initial().forEach(needed::set);
    for (int state = 0; state < eoca.size(); state++) {
      for (Edge edge : eoca.edges(state)) {
        budget.tick();
        needed.set(edge.target(), needed.get(edge.target()) || useful.needs(state, edge));
      }
    }
    EocaBuilder kept = new EocaBuilder(eoca.domain());
    for (int state = 0; state < eoca.size(); state++) {
      kept.addState(eoca.states().get(state), eoca.accepting(state));
      for (Edge edge : eoca.edges(state)) {
        if (needed.get(edge.target())) {
          kept.addEdge(state, edge.letter(), edge.relation(), edge.target());
        }
      }
    }
    return kept.build(eoca.initial());
  }

  /** Sends whatever has no edge to a sink, and names the states d0, d1 and so on. */
  private Eoca completed(Eoca partial) {
    int sink = partial.size();
    if ((sink + 1L) * symbols.size() > SizeLimits.AUTOMATON) {
      throw Eoca.tooLarge("a transition for each state and letter");
    }
    EocaBuilder complete = new EocaBuilder(partial.domain());
    for (int state = 0; state <= sink; state++) {
      budget.tick();
      boolean isSink = state == sink;
      complete.addState(
          isSink ? "sink" : "d" + state, isSink ? PeriodicSet.NONE : partial.accepting(state));
      Map<String, List<Edge>> given =
          Edges.merged(isSink ? List.of() : partial.edges(state)).stream()
              .collect(Collectors.groupingBy(Edge::letter));
      for (String symbol : symbols) {
        PeriodicSet missing = PeriodicSet.ALL;
        for (Edge edge : given.getOrDefault(symbol, List.of())) {
          complete.addEdge(state, symbol, edge.relation(), edge.target());
          missing = missing.minus(GuardElimination.guardOf(edge));
        }
        complete.addEdge(
            state, symbol, PeriodicRelation.of(Block.move(missing, amountOf(symbol))), sink);
      }
    }
    return complete.build(partial.initial().isEmpty() ? List.of(sink) : partial.initial());
  }
}
