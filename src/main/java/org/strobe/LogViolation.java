package org.strobe;

import java.util.Optional;
import org.strobe.report.ViolationText;
import org.strobe.watch.Findings;

/** An event of a log that a rule refuses. */
public final class LogViolation {
  /**
   * Where a record starts.
   *
   * @param file the name that the run was given
   * @param line from 1; for records that were given as maps, their number
   */
  public record Place(String file, long line) {}

  private final Findings.Breach breach;

  LogViolation(Findings.Breach breach) {
    this.breach = breach;
  }

  /** {@return the text of the rule} */
  public String rule() {
    return breach.rule().name();
  }

  /** {@return the trace's key, if the monitor has keys; several fields are joined by commas} */
  public Optional<String> key() {
    return breach.key();
  }

  /** {@return where the record starts} */
  public Place place() {
    return new Place(breach.position().file(), breach.position().line());
  }

  /** {@return where the previous event of the same key starts, if there was one} */
  public Optional<Place> previousPlace() {
    return breach.previousEvent().map(position -> new Place(position.file(), position.line()));
  }

  /** {@return the record as the log has it} */
  public String text() {
    return breach.text();
  }

  /** {@return the event, the previous value, and what was allowed} */
  public Monitor.Violation event() {
    return new Monitor.Violation(
        breach.rule().program(),
        breach.before(),
        breach.earlier(),
        breach.previous(),
        breach.event());
  }

  /**
   * {@return the place, the key, the event and the relevant part of what was allowed, in one line
   * for people}
   */
  @Override
  public String toString() {
    return ViolationText.of(breach);
  }
}
