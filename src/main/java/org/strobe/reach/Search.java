package org.strobe.reach;

import java.util.List;
import org.strobe.arith.PeriodicSet;
import org.strobe.budget.Outcome;
import org.strobe.machine.DataWord;

/** A search for an accepting configuration that can be paused, so that several can take turns. */
interface Search {
  /** Where a search stands. */
  enum Status {
    /** An accepting configuration is reachable. */
    FOUND,
    /** None is, by proof. */
    EXHAUSTED,
    PAUSED
  }

  /**
   * Goes on until it has spent about so many steps in all. Blocked if this search cannot do the
   * job.
   */
  Outcome<Status> advance(long steps);

  /** After {@link Status#FOUND}, a word that leads there. */
  DataWord word();

  /**
   * After {@link Status#EXHAUSTED}, values that hold the start, accept nothing, and lead only to
   * such values or covered ones.
   */
  default List<PeriodicSet> invariant(int controls) {
    return values(controls);
  }

  /**
   * After {@link Status#EXHAUSTED} on a graph without antichains, each control state's exact
   * values.
   */
  default List<PeriodicSet> values(int controls) {
    throw new IllegalStateException("this search does not know the exact values");
  }
}
