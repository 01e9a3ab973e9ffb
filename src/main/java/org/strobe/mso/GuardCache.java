package org.strobe.mso;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.strobe.arith.Checked;
import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Budget;
import org.strobe.formula.Assignment;
import org.strobe.formula.Formula;
import org.strobe.formula.Problem;
import org.strobe.mso.linear.InexpressibleException;

/**
 * Compiles each guard once. It holds guards by identity and weakly, so one that came from another
 * spec or from a passing question goes when that does. Safe across threads.
 */
public final class GuardCache {
  private static final class Key extends WeakReference<Formula> {
    private final int hash;

    Key(Formula guard, @Nullable ReferenceQueue<Formula> collected) {
      super(guard, collected);
      hash = System.identityHashCode(guard);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Key that && !refersTo(null) && refersTo(that.get()));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final long lowest;
  private final ReferenceQueue<Formula> collected = new ReferenceQueue<>();
  private final Map<Key, PairSet> relations = new HashMap<>();
  private final Map<Key, PeriodicSet> sets = new HashMap<>();

  /** A solver is taken out while a job uses it. */
  private final Map<Problem, SoftReference<ProblemSolver>> solvers = new ConcurrentHashMap<>();

  /**
   * For guards whose variables range from {@code lowest} up. Their meanings hold distances from it.
   */
  public GuardCache(long lowest) {
    this.lowest = lowest;
  }

  public long lowest() {
    return lowest;
  }

  /** The meaning of a formula in x and x'. */
  public PairSet pairs(Formula guard, Budget budget) {
    return cached(relations, guard, budget, () -> FormulaCompiler.pairs(guard, lowest, budget));
  }

  /** The meaning of a formula in x. */
  public PeriodicSet set(Formula guard, Budget budget) {
    return cached(sets, guard, budget, () -> FormulaCompiler.set(guard, lowest, budget));
  }

  /**
   * Values under which a problem's claim counts and has the given truth. Its automata are kept
   * while memory lasts.
   */
  public Optional<Assignment> solve(Problem problem, boolean truth, Budget budget) {
    SoftReference<ProblemSolver> kept = solvers.remove(problem);
    ProblemSolver solver = kept == null ? null : kept.get();
    try {
      solver = solver == null ? new ProblemSolver(problem, budget) : solver;
    } catch (ArithmeticException | InexpressibleException beyond64Bits) {
      throw Checked.overflow();
    }
    Optional<Assignment> values = solver.solve(truth, budget);
    solvers.put(problem, new SoftReference<>(solver));
    return values;
  }

  /** Compiles outside the lock, so that one slow guard holds up no other thread. */
  private <T> T cached(Map<Key, T> cache, Formula guard, Budget budget, Supplier<T> compile) {
    synchronized (this) {
      T known = cache.get(new Key(guard, null));
      if (known != null) {
        return known;
      }
    }
    T compiled = budget.workingOn(guard, () -> budget.during("compiling formulas", compile));
    synchronized (this) {
      for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
        relations.remove((Key) gone);
        sets.remove((Key) gone);
      }
      cache.put(new Key(guard, collected), compiled);
    }
    return compiled;
  }
}
