package org.strobe.jobs;

import java.time.Duration;
import java.util.Optional;
import org.strobe.budget.Budget;
import org.strobe.strategy.Engine;

/** What the user chose for each job. Every front end builds one, and no job is run without. */
public record Settings(Optional<Duration> timeout, long maxStates, Engine engine) {
  public static final Settings DEFAULT =
      new Settings(Optional.empty(), Budget.DEFAULT_MAX_STATES, Engine.AUTO);

  public Settings withTimeout(Duration other) {
    return new Settings(Optional.of(other), maxStates, engine);
  }

  public Settings withMaxStates(long other) {
    return new Settings(timeout, other, engine);
  }

  public Settings withEngine(Engine other) {
    return new Settings(timeout, maxStates, other);
  }

  /** A job whose clock starts now. */
  public Job start() {
    return new Job(Budget.of(timeout, maxStates), engine);
  }
}
