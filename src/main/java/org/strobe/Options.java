package org.strobe;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.strobe.jobs.Job;
import org.strobe.jobs.Settings;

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

  private final Settings settings;
  private final Consumer<Progress> observer;
  private final boolean limitsStates;

  private Options(Settings settings, Consumer<Progress> observer, boolean limitsStates) {
    this.limitsStates = limitsStates;
    this.settings = settings;
    this.observer = observer;
  }

  /** {@return no time limit, 20 million states, and the automatic engine} */
  public static Options defaults() {
    return new Options(Settings.DEFAULT, progress -> {}, false);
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
    return new Options(settings.withTimeout(timeout), observer, limitsStates);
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
    return new Options(settings.withMaxStates(maxStates), observer, true);
  }

  /**
   * Forces an engine.
   *
   * @param engine the search to use
   * @return these options with that change
   */
  public Options withEngine(Engine engine) {
    return new Options(
        settings.withEngine(org.strobe.strategy.Engine.valueOf(engine.name())),
        observer,
        limitsStates);
  }

  /**
   * Watches the work.
   *
   * @param observer called on the caller's thread as each job starts, with a live view of that job
   * @return these options with that change
   */
  public Options withObserver(Consumer<Progress> observer) {
    return new Options(settings, observer, limitsStates);
  }

  /** The limit on states, if the user has set one. */
  OptionalLong chosenMaxStates() {
    return limitsStates ? OptionalLong.of(settings.maxStates()) : OptionalLong.empty();
  }

  /** Starts the clock of a new job. */
  Job start() {
    Job job = settings.start();
    observer.accept(new Progress(job.budget()));
    return job;
  }
}
