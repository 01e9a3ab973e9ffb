package org.strobe;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.strobe.budget.Budget;

/** How each job is run. A job is one question, translation, sample or compilation. */
public final class Options {
  /** Which search decides questions about languages. Where two end, they agree. */
  public enum Engine {
    /** Whichever ends first, by counted steps, so that every run gives the same witness. */
    AUTO,
    /** Unit steps and summaries: complete, at a cost that grows with the constants. */
    SUMMARIES,
    /** Whole sets of values and accelerated cycles: cheap for large constants, but may give up. */
    ACCELERATION
  }

  private final Optional<Duration> timeout;
  private final long maxStates;
  private final Engine engine;
  private final Consumer<Progress> observer;

  private Options(
      Optional<Duration> timeout, long maxStates, Engine engine, Consumer<Progress> observer) {
    this.timeout = timeout;
    this.maxStates = maxStates;
    this.engine = engine;
    this.observer = observer;
  }

  /** {@return no time limit, 20 million states, and the automatic engine} */
  public static Options defaults() {
    return new Options(Optional.empty(), Budget.DEFAULT_MAX_STATES, Engine.AUTO, progress -> {});
  }

  /**
   * Limits the time.
   *
   * @param timeout how long each job may take
   * @return these options with that change
   * @throws IllegalArgumentException unless the time is positive
   */
  public Options withTimeout(Duration timeout) {
    if (timeout.isNegative() || timeout.isZero()) {
      throw new IllegalArgumentException("the time-out must be positive: " + timeout);
    }
    return new Options(Optional.of(timeout), maxStates, engine, observer);
  }

  /**
   * Limits the states.
   *
   * @param maxStates how many states one construction or search may hold
   * @return these options with that change
   * @throws IllegalArgumentException unless the number is positive
   */
  public Options withMaxStates(long maxStates) {
    if (maxStates <= 0) {
      throw new IllegalArgumentException("the limit on states must be positive: " + maxStates);
    }
    return new Options(timeout, maxStates, engine, observer);
  }

  /**
   * Forces an engine.
   *
   * @param engine the search to use
   * @return these options with that change
   */
  public Options withEngine(Engine engine) {
    return new Options(timeout, maxStates, engine, observer);
  }

  /**
   * Watches the work.
   *
   * @param observer called on the caller's thread as each job starts, with a live view of that job
   * @return these options with that change
   */
  public Options withObserver(Consumer<Progress> observer) {
    return new Options(timeout, maxStates, engine, observer);
  }

  org.strobe.decide.Engine engine() {
    return org.strobe.decide.Engine.valueOf(engine.name());
  }

  /** Starts the clock of a new job. */
  Budget start() {
    Budget budget = Budget.of(timeout, maxStates);
    observer.accept(new Progress(budget));
    return budget;
  }
}
