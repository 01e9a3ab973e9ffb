package org.strobe.replay;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.formula.DirectEvaluation;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.graph.Numbering;
import org.strobe.machine.Automaton;
import org.strobe.machine.DataWord;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.reach.ValueAnalysis;
import org.strobe.strategy.WitnessStrategy;

/**
 * Runs events on an automaton as it was written. Guards without quantifiers are evaluated, not
 * compiled, and silent moves are searched from the one value at hand, not closed.
 */
final class LiteralRun {

  private final GuardCache guardCache;
  private final Domain domain;
  private final Budget budget;

  private LiteralRun(Domain domain, GuardCache guardCache, Budget budget) {
    this.domain = domain;
    this.guardCache = guardCache;
    this.budget = budget;
  }

  /** How a set of states moves on. */
  private interface Stepper {
    Set<Integer> after(Set<Integer> states, long previous, DataWord.Event event);

    boolean accepts(Set<Integer> states, long value);
  }

  /** Nothing if the automaton accepts. */
  static Optional<Rejection> of(
      Automaton automaton, List<DataWord.Event> events, GuardCache guardCache, Budget budget) {
    LiteralRun run = new LiteralRun(automaton.domain(), guardCache, budget);
    Stepper stepper =
        automaton instanceof Oca oca
            ? run.new OcaStepper(oca)
            : run.new StrongStepper((StrongAutomaton) automaton);
    Set<Integer> states = new TreeSet<>(automaton.initial());
    long value = 0;
    int read = 0;
    for (DataWord.Event event : events) {
      Set<Integer> next =
          event.value() < run.domain.lowest()
              ? Set.of()
              : stepper.after(
                  states,
                  value,
                  new DataWord.Event(run.domain.readAs(event.letter()), event.value()));
      if (next.isEmpty()) {
        break;
      }
      states = next;
      value = run.domain.isTransient(event.letter()) ? value : event.value();
      read++;
    }
    if (read == events.size() && stepper.accepts(states, value)) {
      return Optional.empty();
    }
    List<String> names = states.stream().map(automaton.states()::get).toList();
    Optional<DataWord.Event> stuckAt = events.stream().skip(read).findFirst();
    return Optional.of(new Rejection(automaton, BigInteger.valueOf(read), names, value, stuckAt));
  }

  private final class StrongStepper implements Stepper {
    private final StrongAutomaton strong;
    private final Map<Integer, List<StrongAutomaton.Transition>> outgoing;

    StrongStepper(StrongAutomaton strong) {
      this.strong = strong;
      this.outgoing =
          strong.transitions().stream()
              .collect(Collectors.groupingBy(StrongAutomaton.Transition::source));
    }

    @Override
    public Set<Integer> after(Set<Integer> states, long previous, DataWord.Event event) {
      Set<Integer> next = new TreeSet<>();
      IdentityHashMap<Formula, Boolean> truths = new IdentityHashMap<>();
      for (int state : states) {
        for (StrongAutomaton.Transition transition : outgoing.getOrDefault(state, List.of())) {
          budget.tick();
          if (transition.letters().contains(event.letter())
              && truths.computeIfAbsent(
                  transition.guard(), guard -> holds(guard, previous, event.value()))) {
            next.add(transition.target());
          }
        }
      }
      return next;
    }

    @Override
    public boolean accepts(Set<Integer> states, long value) {
      return strong.accepting().stream().anyMatch(states::contains);
    }
  }

  private final class OcaStepper implements Stepper {
    private final Oca oca;
    private final Map<Integer, List<Oca.Transition>> outgoing;

    OcaStepper(Oca oca) {
      this.oca = oca;
      this.outgoing =
          oca.transitions().stream().collect(Collectors.groupingBy(Oca.Transition::source));
    }

    @Override
    public Set<Integer> after(Set<Integer> states, long previous, DataWord.Event event) {
      Set<Integer> next = new TreeSet<>();
      silently(states, previous)
          .forEach(
              (state, values) -> {
                for (Oca.Transition move : outgoing.getOrDefault(state, List.of())) {
                  budget.tick();
                  if (move.letters().contains(event.letter())
                      && leadsTo(move, values, event.value())) {
                    next.add(move.target());
                  }
                }
              });
      return next;
    }

    @Override
    public boolean accepts(Set<Integer> states, long value) {
      Map<Integer, PeriodicSet> reached = silently(states, value);
      return oca.accepting().stream()
          .filter(accepting -> reached.containsKey(accepting.state()))
          .anyMatch(
              accepting ->
                  guardCache
                      .set(accepting.guard(), budget)
                      .meets(reached.getOrDefault(accepting.state(), PeriodicSet.NONE)));
    }

    private boolean leadsTo(Oca.Transition transition, PeriodicSet values, long value) {
      if (!transition.move().isFixed()) {
        return relationOf(transition).preimage(PeriodicSet.of(distance(value))).meets(values);
      }
      long before = Checked.add(value, -transition.move().least());
      return values.contains(distance(before)) && holds(transition.guard(), before, before);
    }

    /** The values with which silent moves reach each state, as distances from the lowest. */
    private Map<Integer, PeriodicSet> silently(Set<Integer> states, long value) {
      int start = -1;
      Numbering<Integer> region = new Numbering<>();
      region.of(start);
      PeriodicRelation entry = PeriodicRelation.to(PeriodicSet.of(distance(value)));
      List<List<Edge>> edges = new ArrayList<>();
      edges.add(states.stream().map(s -> new Edge(Edge.SILENT, entry, region.of(s))).toList());
      while (edges.size() < region.size()) {
        edges.add(
            outgoing.getOrDefault(region.get(edges.size()), List.of()).stream()
                .filter(Oca.Transition::isSilent)
                .map(move -> new Edge(Edge.SILENT, relationOf(move), region.of(move.target())))
                .toList());
      }
      List<PeriodicSet> none = Collections.nCopies(edges.size(), PeriodicSet.NONE);
      List<PeriodicSet> values =
          ValueAnalysis.reachable(
                  new ExplicitGraph(List.of(0), edges, none),
                  WitnessStrategy.STEPS_FOR_SILENT_MOVES,
                  budget)
              .orRaise();
      Map<Integer, PeriodicSet> reached = new HashMap<>();
      IntStream.range(1, region.size()).forEach(at -> reached.put(region.get(at), values.get(at)));
      return reached;
    }

    private PeriodicRelation relationOf(Oca.Transition move) {
      return PeriodicRelation.of(
          move.move().from(guardCache.set(move.guard(), budget), domain.lowest()));
    }
  }

  private boolean holds(Formula guard, long value, long next) {
    return DirectEvaluation.holds(guard, value, next, budget)
        .orElseGet(() -> guardCache.pairs(guard, budget).contains(distance(value), distance(next)));
  }

  private long distance(long value) {
    return value - domain.lowest();
  }
}
