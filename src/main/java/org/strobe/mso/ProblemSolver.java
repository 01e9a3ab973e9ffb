package org.strobe.mso;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.Meter;
import org.strobe.dfa.Lasso;
import org.strobe.formula.Assignment;
import org.strobe.formula.Formula;
import org.strobe.formula.Problem;
import org.strobe.mso.automata.FormulaAutomata;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Lowering;
import org.strobe.mso.core.Miniscoping;
import org.strobe.mso.linear.Bindings;
import org.strobe.strategy.FormulaStrategy;

/**
 * Answers both questions about a {@link Problem}, with the automata of the first for the second.
 * For one job at a time.
 */
final class ProblemSolver {
  private final Problem problem;
  private final Bindings scope;
  private final Meter meter;
  private final Cores cores;
  private final FormulaAutomata automata;
  private final Core assumption;
  private final Core claim;

  /** The truth values that the claim has been shown never to have. */
  private final Set<Boolean> excluded = new HashSet<>();

  ProblemSolver(Problem problem, Budget budget) {
    this.problem = problem;
    scope = Bindings.of(List.of(), 0).bind(problem.variables(), true);
    meter = Meter.of(budget);
    cores = new Cores(meter);
    Atoms atoms = new Atoms(cores, false);
    Miniscoping miniscoping = new Miniscoping(cores, atoms);
    automata =
        new FormulaAutomata(
            miniscoping.substitution(), meter, FormulaStrategy.STEPS_FOR_AN_OPTIONAL_PROJECTION);
    Lowering lowering = new Lowering(cores, atoms, miniscoping);
    assumption = lowering.lower(problem.assumption(), scope);
    claim = lowering.lower(problem.claim(), scope);
  }

  /** Values under which the assumption holds, and the claim has the given truth. */
  Optional<Assignment> solve(boolean truth, Budget budget) {
    meter.chargeTo(budget);
    Core formula =
        excluded.contains(!truth) ? assumption : cores.and(assumption, claim.notIf(!truth));
    Optional<Assignment> values =
        formula.node().isLarge() && !formula.node().hasSets()
            ? FormulaCompiler.satisfy(problem.where(truth), 0, budget)
            : budget
                .during("formula automata", () -> automata.model(formula))
                .map(word -> valuesIn(word, formula));
    if (values.isEmpty()) {
      excluded.add(truth);
    }
    return values;
  }

  /** A variable that the formula does not mention may have lent its track to another. */
  private Assignment valuesIn(Lasso word, Core formula) {
    SortedMap<String, Long> numbers = new TreeMap<>();
    SortedMap<String, PeriodicSet> sets = new TreeMap<>();
    for (String variable : problem.variables()) {
      int track = scope.track(variable);
      PeriodicSet ones = formula.mentions(track) ? word.ones(track) : PeriodicSet.NONE;
      if (Formula.isSetName(variable)) {
        sets.put(variable, ones);
      } else {
        numbers.put(variable, Math.max(0, ones.min()));
      }
    }
    return new Assignment(numbers, sets, 0);
  }
}
