package org.strobe.reach;

import java.util.ArrayList;
import java.util.List;
import org.strobe.arith.Checked;
import org.strobe.budget.Obstacle;
import org.strobe.budget.Outcome;
import org.strobe.strategy.SearchStrategy;

/** Lets searches take turns of doubling length, counted in steps, until one of them ends. */
final class RoundRobin {
  private static final Obstacle OUT_OF_STEPS =
      Obstacle.gaveUp("the reachable values are too irregular to work out");

  /** The search that ended, and whether it found an accepting configuration. */
  record Winner(Search search, boolean found) {}

  private RoundRobin() {}

  /**
   * Blocked if no search ends within {@code maxSteps}, or, with the first one's obstacle, if all
   * give up.
   */
  static Outcome<Winner> run(List<Search> searches, long maxSteps) {
    List<Search> running = new ArrayList<>(searches);
    Obstacle ofTheFirst = OUT_OF_STEPS;
    long turn = Math.min(SearchStrategy.FIRST_TURN, maxSteps);
    while (!running.isEmpty()) {
      for (Search search : List.copyOf(running)) {
        long steps = turn;
        Outcome<Search.Status> status = Outcome.flat(() -> search.advance(steps));
        if (!status.isDone()) {
          running.remove(search);
          ofTheFirst =
              search.equals(searches.get(0)) ? status.obstacle().orElseThrow() : ofTheFirst;
        } else if (status.orRaise() != Search.Status.PAUSED) {
          return status.map(ended -> new Winner(search, ended == Search.Status.FOUND));
        }
      }
      if (turn == maxSteps && !running.isEmpty()) {
        return Outcome.blocked(OUT_OF_STEPS);
      }
      turn = Math.min(Checked.cappedProduct(turn, 2), maxSteps);
    }
    return Outcome.blocked(ofTheFirst);
  }
}
