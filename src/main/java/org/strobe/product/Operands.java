package org.strobe.product;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.eoca.Eoca;
import org.strobe.eoca.EocaBuilder;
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

  private final NormalForm normalForm;
  private final List<List<Integer>> initial = new ArrayList<>();
  private final Eoca all;
  private final Purpose purpose;
  private final Budget budget;
  private final Optional<Minterms> table;
  private final long edges;
  private @Nullable MergedAutomata merged;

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
    return merged != null && merged.hasSearchedEdges();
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
      StateSet subset = StateSet.of(rejecting(conjunction));
      initial
          .get(conjunction.accepting().nextSetBit(0))
          .forEach(state -> search.start(state, subset));
    }
    return search.run().map(found -> found.map(word -> word.raisedBy(all.domain().lowest())));
  }

  /** The lazy product for one of the expressions. */
  public BooleanProduct product(Expression expression) {
    if (merged == null) {
      merged = budget.during("merging states", () -> new MergedAutomata(all, purpose, budget));
    }
    BooleanProduct product = merged.product();
    for (NormalForm.Conjunction conjunction : normalForm.of(expression)) {
      merged.start(
          product,
          conjunction.accepting().stream().mapToObj(initial::get).toList(),
          rejecting(conjunction));
    }
    return product;
  }

  private boolean acceptsByStateAlone() {
    for (PeriodicSet values : all.graph().acceptance()) {
      if (!values.isAll() && !values.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private List<Integer> rejecting(NormalForm.Conjunction conjunction) {
    List<Integer> states = new ArrayList<>();
    for (int automaton = conjunction.rejecting().nextSetBit(0);
        automaton >= 0;
        automaton = conjunction.rejecting().nextSetBit(automaton + 1)) {
      states.addAll(initial.get(automaton));
    }
    return states;
  }
}
