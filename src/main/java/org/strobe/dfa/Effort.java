package org.strobe.dfa;

import java.util.Optional;
import java.util.function.Supplier;
import org.strobe.budget.Budget;

/** Counts the steps of constructions, so that one can be tried and given up alike on every run. */
public final class Effort {
  private static final int STEPS_PER_TICK = 64;

  /** Unwinds to the {@link #attempt} whose steps have run out. */
  private static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Exhausted() {
      super(null, null, false, false);
    }
  }

  private final Budget budget;
  private long spent;
  private long limit = Long.MAX_VALUE;

  public Effort(Budget budget) {
    this.budget = budget;
  }

  public Budget budget() {
    return budget;
  }

  /** The result of the work, or nothing if it takes more than the given steps. Attempts nest. */
  public <T> Optional<T> attempt(long steps, Supplier<T> work) {
    long outer = limit;
    limit = steps < outer - spent ? spent + steps : outer;
    try {
      return Optional.of(work.get());
    } catch (Exhausted e) {
      if (spent > outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      limit = outer;
    }
  }

  /** Counts about one look-up in a hash table. */
  public void step() {
    if (++spent % STEPS_PER_TICK == 0) {
      steps(0);
    }
  }

  public void steps(long count) {
    spent += count;
    budget.tick();
    if (spent > limit) {
      throw new Exhausted();
    }
  }

  /** Counts one more state of an automaton that now has {@code held}. */
  void addState(int held) {
    budget.addState(held);
    step();
  }
}
