package org.strobe;

import java.time.Duration;
import java.util.List;
import org.strobe.budget.Budget;

/**
 * A live view of one job, which any thread may read. The names of stages are for people, and may
 * change in any release.
 *
 * @see Options#withObserver
 */
public final class Progress {
  /**
   * What went into one stage.
   *
   * @param stage its name
   * @param time its time, without that of the stages inside it
   * @param states the states that it made
   */
  public record Usage(String stage, Duration time, long states) {}

  private final Budget budget;

  Progress(Budget budget) {
    this.budget = budget;
  }

  /** {@return the name of the present stage} */
  public String stage() {
    return budget.stage();
  }

  /** {@return the stages so far, in the order in which they began} */
  public List<Usage> usage() {
    return budget.usage().stream()
        .map(usage -> new Usage(usage.stage(), usage.time(), usage.states()))
        .toList();
  }
}
