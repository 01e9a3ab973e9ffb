package org.strobe.product;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.strobe.budget.Budget;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.StateSet;
import org.strobe.machine.Expression;
import org.strobe.mso.GuardCache;
import org.strobe.silent.Purpose;
import org.strobe.strategy.ProductStrategy;

/**
 * The automata of one question, side by side in one eOCA. States that behave alike are merged
 * across automata, so an automaton and a renamed copy of it are the same state.
 */
public final class Operands {

  private static final String STAGE = "assembling automata";

  private final NormalForm normalForm;
  private final List<List<Integer>> initial = new ArrayList<>();
  private final StraightEoca straight;
  private final JointSteps joint;
  private final Simulation simulation;
  private final Budget budget;

  /** Prepares for the languages of all the given expressions. */
  public static Operands of(
      List<Expression> expressions, Purpose purpose, GuardCache guardCache, Budget budget) {
    return budget.during(STAGE, () -> new Operands(expressions, purpose, guardCache, budget));
  }

  private Operands(
      List<Expression> expressions, Purpose purpose, GuardCache guardCache, Budget budget) {
    this.budget = budget;
    this.normalForm = new NormalForm(new Expression.Union(expressions), purpose, guardCache, budget);
    expressions.forEach(normalForm::of);
    EocaBuilder all = new EocaBuilder(expressions.get(0).domain());
    for (Operand automaton : normalForm.automata()) {
initial.add(automaton.addTo(all));
    }
    Bisimulation.Quotient merged =
        budget.during(
            "merging states",
            () ->
                Bisimulation.quotient(
                    all.build(initial.stream().flatMap(List::stream).toList()),
                    ProductStrategy.MERGING_PASSES,
                    budget));
    initial.replaceAll(
        states ->
            states.stream()
                .map(merged.stateOf()::applyAsInt)
                .filter(state -> state != Bisimulation.DEAD)
                .toList());
    Eoca eoca = merged.eoca();
    this.simulation = new Simulation(eoca, budget);
    this.straight = new StraightEoca(eoca, purpose, budget);
    SubsetSplitter written =
        eoca.isScaled()
            ? new ScaledSplitter(straight, budget)
            : Minterms.of(eoca, straight, budget).orElse(new SubsetSteps(straight, budget));
    this.joint = new JointSteps(straight, written, purpose, budget);
  }

  /** Whether some edges so far were left to be searched. */
  public boolean hasSearchedEdges() {
    return joint.hasSearchedEdges();
  }

  /** The lazy product for one of the expressions. */
  public BooleanProduct product(Expression expression) {
    BooleanProduct product = new BooleanProduct(straight, joint, simulation, budget);
    for (NormalForm.Conjunction conjunction : normalForm.of(expression)) {
      Set<StateSet> choices = Set.of(StateSet.EMPTY);
      for (int automaton : conjunction.accepting().stream().toArray()) {
        Set<StateSet> longer = new LinkedHashSet<>();
        for (StateSet choice : choices) {
          budget.addState(longer.size());
          initial.get(automaton).forEach(state -> longer.add(choice.with(state)));
        }
        choices = longer;
      }
      StateSet subset =
          StateSet.of(
              conjunction.rejecting().stream()
                  .mapToObj(initial::get)
                  .flatMap(List::stream)
                  .toList());
      choices.forEach(choice -> product.start(choice, subset));
    }
    return product;
  }
}
