package org.strobe.prove;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.formula.Formula;
import org.strobe.formula.Term;
import org.strobe.graph.Edge;
import org.strobe.graph.Numbering;
import org.strobe.graph.StateSet;
import org.strobe.phrase.SetFormula;
import org.strobe.product.BooleanProduct;
import org.strobe.product.MergedAutomata;
import org.strobe.proof.CaseProof;
import org.strobe.proof.Combinations;

/**
 * Says an invariant of a product in the states of the automata as they were written. A merged state
 * becomes an alternative of its members. What merging and simulation cut off becomes a line too.
 */
final class InvariantLines {
  private final List<CaseProof.Place> places;
  private final Eoca all;
  private final MergedAutomata merged;
  private final Budget budget;
  private final Map<Integer, List<CaseProof.Place>> rejecting = new HashMap<>();
  private final Map<StateSet, List<CaseProof.Line>> byRuns = new HashMap<>();

  /**
   * Each state of {@code all} has its place, and those from {@code firstRejecting} on must reject.
   */
  InvariantLines(
      Eoca all,
      List<CaseProof.Place> places,
      int firstRejecting,
      MergedAutomata merged,
      Budget budget) {
    this.all = all;
    this.places = places;
    this.merged = merged;
    this.budget = budget;
    for (int state = firstRejecting; state < all.size(); state++) {
      rejecting
          .computeIfAbsent(merged.stateOf(state), unused -> new ArrayList<>())
          .add(places.get(state));
    }
  }

  /**
   * The lines for all states that edges lead to from the starts, one list of those for each
   * accepting automaton.
   */
  List<CaseProof.Line> of(
      BooleanProduct product, List<PeriodicSet> values, List<List<Integer>> starts) {
    for (int control = 0; control < values.size(); control++) {
      if (!values.get(control).isEmpty()) {
        StateSet subset = product.subset(control);
        List<List<CaseProof.Place>> groups =
            IntStream.range(0, subset.size())
                .mapToObj(index -> members(subset.get(index)))
                .toList();
        byRuns
            .computeIfAbsent(product.runs(control), unused -> new ArrayList<>())
            .add(
                new CaseProof.Line(
                    groups, SetFormula.of(values.get(control), Term.X, all.domain().lowest())));
      }
    }
    Numbering<List<Integer>> tuples = new Numbering<>();
    Combinations.of(starts, budget).forEach(tuples::of);
    List<CaseProof.Line> lines = new ArrayList<>();
    for (int index = 0; index < tuples.size(); index++) {
      List<Integer> runs = tuples.get(index);
      List<CaseProof.Line> own = linesFor(runs);
      for (CaseProof.Line line : own) {
        lines.add(
            new CaseProof.Line(
                Stream.concat(
                        runs.stream().map(state -> List.of(places.get(state))),
                        line.groups().stream())
                    .toList(),
                line.values()));
      }
      for (String letter :
          own.isEmpty()
              ? List.<String>of()
              : all.edges(runs.get(0)).stream().map(Edge::letter).distinct().toList()) {
        Combinations.of(runs.stream().map(state -> targets(state, letter)).toList(), budget)
            .forEach(tuples::of);
      }
    }
    return lines;
  }

  private List<Integer> targets(int state, String letter) {
    return all.edges(state).stream()
        .filter(edge -> edge.letter().equals(letter))
        .map(Edge::target)
        .toList();
  }

  /**
   * Runs that share a merged state are one in the product, so the lines of fewer runs count too.
   */
  private List<CaseProof.Line> linesFor(List<Integer> runs) {
    StateSet states = StateSet.of(runs.stream().map(merged::stateOf).toList());
    if (states.get(0) == Bisimulation.DEAD) {
      return List.of(new CaseProof.Line(List.of(), Formula.TRUE));
    }
    List<CaseProof.Line> lines = new ArrayList<>(byRuns.getOrDefault(states, List.of()));
    if (runs.size() > 1) {
      byRuns.forEach(
          (fewer, theirs) ->
              lines.addAll(
                  fewer.size() < states.size() && fewer.isWithin(states) ? theirs : List.of()));
    }
    List<CaseProof.Place> above =
        runs.stream()
            .map(merged::stateOf)
            .flatMap(state -> Stream.concat(Stream.of(state), merged.simulating(state).stream()))
            .distinct()
            .flatMap(state -> members(state).stream())
            .toList();
    if (!above.isEmpty()) {
      lines.add(new CaseProof.Line(List.of(above), Formula.TRUE));
    }
    return lines;
  }

  private List<CaseProof.Place> members(int state) {
    return rejecting.getOrDefault(state, List.of());
  }
}
