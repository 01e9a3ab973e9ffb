package org.strobe.mso;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.strobe.arith.Checked;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Meter;
import org.strobe.formula.Assignment;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Term;
import org.strobe.mso.automata.UnaryAutomata;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Bindings;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.Expressibility;
import org.strobe.mso.core.Lowering;
import org.strobe.mso.core.Miniscoping;

/**
 * Compiles formulas of full MSO over (N, +1), where sets may be infinite.
 *
 * <p>The formulas must be ones that {@link Expressibility} accepts. Every answer is exact; where a
 * limit stands in the way, a {@link LimitException} names it. The stack must be deep enough for the
 * formula's nesting. Calls share nothing, so any thread may make them.
 */
public final class FormulaCompiler {
  private static final List<String> VALUES = List.of(Term.X.name(), Term.X_NEXT.name());

  private final Meter meter;
  private final Cores cores;
  private final Miniscoping miniscoping;
  private final Lowering lowering;
  private final Solver solver;

  private FormulaCompiler(Budget budget) {
    meter = Meter.of(budget);
    cores = new Cores(meter);
    Atoms atoms = new Atoms(cores);
    miniscoping = new Miniscoping(cores, atoms);
    lowering = new Lowering(cores, atoms, miniscoping);
    solver = new Solver(cores, atoms, miniscoping, meter);
  }

  /** The pairs (x, x') that satisfy a formula with no other free variable. */
  public static PeriodicRelation relation(Formula formula, Budget budget) {
    return run(formula, Bindings.of(VALUES), budget, (with, core) -> with.solver.relation(core));
  }

  /** The values of x that satisfy a formula with no other free variable. */
  public static PeriodicSet set(Formula formula, Budget budget) {
    Bindings scope = Bindings.of(List.of(Term.X.name()));
    return run(formula, scope, budget, (with, core) -> with.solver.set(core));
  }

  /** The paper's B1 and B2 for a formula in x and x'. They count in unary. */
  public static UnaryAutomata automata(Formula formula, Budget budget) {
    return run(
        formula, Bindings.of(VALUES), budget, (with, core) -> with.solver.markerAutomata(core));
  }

  /**
   * Small values for all free variables that make the formula true, if there are any. Free sets may
   * be infinite. A formula is valid when its negation has no such values.
   */
  public static Optional<Assignment> satisfy(Formula formula, Budget budget) {
    Set<String> names = FreeVariables.of(formula);
    Bindings scope = Bindings.of(names);
    return run(
        formula,
        scope,
        budget,
        (with, core) ->
            new Satisfaction(with.cores, with.miniscoping, with.solver, with.meter)
                .find(core, names, scope));
  }

  private static <T> T run(
      Formula formula, Bindings scope, Budget budget, BiFunction<FormulaCompiler, Core, T> job) {
    FormulaCompiler compiler = new FormulaCompiler(budget);
    try {
      return job.apply(compiler, compiler.lowering.lower(formula, scope));
    } catch (ArithmeticException beyond64Bits) {
      throw Checked.overflow();
    }
  }
}
