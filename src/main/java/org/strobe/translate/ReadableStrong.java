package org.strobe.translate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.strobe.arith.Block;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Shifts;
import org.strobe.budget.Budget;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.eoca.FreshNames;
import org.strobe.formula.Formula;
import org.strobe.graph.Edge;
import org.strobe.machine.StrongAutomaton;
import org.strobe.phrase.RelationFormula;
import org.strobe.scaled.PairSets;

/**
 * Writes a straight eOCA as a strong automaton with short quantifier-free guards.
 *
 * <p>A guard need only be right for the values that its source is reached with, and a step need not
 * keep out values from which nothing is accepted. Where a state accepts some of its values but not
 * all, its entries are repeated into one more, final state.
 */
final class ReadableStrong {
  private record Situation(PeriodicSet values, PairSet pairs, PeriodicSet live) {}

  private record Arrow(int source, int target, Formula guard) {}

  private final Eoca eoca;
  private final Budget budget;
  private final List<PeriodicSet> reached;
  private final List<PeriodicSet> live;
  private final Map<Situation, List<Block>> blocks = new HashMap<>();
  private final Map<Situation, Formula> guards = new HashMap<>();

  private ReadableStrong(Eoca eoca, Budget budget) {
    this.eoca = eoca;
    this.budget = budget;
    reached = UsefulValues.reachedIn(eoca, budget);
    live = UsefulValues.liveIn(loosened(), budget);
  }

  static StrongAutomaton apply(Eoca eoca, String name, Budget budget) {
    Eoca plain =
        AlikeStates.merged(
            withPlainFinalStates(eoca, UsefulValues.reachedIn(eoca, budget), budget), budget);
    ReadableStrong writer = new ReadableStrong(plain, budget);
    Map<Arrow, List<String>> arrows = new LinkedHashMap<>();
    for (int state = 0; state < plain.size(); state++) {
      for (Edge edge : plain.edges(state)) {
        budget.tick();
        arrows
            .computeIfAbsent(
                new Arrow(state, edge.target(), writer.guard(state, edge)),
                unused -> new ArrayList<>())
            .add(edge.letter());
      }
    }
    List<StrongAutomaton.Transition> transitions = new ArrayList<>();
    arrows.forEach(
        (arrow, letters) ->
            transitions.add(
                new StrongAutomaton.Transition(arrow.source, arrow.target, letters, arrow.guard)));
    List<Integer> accepting =
        IntStream.range(0, plain.size()).filter(s -> plain.accepting(s).isAll()).boxed().toList();
    return new StrongAutomaton(
        name, plain.states(), plain.initial(), accepting, transitions, eoca.domain(), false);
  }

  private Formula guard(int state, Edge edge) {
    PeriodicSet mattering =
        eoca.domain().isTransient(edge.letter()) ? PeriodicSet.ALL : live.get(edge.target());
    long lowest = eoca.domain().lowest();
    return guards.computeIfAbsent(
        new Situation(reached.get(state), edge.pairs(), mattering),
        here ->
            edge.pairs() instanceof PeriodicRelation relation
                ? RelationFormula.of(
                    blocks(state, relation).stream()
                        .map(block -> RelationFormula.withoutIdleTest(block, mattering))
                        .toList(),
                    here.values(),
                    lowest,
                    budget)
                : RelationFormula.of(edge.pairs(), lowest, budget));
  }

  private List<Block> blocks(int state, PeriodicRelation relation) {
    return blocks.computeIfAbsent(
        new Situation(reached.get(state), relation, PeriodicSet.ALL),
        here -> RelationFormula.blocksGiven(here.values(), relation, budget));
  }

  /** The automaton with all that its guards may allow, also from values that no run has. */
  private Eoca loosened() {
    EocaBuilder loose = new EocaBuilder(eoca.domain());
    for (int state = 0; state < eoca.size(); state++) {
      loose.addState(eoca.states().get(state), eoca.accepting(state));
      for (Edge edge : eoca.edges(state)) {
        PairSet pairs = edge.pairs();
        if (pairs instanceof PeriodicRelation relation) {
          List<Block> allowed = new ArrayList<>(blocks(state, relation));
          if (allowed.size() == 2) {
            allowed.add(new Block(reached.get(state).complement(), PeriodicSet.ALL, Shifts.ALL));
          }
          pairs = PeriodicRelation.of(allowed);
        }
        loose.addEdge(state, edge.letter(), pairs, edge.target());
      }
    }
    return loose.build(eoca.initial());
  }

  private static Eoca withPlainFinalStates(Eoca eoca, List<PeriodicSet> reached, Budget budget) {
    EocaBuilder plain = new EocaBuilder(eoca.domain());
    List<Integer> initial = new ArrayList<>(eoca.initial());
    BitSet partly = new BitSet();
    for (int state = 0; state < eoca.size(); state++) {
      boolean always = eoca.accepting(state).containsAll(reached.get(state));
      plain.addState(eoca.states().get(state), always ? PeriodicSet.ALL : PeriodicSet.NONE);
      partly.set(state, !always && !eoca.accepting(state).isEmpty());
    }
    int end =
        plain.addState(new FreshNames(Set.copyOf(eoca.states())).fresh("end"), PeriodicSet.ALL);
    for (int state = 0; state < eoca.size(); state++) {
      for (Edge edge : eoca.edges(state)) {
        plain.addEdge(state, edge.letter(), edge.pairs(), edge.target());
        if (partly.get(edge.target())) {
          PeriodicSet accepting = eoca.accepting(edge.target());
          PeriodicRelation ending =
              eoca.domain().isTransient(edge.letter())
                  ? PeriodicRelation.from(accepting)
                  : PeriodicRelation.to(accepting);
          plain.addEdge(
              state, edge.letter(), PairSets.intersect(edge.pairs(), ending, budget), end);
        }
      }
    }
    if (initial.stream()
        .anyMatch(
            state -> partly.get(state) && eoca.accepting(state).contains(eoca.domain().start()))) {
      initial.add(end);
    }
    return UsefulValues.trim(plain.build(initial), budget);
  }
}
