package org.strobe.budget;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts a method's steps against its allowance. Steps are counted and not timed, so that every run
 * gives up at the same place, and prints the same. Counting also ticks the job's {@link Budget}.
 */
public final class Meter {
  private static final int STEPS_PER_TICK = 64;

  /** Unwinds to the {@link #within} whose steps have run out. */
  private static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfSteps() {
      super(null, null, false, false);
    }
  }

  private final @Nullable Budget budget;
  private long allowance;
  private long spent;

  private Meter(@Nullable Budget budget, long allowance) {
    this.budget = budget;
    this.allowance = allowance;
  }

  /** Only counts, until {@link #within} sets an allowance. */
  public static Meter of(Budget budget) {
    return new Meter(budget, Long.MAX_VALUE);
  }

  /** For a method that {@link #count}s its steps and looks at what is {@link #left}. */
  public static Meter of(Budget budget, long allowance) {
    return new Meter(budget, allowance);
  }

  /** For arithmetic, which knows no job. Its allowance must be too small to hold up a time-out. */
  public static Meter unwatched(long allowance) {
    return new Meter(null, allowance);
  }

  /** The job of a meter that is not {@link #unwatched}. */
  public Budget budget() {
    return Objects.requireNonNull(budget);
  }

  public long spent() {
    return spent;
  }

  /** Negative once the allowance is overdrawn. */
  public long left() {
    return allowance - spent;
  }

  /** Counts steps, and goes on even if they overdraw the allowance. */
  public void count(long steps) {
    spent += steps;
    if (budget != null) {
      budget.tick();
    }
  }

  /**
   * The result of the work, or nothing if it {@link #spend}s more than the given steps. Calls nest.
   */
  public <T> Optional<T> within(long steps, Supplier<T> work) {
    long outer = allowance;
    allowance = steps < left() ? spent + steps : outer;
    try {
      return Optional.of(work.get());
    } catch (OutOfSteps e) {
      if (spent > outer) {
        throw e;
      }
      return Optional.empty();
    } finally {
      allowance = outer;
    }
  }

  /** Counts steps, and abandons the work of {@link #within} if they overdraw its allowance. */
  public void spend(long steps) {
    count(steps);
    if (spent > allowance) {
      throw new OutOfSteps();
    }
  }

  /** Spends one step, at the cost of an increment: for loops that do one look-up a round. */
  public void step() {
    if (++spent % STEPS_PER_TICK == 0) {
      spend(0);
    }
  }

  /** Spends a step on one more state of a construction that now holds {@code held}. */
  public void addState(int held) {
    budget().addState(held);
    step();
  }
}
