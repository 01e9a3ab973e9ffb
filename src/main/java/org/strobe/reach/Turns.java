package org.strobe.reach;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.strobe.arith.Checked;
import org.strobe.budget.TooComplexException;

/** Lets searches take turns with doubling effort, counted and not timed, until one of them ends. */
final class Turns {
  private static final long FIRST_EFFORT = 2_000;

  /** The search that ended, and whether it found an accepting configuration. */
  record Winner(Search search, boolean found) {}

  private Turns() {}

  /**
   * Returns nothing if no search ends within {@code maxEffort}.
   *
   * @throws TooComplexException the first search's, if all of them give up
   */
  static Optional<Winner> take(List<Search> searches, long maxEffort) {
    List<Search> running = new ArrayList<>(searches);
    Map<Search, TooComplexException> failures = new HashMap<>();
    long effort = Math.min(FIRST_EFFORT, maxEffort);
    while (!running.isEmpty()) {
      for (Search search : List.copyOf(running)) {
        try {
          Search.Status status = search.advance(effort);
          if (status != Search.Status.PAUSED) {
            return Optional.of(new Winner(search, status == Search.Status.FOUND));
          }
        } catch (TooComplexException gaveUp) {
          failures.put(search, gaveUp);
          running.remove(search);
        }
      }
      if (effort == maxEffort && !running.isEmpty()) {
        return Optional.empty();
      }
      effort = Math.min(Checked.cappedProduct(effort, 2), maxEffort);
    }
    throw Objects.requireNonNull(failures.get(searches.get(0)));
  }
}
