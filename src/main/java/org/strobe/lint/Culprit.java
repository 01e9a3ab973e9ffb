package org.strobe.lint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.arith.Block;
import org.strobe.arith.Checked;
import org.strobe.arith.Effort;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Outcome;
import org.strobe.formula.Formula;
import org.strobe.graph.Domain;
import org.strobe.graph.Edge;
import org.strobe.graph.ExplicitGraph;
import org.strobe.machine.Automaton;
import org.strobe.machine.Oca;
import org.strobe.machine.StrongAutomaton;
import org.strobe.mso.GuardCache;
import org.strobe.reach.ValueAnalysis;
import org.strobe.strategy.AdviceStrategy;
import org.strobe.strategy.FormulaStrategy;

/**
 * The part of an automaton that most likely keeps a job from a result.
 *
 * @param index among the automaton's transitions, or its accepting entries for {@link
 *     Kind#FINAL_GUARD}
 */
public record Culprit(Automaton automaton, Kind kind, int index) {
  /** What is wrong there. */
  public enum Kind {
    /** The job ended while it compiled this guard. */
    GUARD,
    FINAL_GUARD,
    /** The values that it leads to follow no pattern, or it has the longest period of all. */
    TRANSITION
  }

  /** Takes some tens of milliseconds of its own, as the job's budget may be spent. */
  public static Optional<Culprit> among(
      List<Automaton> automata, GuardCache guardCache, Budget ended) {
    Optional<Culprit> guard =
        ended
            .unfinished()
            .flatMap(
                formula -> automata.stream().flatMap(each -> withGuard(each, formula)).findFirst());
    if (guard.isPresent()) {
      return guard;
    }
    return Outcome.evenIfStopped(
            () ->
                byValues(
                    automata,
                    guardCache,
                    Budget.of(
                        Optional.of(AdviceStrategy.TIME_FOR_A_CULPRIT), Budget.DEFAULT_MAX_STATES)))
        .orElse(Optional.empty());
  }

  private static Stream<Culprit> withGuard(Automaton automaton, Object formula) {
    Set<Object> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
    wanted.add(formula);
    List<Formula> guards =
        automaton instanceof Oca oca
            ? oca.transitions().stream().map(Oca.Transition::guard).toList()
            : ((StrongAutomaton) automaton)
                .transitions().stream().map(StrongAutomaton.Transition::guard).toList();
    List<Formula> last =
        automaton instanceof Oca oca
            ? oca.accepting().stream().map(Oca.Accepting::guard).toList()
            : List.of();
    return Stream.concat(
        IntStream.range(0, guards.size())
            .filter(index -> wanted.contains(guards.get(index)))
            .mapToObj(index -> new Culprit(automaton, Kind.GUARD, index)),
        IntStream.range(0, last.size())
            .filter(index -> wanted.contains(last.get(index)))
            .mapToObj(index -> new Culprit(automaton, Kind.FINAL_GUARD, index)));
  }

  /**
   * An automaton that is irregular by itself comes first. Else periods clash between automata, and
   * the longest is named.
   */
  private static Optional<Culprit> byValues(
      List<Automaton> automata, GuardCache guardCache, Budget budget) {
    Optional<Culprit> culprit = Optional.empty();
    long longest = FormulaStrategy.LARGE_CONSTANT;
    for (Automaton automaton : automata) {
      List<Linter.Arc> arcs = Linter.arcsOf(automaton, guardCache, budget);
      Optional<String> irregular =
          arcs.size() > AdviceStrategy.TRANSITIONS_WITH_VALUES
              ? Optional.empty()
              : Effort.within(
                      AdviceStrategy.PIECES_FOR_A_CULPRIT,
                      () ->
                          ValueAnalysis.mostIrregularLetter(
                              graphOf(automaton, arcs), AdviceStrategy.STEPS_FOR_VALUES, budget))
                  .orElse(Optional.empty());
      if (irregular.isPresent()) {
        return Optional.of(
            new Culprit(automaton, Kind.TRANSITION, Integer.parseInt(irregular.get())));
      }
      for (int index = 0; index < arcs.size(); index++) {
        long period = period(arcs.get(index).pairs());
        if (period > longest) {
          longest = period;
          culprit = Optional.of(new Culprit(automaton, Kind.TRANSITION, index));
        }
      }
    }
    return culprit;
  }

  /**
   * Each edge reads the index of its transition. Those with transient letters alone keep the value.
   */
  private static ExplicitGraph graphOf(Automaton automaton, List<Linter.Arc> arcs) {
    int size = automaton.states().size();
    List<List<Edge>> edges = Stream.<List<Edge>>generate(ArrayList::new).limit(size).toList();
    for (int index = 0; index < arcs.size(); index++) {
      Linter.Arc arc = arcs.get(index);
      boolean keeps =
          !arc.letters().isEmpty()
              && arc.letters().stream().allMatch(automaton.domain()::isTransient);
      edges
          .get(arc.source())
          .add(
              new Edge(
                  String.valueOf(index),
                  keeps ? PeriodicRelation.IDENTITY : arc.pairs(),
                  arc.target()));
    }
    Domain lasting = new Domain(automaton.domain().lowest(), Set.of(), Optional.empty());
    return new ExplicitGraph(
        automaton.initial(), edges, Collections.nCopies(size, PeriodicSet.NONE), lasting);
  }

  /** A factor counts as longer than any period, and a step as one of its size. */
  private static long period(PairSet pairs) {
    if (!(pairs instanceof PeriodicRelation relation)) {
      return Checked.UNBOUNDED;
    }
    long period = 1;
    for (Block block : relation.blocks()) {
      period = Math.max(period, block.shifts().isSingle() ? Math.abs(block.shifts().min()) : 1);
      for (PeriodicSet set : List.of(block.from(), block.to(), block.shifts().up())) {
        period =
            set.stretches().stream()
                .mapToLong(PeriodicSet.Stretch::period)
                .reduce(period, Math::max);
      }
    }
    return period;
  }
}
