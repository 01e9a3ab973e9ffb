package org.strobe.product;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Bisimulation;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
import org.strobe.eoca.StraightEoca;
import org.strobe.graph.StateSet;
import org.strobe.machine.DataWord;
import org.strobe.machine.Expression;
import org.strobe.mso.GuardCache;
import org.strobe.silent.Purpose;
import org.strobe.strategy.ProductStrategy;

/**
 * The automata of one question, side by side in one eOCA. For a product, states that behave alike
 * are merged across automata, so an automaton and a renamed copy of it are the same state.
 */
public final class Operands {
  private static final String STAGE = "assembling automata";

  /** What all products share. */
  private record Merged(
      IntUnaryOperator stateOf, StraightEoca straight, JointSteps joint, Simulation simulation) {}

  private final NormalForm normalForm;
  private final List<List<Integer>> initial = new ArrayList<>();
  private final Eoca all;
  private final Purpose purpose;
  private final Budget budget;
  private final Optional<Minterms> table;
  private final long edges;
  private @Nullable Merged merged;

  /** Prepares for the languages of all the given expressions. */
  public static Operands of(
      List<Expression> expressions, Purpose purpose, GuardCache guardCache, Budget budget) {
    return budget.during(STAGE, () -> new Operands(expressions, purpose, guardCache, budget));
  }

  private Operands(
      List<Expression> expressions, Purpose purpose, GuardCache guardCache, Budget budget) {
    this.purpose = purpose;
    this.budget = budget;
    this.normalForm =
        new NormalForm(new Expression.Union(expressions), purpose, guardCache, budget);
    expressions.forEach(normalForm::of);
    EocaBuilder builder = new EocaBuilder(expressions.get(0).domain());
    List<Integer> starts = new ArrayList<>();
    for (Operand automaton : normalForm.automata()) {
      initial.add(automaton.addTo(builder));
      starts.addAll(initial.get(initial.size() - 1));
    }
    all = builder.build(starts);
    edges = builder.edges();
    table =
        purpose == Purpose.SEARCHING
                && edges >= ProductStrategy.EDGES_TO_SEARCH_FIRST
                && acceptsByStateAlone()
            ? Minterms.of(all, budget)
            : Optional.empty();
  }

  /** Whether some edges so far were left to be searched. */
  public boolean hasSearchedEdges() {
    return merged != null && merged.joint().hasSearchedEdges();
  }

  /**
   * A shortest word of one of the expressions, with the user's values, or none by proof. Blocked
   * unless values are just symbols, and a search by table ends for about the cost of merging.
   */
  public Outcome<Optional<DataWord>> searchByTable(Expression expression) {
    List<NormalForm.Conjunction> conjunctions = normalForm.of(expression);
    if (table.isEmpty()
        || conjunctions.stream().anyMatch(each -> each.accepting().cardinality() > 1)) {
      return Outcome.blocked(Obstacle.gaveUp("a search by table does not apply"));
    }
    TableSearch search =
        new TableSearch(
            all, table.get(), Meter.of(budget, ProductStrategy.TABLE_STEPS_AN_EDGE * edges));
    for (NormalForm.Conjunction conjunction : conjunctions) {
      StateSet subset = rejecting(conjunction, IntUnaryOperator.identity());
      initial
          .get(conjunction.accepting().nextSetBit(0))
          .forEach(state -> search.start(state, subset));
    }
    return search.run().map(found -> found.map(word -> word.raisedBy(all.domain().lowest())));
  }

  /** The lazy product for one of the expressions. */
  public BooleanProduct product(Expression expression) {
    if (merged == null) {
      merged = budget.during("merging states", this::merge);
    }
    Merged shared = merged;
    BooleanProduct product =
        new BooleanProduct(shared.straight(), shared.joint(), shared.simulation(), budget);
    for (NormalForm.Conjunction conjunction : normalForm.of(expression)) {
      Set<StateSet> choices = Set.of(StateSet.EMPTY);
      for (int automaton : conjunction.accepting().stream().toArray()) {
        Set<StateSet> longer = new LinkedHashSet<>();
        for (StateSet choice : choices) {
          budget.addState(longer.size());
          starts(automaton, shared.stateOf()).forEach(state -> longer.add(choice.with(state)));
        }
        choices = longer;
      }
      StateSet subset = rejecting(conjunction, shared.stateOf());
      choices.forEach(choice -> product.start(choice, subset));
    }
    return product;
  }

  private Merged merge() {
    Bisimulation.Quotient quotient =
        Bisimulation.quotient(all, ProductStrategy.MERGING_PASSES, budget);
    Eoca eoca = quotient.eoca();
    StraightEoca straight = new StraightEoca(eoca, purpose, budget);
    SubsetSplitter splitter =
        eoca.isScaled()
            ? new ScaledSplitter(straight, budget)
            : Minterms.of(eoca, budget)
                .<SubsetSplitter>map(own -> own)
                .orElse(new SubsetSteps(straight, budget));
    return new Merged(
        quotient.stateOf(),
        straight,
        new JointSteps(straight, splitter, purpose, budget),
        new Simulation(eoca, budget));
  }

  private boolean acceptsByStateAlone() {
    for (PeriodicSet values : all.graph().acceptance()) {
      if (!values.isAll() && !values.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private StateSet rejecting(NormalForm.Conjunction conjunction, IntUnaryOperator stateOf) {
    List<Integer> states = new ArrayList<>();
    for (int automaton = conjunction.rejecting().nextSetBit(0);
        automaton >= 0;
        automaton = conjunction.rejecting().nextSetBit(automaton + 1)) {
      states.addAll(starts(automaton, stateOf));
    }
    return StateSet.of(states);
  }

  private List<Integer> starts(int automaton, IntUnaryOperator stateOf) {
    List<Integer> states = new ArrayList<>();
    for (int state : initial.get(automaton)) {
      if (stateOf.applyAsInt(state) != Bisimulation.DEAD) {
        states.add(stateOf.applyAsInt(state));
      }
    }
    return states;
  }
}
