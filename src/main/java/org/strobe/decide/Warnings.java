package org.strobe.decide;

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
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.decide.Warning.Kind;
import org.strobe.machine.Automaton;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.Formula;
import org.strobe.reach.Edge;
import org.strobe.reach.ExplicitGraph;
import org.strobe.reach.ValueAnalysis;
import org.strobe.translate.Compilation;

/**
 * Finds what is almost surely a mistake in an automaton. Every warning is true; a guard or a set of
 * values that would be costly to work out is taken to allow everything, and so gives none.
 */
public final class Warnings {
  private static final int MAX_TRANSITIONS_WITH_VALUES = 3_000;
  private static final long STATES_A_GUARD = 2_000;
  private static final long STATES_FOR_VALUES = 50_000;
  private static final long EFFORT = 4_000;

  private record Arc(int source, int target, boolean satisfiable, Relation relation) {}

  private final Automaton automaton;
  private final Compilation compilation;
  private final Budget budget;
  private final IdentityHashMap<Formula, Relation> guards = new IdentityHashMap<>();
  private final List<Warning> warnings = new ArrayList<>();

  private Warnings(Automaton automaton, Compilation compilation, Budget budget) {
    this.automaton = automaton;
    this.compilation = compilation;
    this.budget = budget;
  }

  /**
   * What follows from an earlier warning, such as the edges of an unreachable state, is left out.
   */
  public static List<Warning> of(Automaton automaton, Compilation compilation, Budget budget) {
    return new Warnings(automaton, compilation, budget).find();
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
        Relation guard = meaning(step.guard());
        arcs.add(new Arc(step.source(), step.target(), !guard.blocks().isEmpty(), guard));
      }
    } else if (automaton instanceof Oca oca) {
      for (Oca.Transition move : oca.transitions()) {
        PeriodicSet guard = meaning(move.guard()).domain();
        Relation relation = Relation.of(Block.move(guard, move.amount()));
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

  private Relation meaning(Formula guard) {
    budget.tick();
    return guards.computeIfAbsent(
        guard,
        unused ->
            ifCheap(
                STATES_A_GUARD,
                small -> {
                  Relation relation =
                      automaton instanceof Oca
                          ? Relation.from(compilation.set(guard, small))
                          : compilation.relation(guard, small);
                  return relation.isEmpty() ? Relation.NONE : relation;
                },
                Relation.ALL));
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
    if (arcs.size() > MAX_TRANSITIONS_WITH_VALUES) {
      return all;
    }
    List<List<Edge>> edges = Stream.<List<Edge>>generate(ArrayList::new).limit(size).toList();
    arcs.forEach(
        arc -> edges.get(arc.source()).add(new Edge(Edge.SILENT, arc.relation(), arc.target())));
    ExplicitGraph graph = new ExplicitGraph(automaton.initial(), edges, all);
    return ifCheap(
        STATES_FOR_VALUES, small -> ValueAnalysis.reachable(graph, EFFORT, small).orElse(all), all);
  }

  private boolean mayFire(Arc arc, PeriodicSet values) {
    return values.isAll() || ifCheap(0, unused -> !arc.relation().image(values).isEmpty(), true);
  }

  private <T> T ifCheap(long states, Function<Budget, T> work, T otherwise) {
    try {
      return work.apply(budget.narrowedTo(states));
    } catch (LimitException tooCostly) {
      budget.check();
      return otherwise;
    }
  }

  private void warn(Kind kind, int index) {
    warnings.add(new Warning(automaton, kind, index));
  }
}
