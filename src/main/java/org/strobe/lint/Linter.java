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
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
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

  /** A transition with its pairs, or with all where its guard is costly. */
  record Arc(int source, int target, boolean satisfiable, PairSet pairs, List<String> letters) {}

  private final Automaton automaton;
  private final GuardCache guardCache;
  private final Budget budget;
  private final IdentityHashMap<Formula, PairSet> guards = new IdentityHashMap<>();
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

  static List<Arc> arcsOf(Automaton automaton, GuardCache guardCache, Budget budget) {
    return new Linter(automaton, guardCache, budget).arcs();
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
        PairSet guard = meaning(step.guard());
        arcs.add(new Arc(step.source(), step.target(), !guard.hasNoParts(), guard, step.letters()));
      }
    } else if (automaton instanceof Oca oca) {
      for (Oca.Transition move : oca.transitions()) {
        PeriodicSet guard = meaning(move.guard()).preimage(PeriodicSet.ALL);
        PeriodicRelation relation =
            PeriodicRelation.of(move.move().from(guard, automaton.domain().lowest()));
        arcs.add(new Arc(move.source(), move.target(), !guard.isEmpty(), relation, move.letters()));
      }
      for (int index = 0; index < oca.accepting().size(); index++) {
        if (meaning(oca.accepting().get(index).guard()).hasNoParts()) {
          warn(Kind.UNSATISFIABLE_FINAL_GUARD, index);
        }
      }
    }
    return arcs;
  }

  private PairSet meaning(Formula guard) {
    budget.tick();
    return guards.computeIfAbsent(
        guard,
        unused ->
            ifCheap(
                AdviceStrategy.STATES_A_GUARD,
                small -> {
                  PairSet relation =
                      automaton instanceof Oca
                          ? PeriodicRelation.from(guardCache.set(guard, small))
                          : guardCache.pairs(guard, small);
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
    if (arcs.size() > AdviceStrategy.TRANSITIONS_WITH_VALUES
        || arcs.stream().allMatch(arc -> arc.pairs().ignoresPrevious())) {
      return all;
    }
    List<List<Edge>> edges = Stream.<List<Edge>>generate(ArrayList::new).limit(size).toList();
    Domain domain = automaton.domain();
    for (Arc arc : arcs) {
      // Letters matter only in whether they are transient.
      List<String> forgotten = arc.letters().stream().filter(domain::isTransient).toList();
      if (!forgotten.isEmpty()) {
        edges.get(arc.source()).add(new Edge(forgotten.get(0), arc.pairs(), arc.target()));
      }
      if (forgotten.isEmpty() || forgotten.size() < arc.letters().size()) {
        edges.get(arc.source()).add(new Edge(Edge.SILENT, arc.pairs(), arc.target()));
      }
    }
    ExplicitGraph graph = new ExplicitGraph(automaton.initial(), edges, all, domain);
    return ifCheap(
        AdviceStrategy.STATES_FOR_VALUES,
        small -> ValueAnalysis.reachable(graph, AdviceStrategy.STEPS_FOR_VALUES, small).orElse(all),
        all);
  }

  private boolean mayFire(Arc arc, PeriodicSet values) {
    return values.isAll() || ifCheap(0, unused -> !arc.pairs().image(values).isEmpty(), true);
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
