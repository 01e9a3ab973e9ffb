package org.strobe.lint;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strobe.arith.Block;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.lint.Warning.Kind;
import org.strobe.machine.Automaton;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.reach.ValueAnalysis;
import org.strobe.strategy.AdviceStrategy;

/**
 * Finds what is almost surely a mistake in an automaton. Every warning is true; a guard or a set of
 * values that would be costly to work out is taken to allow everything, and so gives none.
 */
public final class Linter {

  private record Arc(int source, int target, boolean satisfiable, PeriodicRelation relation) {}

  private final Automaton automaton;
  private final GuardCache guardCache;
  private final Budget budget;
  private final IdentityHashMap<Formula, PeriodicRelation> guards = new IdentityHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  private Linter(Automaton automaton, GuardCache guardCache, Budget budget) {
    this.automaton = automaton;
    this.guardCache = guardCache;
    this.budget = budget;
  }

  /**
   * What follows from an earlier warning, such as the edges of an unreachable state, is left out.
   */
  public static List<Warning> of(Automaton automaton, GuardCache guardCache, Budget budget) {
    return new Linter(automaton, guardCache, budget).find();
  }

  private List<Warning> find() {
    List<Arc> arcs = arcs();
    BitSet connected = connected(arcs);
    List<PeriodicSet> reached = reachedValues(arcs);
    for (int state = connected.nextClearBit(0); state < reached.size(); ) {
      warn(Kind.UNREACHABLE_STATE, state);
      state = connected.nextClearBit(state + 1);
    }
    for (int index = 0; index < arcs.size(); index++) {
      Arc arc = arcs.get(index);
      PeriodicSet values = reached.get(arc.source());
      if (!arc.satisfiable()) {
        warn(Kind.UNSATISFIABLE_GUARD, index);
      } else if (connected.get(arc.source()) && !values.isEmpty() && !mayFire(arc, values)) {
        warn(Kind.NEVER_FIRES, index);
      }
    }
    return warnings;
  }

  private List<Arc> arcs() {
    List<Arc> arcs = new ArrayList<>();
    if (automaton instanceof StrongAutomaton strong) {
      for (StrongAutomaton.Transition step : strong.transitions()) {
        PeriodicRelation guard = meaning(step.guard());
        arcs.add(new Arc(step.source(), step.target(), !guard.blocks().isEmpty(), guard));
      }
    } else if (automaton instanceof Oca oca) {
      for (Oca.Transition move : oca.transitions()) {
        PeriodicSet guard = meaning(move.guard()).domain();
        PeriodicRelation relation = PeriodicRelation.of(Block.move(guard, move.amount()));
        arcs.add(new Arc(move.source(), move.target(), !guard.isEmpty(), relation));
      }
      for (int index = 0; index < oca.accepting().size(); index++) {
        if (meaning(oca.accepting().get(index).guard()).blocks().isEmpty()) {
          warn(Kind.UNSATISFIABLE_FINAL_GUARD, index);
        }
      }
    }
    return arcs;
  }

  private PeriodicRelation meaning(Formula guard) {
    budget.tick();
    return guards.computeIfAbsent(
        guard,
        unused ->
            ifCheap(
                AdviceStrategy.STATES_A_GUARD,
                small -> {
                  PeriodicRelation relation =
                      automaton instanceof Oca
                          ? PeriodicRelation.from(guardCache.set(guard, small))
                          : guardCache.relation(guard, small);
                  return relation.isEmpty() ? PeriodicRelation.NONE : relation;
                },
                PeriodicRelation.ALL));
  }

  private BitSet connected(List<Arc> arcs) {
    Map<Integer, List<Arc>> outgoing = arcs.stream().collect(Collectors.groupingBy(Arc::source));
    BitSet connected = new BitSet();
    Deque<Integer> pending = new ArrayDeque<>(automaton.initial());
    while (!pending.isEmpty()) {
      int state = pending.pop();
      if (!connected.get(state)) {
        connected.set(state);
        outgoing.getOrDefault(state, List.of()).forEach(arc -> pending.push(arc.target()));
      }
    }
    return connected;
  }

  private List<PeriodicSet> reachedValues(List<Arc> arcs) {
    int size = automaton.states().size();
    List<PeriodicSet> all = Collections.nCopies(size, PeriodicSet.ALL);
    if (arcs.size() > AdviceStrategy.TRANSITIONS_WITH_VALUES) {
      return all;
    }
    List<List<Edge>> edges = Stream.<List<Edge>>generate(ArrayList::new).limit(size).toList();
    arcs.forEach(
        arc -> edges.get(arc.source()).add(new Edge(Edge.SILENT, arc.relation(), arc.target())));
    ExplicitGraph graph = new ExplicitGraph(automaton.initial(), edges, all);
    return ifCheap(
        AdviceStrategy.STATES_FOR_VALUES,
        small -> ValueAnalysis.reachable(graph, AdviceStrategy.STEPS_FOR_VALUES, small).orElse(all),
        all);
  }

  private boolean mayFire(Arc arc, PeriodicSet values) {
    return values.isAll() || ifCheap(0, unused -> !arc.relation().image(values).isEmpty(), true);
  }

  private <T> T ifCheap(long states, Function<Budget, T> work, T otherwise) {
    Outcome<T> outcome = Outcome.evenIfStopped(() -> work.apply(budget.narrowedTo(states)));
    // The narrowed budget also stops when the whole job does, and that must not be swallowed.
    budget.check();
    return outcome.orElse(otherwise);
  }

  private void warn(Kind kind, int index) {
    warnings.add(new Warning(automaton, kind, index));
  }
}
