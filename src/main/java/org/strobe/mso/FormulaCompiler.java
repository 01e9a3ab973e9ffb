package org.strobe.mso;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.strobe.arith.Checked;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.budget.LimitException;
import org.strobe.budget.Meter;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.formula.Assignment;
import org.strobe.formula.Formula;
import org.strobe.formula.FreeVariables;
import org.strobe.formula.Term;
import org.strobe.mso.automata.UnaryAutomata;
import org.strobe.mso.core.Atoms;
import org.strobe.mso.core.Core;
import org.strobe.mso.core.Cores;
import org.strobe.mso.core.FarBounds;
import org.strobe.mso.core.Lowering;
import org.strobe.mso.core.Miniscoping;
import org.strobe.mso.linear.Bindings;
import org.strobe.mso.linear.Expressibility;
import org.strobe.mso.linear.Flaw;
import org.strobe.mso.linear.InexpressibleException;

/**
 * Compiles formulas of full MSO over (N, +1), where sets may be infinite.
 *
 * <p>The formulas must be ones that {@link Expressibility} accepts. Every answer is exact; where a
 * limit stands in the way, a {@link LimitException} names it. The stack must be deep enough for the
 * formula's nesting. Calls share nothing, so any thread may make them.
 *
 * <p>Variables range from {@code lowest} up. Sets, relations and automata hold their distances from
 * it.
 */
public final class FormulaCompiler {
  private static final List<String> VALUES = List.of(Term.X.name(), Term.X_NEXT.name());

  private final Meter meter;
  private final Cores cores;
  private final Miniscoping miniscoping;
  private final Lowering lowering;
  private final Solver solver;
  private final FarBounds farBounds;

  private FormulaCompiler(boolean farConstants, Budget budget) {
    meter = Meter.of(budget);
    cores = new Cores(meter);
    Atoms atoms = new Atoms(cores, farConstants);
    miniscoping = new Miniscoping(cores, atoms);
    lowering = new Lowering(cores, atoms, miniscoping);
    solver = new Solver(cores, atoms, miniscoping, meter);
    farBounds = new FarBounds(cores, atoms, miniscoping);
  }

  /** The pairs (x, x') that satisfy a formula with no other free variable. */
  public static PeriodicRelation relation(Formula formula, long lowest, Budget budget) {
    return run(
        formula, Bindings.of(VALUES, lowest), budget, (with, core) -> with.solver.relation(core));
  }

  /** Like {@link #relation}, for a guard that may be scaled, or have a bound next to 2^63. */
  public static PairSet pairs(Formula guard, long lowest, Budget budget) {
    Optional<PairSet> listed = ListedValues.of(guard, lowest);
    if (listed.isPresent()) {
      return listed.get();
    }
    return new FormulaCompiler(true, budget)
        .run(
            guard,
            Bindings.of(VALUES, lowest),
            (with, core) -> new ScaledFormulas(with.solver, budget).pairs(core));
  }

  /** The values of x that satisfy a formula with no other free variable. */
  public static PeriodicSet set(Formula formula, long lowest, Budget budget) {
    Bindings scope = Bindings.of(List.of(Term.X.name()), lowest);
    return run(formula, scope, budget, (with, core) -> with.solver.set(core));
  }

  /** The paper's B1 and B2 for a formula in x and x'. They count in unary. */
  public static UnaryAutomata automata(Formula formula, long lowest, Budget budget) {
    return run(
        formula,
        Bindings.of(VALUES, lowest),
        budget,
        (with, core) -> with.solver.markerAutomata(core));
  }

  /**
   * Values near 0 for all free variables that make the formula true, if there are any. Free sets
   * may be infinite. A formula is valid when its negation has no such values.
   */
  public static Optional<Assignment> satisfy(Formula formula, long lowest, Budget budget) {
    Set<String> names = FreeVariables.of(formula);
    Bindings scope = Bindings.of(names, lowest);
    return Outcome.of(
            () -> run(formula, scope, budget, (with, core) -> with.find(core, names, scope)))
        .orElseGet(
            obstacle -> {
              if (obstacle.kind() != Obstacle.Kind.OVERFLOW) {
                throw obstacle.raised();
              }
              return new FormulaCompiler(true, budget)
                  .run(formula, scope, (with, core) -> with.findNear(core, names, scope));
            });
  }

  private Optional<Assignment> find(Core formula, Set<String> names, Bindings scope) {
    return new Satisfaction(cores, miniscoping, solver).find(formula, names, scope);
  }

  /**
   * Decides a formula with bounds next to 2^63, unless the answer depends on where exactly they
   * lie.
   */
  private Optional<Assignment> findNear(Core formula, Set<String> names, Bindings scope) {
    Optional<Assignment> found = find(farBounds.near(formula, false), names, scope);
    if (found.isEmpty() && solver.isSatisfiable(farBounds.near(formula, true))) {
      throw Checked.overflow();
    }
    return found;
  }

  private static <T> T run(
      Formula formula, Bindings scope, Budget budget, BiFunction<FormulaCompiler, Core, T> job) {
    return new FormulaCompiler(false, budget).run(formula, scope, job);
  }

  private <T> T run(Formula formula, Bindings scope, BiFunction<FormulaCompiler, Core, T> job) {
    try {
      return job.apply(this, lowering.lower(formula, scope));
    } catch (ArithmeticException beyond64Bits) {
      throw Checked.overflow();
    } catch (InexpressibleException flawed) {
      // The formula was checked with its origin at 0, and its constants grow as that moves.
      throw flawed.flaw() == Flaw.OVERFLOW ? Checked.overflow() : flawed;
    }
  }
}
