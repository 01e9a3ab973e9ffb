package org.strobe.watch;

import java.util.Optional;
import org.strobe.machine.DataWord;
import org.strobe.monitor.ActiveStates;

/** Is told what a {@link Watch} finds, as it does. */
public interface Findings {
  /** Where a record starts. */
  record Position(String file, long line) {}

  /**
   * An event that a rule refused.
   *
   * @param earlier how many events its trace had before it
   * @param previous x
   * @param before the states that refused it
   */
  record Breach(
      WatchPlan.Rule rule,
      Optional<String> key,
      Position position,
      String text,
      Optional<Position> previousEvent,
      long earlier,
      long previous,
      ActiveStates before,
      DataWord.Event event) {}

  void violation(Breach breach);

  void incomplete(WatchPlan.Rule rule, Optional<String> key);

  /** The text is ready for people, and may have several lines. */
  void warning(String text);
}
