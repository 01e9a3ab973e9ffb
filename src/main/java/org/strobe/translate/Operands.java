package org.strobe.translate;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strobe.budget.Budget;
import org.strobe.machine.Automaton;
import org.strobe.machine.Expression;
import org.strobe.reach.Edge;

/**
 * The automata of one question, side by side in one eOCA. States that behave alike are merged
 * across automata, so an automaton and a renamed copy of it are the same state.
 */
public final class Operands {
  /** Merging only saves work, so it may look at each edge no more often than this. */
  private static final long MERGING_PASSES = 40;

  private final NormalForm normalForm;
  private final List<List<Integer>> initial = new ArrayList<>();
  private final StraightEoca eoca;
  private final Budget budget;

  /** Prepares for the languages of all the given expressions. */
  public Operands(List<Expression> expressions, Compilation compilation, Budget budget) {
    this.budget = budget;
    this.normalForm = new NormalForm(new Expression.Union(expressions), budget);
    expressions.forEach(normalForm::of);
    GraphBuilder all = new GraphBuilder();
    for (Automaton automaton : normalForm.automata()) {
      Eoca one = MarkerAssembly.apply(automaton, compilation, budget);
      int offset = all.size();
      for (int state = 0; state < one.size(); state++) {
        all.addState(one.states().get(state), one.accepting(state));
        for (Edge edge : one.edges(state)) {
          all.addEdge(offset + state, edge.letter(), edge.relation(), offset + edge.target());
        }
      }
      initial.add(one.initial().stream().map(state -> offset + state).toList());
    }
    Bisimulation.Quotient merged =
        budget.during(
            "merging states",
            () -> Bisimulation.quotient(all.build(List.of()), MERGING_PASSES, budget));
    initial.replaceAll(
        states ->
            states.stream()
                .map(merged.stateOf()::applyAsInt)
                .filter(state -> state != Bisimulation.DEAD)
                .toList());
    this.eoca = new StraightEoca(merged.eoca(), budget);
  }

  /** The lazy product for one of the expressions. */
  public BooleanProduct product(Expression expression) {
    BooleanProduct product = new BooleanProduct(eoca, budget);
    for (NormalForm.Conjunction conjunction : normalForm.of(expression)) {
      Set<IntTuple> choices = Set.of(IntTuple.EMPTY);
      for (int automaton : conjunction.accepting().stream().toArray()) {
        Set<IntTuple> longer = new LinkedHashSet<>();
        for (IntTuple choice : choices) {
          budget.addState(longer.size());
          initial.get(automaton).forEach(state -> longer.add(choice.with(state)));
        }
        choices = longer;
      }
      IntTuple rejecting =
          IntTuple.of(
              conjunction.rejecting().stream()
                  .mapToObj(initial::get)
                  .flatMap(List::stream)
                  .toList());
      choices.forEach(choice -> product.start(choice, rejecting));
    }
    return product;
  }
}
