package org.strobe.jobs;

import java.util.function.Supplier;
import org.strobe.budget.Budget;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.strategy.Engine;

/**
 * One piece of work for a user, such as a check or a translation, with the limits that it runs
 * under.
 */
public record Job(Budget budget, Engine engine) {
  /** For work on the side: the same clock and engine, with at most so many states. */
  Job narrowedTo(long states) {
    return new Job(budget.narrowedTo(states), engine);
  }

  /**
   * The work's result, or whatever ended it: a limit, a method that gave up, the heap or the stack.
   */
  public <T> Outcome<T> run(Supplier<T> work) {
    return contained(
        () -> {
          budget.check();
          return work.get();
        });
  }

  /** Like {@link #run}, for work that is linear in its input, and so needs no budget. */
  public static <T> Outcome<T> contained(Supplier<T> work) {
    try {
      return Outcome.evenIfStopped(() -> DeepStack.call(work));
    } catch (OutOfMemoryError e) {
      return Outcome.blocked(Obstacle.outOfMemory());
    } catch (StackOverflowError e) {
      return Outcome.blocked(Obstacle.tooDeep());
    }
  }
}
