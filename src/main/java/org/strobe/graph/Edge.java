package org.strobe.graph;

import org.strobe.arith.PairSet;
import org.strobe.arith.PeriodicRelation;
import org.strobe.budget.Obstacle;

/**
 * Reads a letter whose value x' forms one of the pairs with the counter's x. The counter then holds
 * x', unless the letter is transient.
 */
public record Edge(String letter, PairSet pairs, int target) {
  /** The letter of an edge that nobody observes. No user's letter holds a NUL. */
  public static final String SILENT = "\0";

  public boolean isSilent() {
    return letter.equals(SILENT);
  }

  /** The pairs as blocks, for the paper's constructions. These give up on a scaled guard. */
  public PeriodicRelation relation() {
    if (pairs instanceof PeriodicRelation relation) {
      return relation;
    }
    throw Obstacle.gaveUp(
            "this needs guards that lie within the logic: none that relates x and x' by a factor, and none with a bound next to 2^63")
        .raised();
  }
}
