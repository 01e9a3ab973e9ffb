package org.strobe.translate;

import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.strobe.arith.PeriodicSet;
import org.strobe.arith.Relation;
import org.strobe.budget.Budget;
import org.strobe.mso.Formula;
import org.strobe.mso.FormulaCompiler;

/** The guards of one spec, each compiled once. Safe across threads. */
public final class Compilation {
  private final IdentityHashMap<Formula, Relation> relations = new IdentityHashMap<>();
  private final IdentityHashMap<Formula, PeriodicSet> sets = new IdentityHashMap<>();

  /** The meaning of a formula in x and x'. */
  public Relation relation(Formula guard, Budget budget) {
    return cached(relations, guard, budget, () -> FormulaCompiler.relation(guard, budget));
  }

  /** The meaning of a formula in x. */
  public PeriodicSet set(Formula guard, Budget budget) {
    return cached(sets, guard, budget, () -> FormulaCompiler.set(guard, budget));
  }

  /** Compiles outside the lock, so that one slow guard holds up no other thread. */
  private <T> T cached(
      IdentityHashMap<Formula, T> cache, Formula guard, Budget budget, Supplier<T> compile) {
    synchronized (this) {
      T known = cache.get(guard);
      if (known != null) {
        return known;
      }
    }
    T compiled = budget.during("compiling formulas", compile);
    synchronized (this) {
      cache.put(guard, compiled);
    }
    return compiled;
  }
}
